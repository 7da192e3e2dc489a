import path from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { runLint } from '../../src/engine/run.js';
import { readText } from '../support/folder.js';
import { describeShared, shared } from '../support/needs.js';

/** Defects that were found by reading the sources: a part of the paper's name, and the lines. */
const defects = {
  'broken-reference': { 'quartzite.complexities': [332], elmasri: [128, 1131, 2352, 2364] },
  'duplicate-label': { giorgi: [388] },
  'doubled-prefix': { gatherplots: [569], ferte: [270, 604, 978], tsne: [12, 461] },
  'typed-figure-number': { KJHansford: [1462, 1464, 1532], 'bugs.diversity': [307, 327, 417] },
  'uncited-figure': {
    chagneux: [161, 287, 712],
    susmann: [416, 1127],
    giorgi: [1688],
    ferte: [598],
    tsne: [282],
    sailynoja: [1085],
    InseeFrLab: [1463, 1478, 1493, 1508, 1523, 1538, 1553, 1568],
  },
};

describeShared('public manuscripts', () => {
  const folder = shared('corpus', 'manuscripts');
  const found = [];
  const linesOf = (paper, wanted) => [
    ...new Set(found.filter((one) => one.entry.includes(paper) && wanted(one)).map((one) => one.place.line)),
  ];

  beforeAll(async () => {
    for (const entry of readText(folder, 'entries.txt').trim().split('\n')) {
      const { messages } = await runLint(path.join(folder, entry));
      // The images were not kept.
      found.push(
        ...messages.filter(({ rule }) => rule !== 'missing-image').map((one) => ({ ...one, entry })),
      );
    }
  }, 120_000);

  it.each(Object.entries(defects))('have each known %s found', (rule, papers) => {
    for (const [paper, lines] of Object.entries(papers)) {
      expect(linesOf(paper, (one) => one.rule === rule)).toEqual(expect.arrayContaining(lines));
    }
  });

  it('have no error but the known ones', () => {
    const isKnown = ({ rule, entry, place }) =>
      Object.entries(defects[rule] ?? {}).some(
        ([paper, lines]) => entry.includes(paper) && lines.includes(place.line),
      );
    expect(found.filter((one) => one.severity === 'error' && !isKnown(one))).toEqual([]);
  });

  it('name both places of the label that stands twice', () => {
    expect(found.find(({ rule }) => rule === 'duplicate-label').message).toContain('line 371');
  });

  it.each([
    ['attributes over two lines', 'sailynoja', 415, 425],
    ['a colon in an id', 'elmasri', 312, 312],
    ['a figure cited through its subfigures', 'gatherplots', 745, 760],
    ['labels in fence headers', 'favrot', 1, Infinity],
    ['a cell that is not included', 'agerada', 1, Infinity],
    ['custom floats', 'ddlawton', 1, Infinity],
    ['includes and an embedded notebook', 'MitchellAcoustics', 1, Infinity],
    ['a supplement that reuses labels', 'bbartholdy', 1, Infinity],
  ])('draw no warning for %s', (_, paper, first, last) => {
    const lines = linesOf(paper, ({ severity }) => severity !== 'info');
    expect(lines.filter((line) => line >= first && line <= last)).toEqual([]);
  });
});
