import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseLimits } from '../../src/base/limits.js';
import { Workspace } from '../../src/base/workspace.js';
import { readJournalFile } from '../../src/style/journal-file.js';
import { presetJournal, presetNames } from '../../src/style/journals.js';
import { loadStyle } from '../../src/style/load.js';
import { folderWith, repository } from '../support/folder.js';

const _ = undefined;

// What each publisher asks for: the single and the widest width, the greatest height, the least and the greatest
// type size, the thinnest line, the dpi, the first panel's letter, and the limits that were read at first hand.
// prettier-ignore
const publishers = {
  nature:   [89,    183,   170,   5,   7,  0.25, 450,  'a',   'widths maxHeight font text dpi'],
  science:  [90,    183,   227.5, 6,   9,  0.28, 1200, 'A',   ''],
  cell:     [85,    174,   200,   6,   8,  0.5,  1000, 'A',   ''],
  pnas:     [87,    178,   225,   6,   _,  0.25, 1000, _,     ''],
  plos:     [132,   190.5, 222.3, 8,   12, _,    600,  '(A)', 'widths maxHeight dpi'],
  elsevier: [90,    190,   _,     6,   _,  0.25, 1000, _,     'font text dpi'],
  ieee:     [88.9,  182,   220,   9,   10, _,    600,  '(a)', 'widths maxHeight text'],
  acs:      [84.7,  177.8, 232.8, 4.5, _,  0.5,  1200, _,     ''],
  aps:      [86,    _,     _,     8,   9,  0.5,  600,  '(a)', ''],
  agu:      [85,    170,   228,   8,   _,  _,    600,  '(a)', 'dpi formats'],
  springer: [84,    174,   234,   8,   12, 0.3,  1200, 'a',   ''],
  wiley:    [80,    180,   _,     _,   _,  _,    600,  _,     ''],
  asce:     [88.9,  177.8, _,     8,   _,  _,    600,  _,     'text dpi formats'],
  neurips:  [139.7, 139.7, _,     _,   _,  _,    _,    _,     'formats'],
  icml:     [82.6,  171.5, 228.6, _,   _,  0.5,  _,    _,     ''],
  iclr:     [139.7, 139.7, 228.6, _,   _,  _,    _,    _,     'widths maxHeight formats'],
  acl:      [77,    160,   247,   _,   _,  _,    _,    _,     'widths maxHeight font formats'],
  cvpr:     [83.3,  174.6, 225.4, _,   _,  _,    _,    _,     'widths maxHeight'],
};

const figureGenerator = {
  ocean_engineering: [90, 190, 650],
  marine_structures: [90, 190, 650],
  geotechnique: [85, 175, 650],
  isfog: [90, 185, 650],
  thesis: [80, 150, 650],
  poster: [177.8, 355.6, 300],
};

describe('the presets', () => {
  it('are those listed here, and the default', () => {
    expect(presetNames().sort()).toEqual(
      ['default', ...Object.keys(publishers), ...Object.keys(figureGenerator)].sort(),
    );
  });

  it.each(Object.entries(publishers))('%s holds its publisher’s limits', (name, expected) => {
    const [single, double, maxHeight, min, max, minLine, dpi, pattern, confirmed] = expected;
    const journal = presetJournal(name);
    expect([
      journal.widths.single,
      journal.maxHeight,
      journal.text.min,
      journal.text.max,
      journal.minLine,
    ]).toEqual([single, maxHeight, min, max, minLine]);
    if (double) expect(journal.widths.double).toBe(double);
    if (dpi) expect(journal.dpi).toBe(dpi);
    if (pattern) expect(journal.panels.pattern).toBe(pattern);
    expect(journal.confirmed.join(' ')).toBe(confirmed);
  });

  it.each(Object.entries(figureGenerator))(
    '%s is as figure_generator has it, and enforces nothing',
    (name, [single, double, dpi]) => {
      expect(presetJournal(name)).toMatchObject({
        widths: { single, double },
        dpi,
        font: 'serif',
        confirmed: [],
      });
    },
  );

  it('give the middle widths that publishers state', () => {
    const middles = ['cell', 'pnas', 'elsevier', 'ocean_engineering', 'marine_structures'].map(
      (name) => presetJournal(name).widths['one-half'],
    );
    expect(middles).toEqual([114, 114, 140, 140, 140]);
  });

  it('give the formats that publishers accept, less EPS', () => {
    const accepted = {
      nature: 'pdf',
      science: 'pdf svg',
      cell: 'pdf tiff',
      pnas: 'pdf tiff',
      plos: 'tiff',
      elsevier: 'pdf tiff',
      ieee: 'pdf png tiff',
      aps: 'png',
      agu: 'pdf tiff',
      springer: 'tiff',
      wiley: 'pdf png tiff',
      asce: 'pdf tiff',
      neurips: 'pdf',
      icml: 'pdf',
      iclr: 'pdf',
      acl: 'pdf',
    };
    for (const [name, formats] of Object.entries(accepted))
      expect(presetJournal(name).formats.toSorted().join(' '), name).toBe(formats);
  });

  it.each(presetNames())('%s passes the checks of an author’s own file, and keeps its own limits', (name) => {
    const file = path.join(repository, 'templates', 'journals', `${name}.yml`);
    const workspace = new Workspace(repository);
    expect(Object.keys(readJournalFile(workspace.source(file), name, parseLimits()))).toEqual(
      expect.arrayContaining([
        'title',
        'source',
        'widths',
        'font',
        'text',
        'dpi',
        'formats',
        'panels',
        'confirmed',
      ]),
    );
    expect(loadStyle(workspace, { journal: file }).journal.text).toMatchObject(presetJournal(name).text);
  });

  it('answer to a name in any case, with hyphens or spaces', () => {
    expect(
      ['Nature', 'ocean-engineering', ' Marine Structures '].map((name) => presetJournal(name).name),
    ).toEqual(['nature', 'ocean_engineering', 'marine_structures']);
  });

  it('suggest the nearest name', () => {
    expect(() => presetJournal('natrue')).toThrow(
      'There is no journal preset called `natrue`. Did you mean `nature`?',
    );
  });
});

describe('an author’s own journal', () => {
  function own(text) {
    const folder = folderWith({ 'house.yml': text });
    return loadStyle(new Workspace(folder), { journal: path.join(folder, 'house.yml') }).journal;
  }

  it('lies over the preset that it extends, and what it states is confirmed', () => {
    expect(own('extends: science\nwidths: { single: 57 }\ndpi: 600\n')).toMatchObject({
      name: 'house',
      source: 'house.yml',
      widths: { single: 57, 'one-half': 136, double: 183 },
      maxHeight: 227.5,
      dpi: 600,
      confirmed: ['widths', 'dpi'],
    });
  });

  it('takes lengths in any unit', () => {
    const { widths, maxHeight } = own('widths: { single: 3.5in, double: 18 cm }\nmax-height: 9 in\n');
    expect([widths.single, widths.double, maxHeight].map((mm) => mm.toFixed(1))).toEqual([
      '88.9',
      '180.0',
      '228.6',
    ]);
  });

  it('moves inherited sizes inside its limits', () => {
    expect(own('extends: nature\ntext: { min: 8 }\n').text).toEqual({ label: 8, tick: 8, min: 8, max: 8 });
    expect(own('widths: { double: 120 }\n').widths).toEqual({ single: 90, 'one-half': 105, double: 120 });
  });

  it('is read with a byte-order mark, CRLF or UTF-16', () => {
    const text = '\ufefftitle: Géotechnique\r\ndpi: 500\r\n';
    for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le')])
      expect(own(bytes)).toMatchObject({ title: 'Géotechnique', dpi: 500 });
  });

  it.each([
    ['dpi: 300\nwidth: 90\n', 'house.yml, line 2: a journal has no key `width`. Did you mean `widths`?'],
    [
      'widths:\n  single: 3.5\n',
      'house.yml, line 2: `widths.single` must be a length in mm from 20 to 2000.',
    ],
    ['formats: [eps]\n', 'house.yml, line 1: `formats` must be `svg`, `pdf`, `png` or `tiff`.'],
    ['font: Arial\n', '`font` must be `sans` or `serif`.'],
    ['widths: { single: 120, double: 100 }\n', '`widths` must not shrink'],
    ['text: { label: 6, min: 8 }\n', 'must lie between `text.min` and `text.max`'],
    [
      'extends: natur\n',
      'house.yml cannot extend its preset. There is no journal preset called `natur`. Did you mean `nature`?',
    ],
    ['- nature\n', 'a journal is a set of keys'],
    ['dpi: [\n', 'This YAML cannot be read.'],
  ])('refuses %j', (text, message) => expect(() => own(text)).toThrow(message));

  it('must exist, inside the project', () => {
    const [project, elsewhere] = [folderWith(), folderWith({ 'house.yml': 'dpi: 300' })];
    const load = (folder) => () =>
      loadStyle(new Workspace(project), { journal: path.join(folder, 'house.yml') });
    expect(load(project)).toThrow('Cannot read house.yml: it does not exist.');
    expect(load(elsewhere)).toThrow('lies outside the project');
  });
});
