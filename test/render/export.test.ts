import fs from 'node:fs';
import path from 'node:path';
import * as fontkit from 'fontkit';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { createRenderer } from '../../src/render/renderer.js';
import { fontFile } from '../../src/render/fonts.js';
import { folderWith } from '../support/folder.js';
import { greatestDifference, pdfAsPng, pixelsOf, readPdf, svgAsPng, viewer } from './measure.js';
import { bars, manifestOf, mice, output, paperOf, raw, scatter, sharedBuilder } from './papers.js';

const build = sharedBuilder();
const show = viewer();
const points = (mm) => (mm * 72) / 25.4;
const arimo = fontkit.openSync(fontFile({ family: 'Arimo', bold: false, italic: false }));
const emsOf = (text) => arimo.layout(text).advanceWidth / arimo.unitsPerEm;

/** One figure in each format. */
async function drawn(spec, { settings = {}, files = {}, ...options } = {}) {
  const folder = folderWith({ ...paperOf([spec], settings), ...files });
  const built = await build(folder, options);
  expect(built.files).toHaveLength(1);
  const formats = Object.entries(built.files[0]).map(([format, file]) => [format, fs.readFileSync(file)]);
  return { folder, findings: built.findings, ...Object.fromEntries(formats) };
}

async function textsIn(svg) {
  const page = await show(svg.toString());
  return page.$$eval('text', (texts) =>
    texts.map((text) => ({
      text: text.textContent,
      pt: parseFloat(getComputedStyle(text).fontSize) * Math.hypot(text.getCTM().a, text.getCTM().b) * 0.75,
      box: text.getBoundingClientRect().toJSON(),
    })),
  );
}

describe('size', () => {
  it.each([50, 61.3, 25.4, 170])('gives one PDF page of exactly 89 by %s mm', async (height) => {
    const { pages, box, texts } = await readPdf(
      (await drawn({ ...scatter, width: '89mm', height: `${height}mm` })).pdf,
    );
    expect(pages).toBe(1);
    expect(box).toEqual([0, 0, expect.closeTo(points(89), 2), expect.closeTo(points(height), 2)]);
    expect(texts.find(({ text }) => text === 'Day').y).toSatisfy((y) => y > 0 && y < 10);
  });

  it('keeps 89 mm and 7 pt in every format at 600 dpi', async () => {
    const title = 'HHHHHHHHHHHHHHHHHHHH';
    const { svg, pdf, png, tiff } = await drawn(
      { ...scatter, height: '60mm', labels: { x: title } },
      {
        settings: { journal: 'fine.yml', formats: ['svg', 'pdf', 'png', 'tiff'] },
        files: { 'fine.yml': 'extends: nature\ndpi: 600\n' },
      },
    );
    expect(svg.toString()).toMatch(/^<svg [^>]*width="89mm" height="60mm"/);
    expect((await textsIn(svg)).find(({ text }) => text === title).pt).toBeCloseTo(7, 1);

    const { box, texts } = await readPdf(pdf);
    expect(box[2]).toBeCloseTo(252.3, 1);
    expect(texts.find(({ text }) => text === title).size).toBeCloseTo(7, 1);

    for (const raster of [png, tiff]) {
      expect(await sharp(raster).metadata()).toMatchObject({
        width: 2102,
        height: 1417,
        density: 600,
        channels: 3,
      });
      const foot = await sharp(raster)
        .extract({ left: 0, top: 1417 - 65, width: 2102, height: 65 })
        .png()
        .toBuffer();
      const { info } = await sharp(foot).trim().toBuffer({ resolveWithObject: true });
      expect((info.width * 72) / 600 / emsOf(title)).toBeCloseTo(7, 0.8);
    }
  });

  it('adds a TIFF, packed without loss, for a journal that takes nothing else', async () => {
    const { png, tiff } = await drawn({ ...scatter, width: '70mm' }, { settings: { journal: 'plos' } });
    const [fromPng, fromTiff] = await Promise.all([png, tiff].map((file) => sharp(file).raw().toBuffer()));
    expect(fromTiff.equals(fromPng)).toBe(true);
    // The Compression tag, as one short number, with the code of LZW.
    expect(tiff.includes(Buffer.from('03010300010000000500', 'hex'))).toBe(true);
  });

  it('refuses a raster past the pixel limit, and draws the other figures', async () => {
    const folder = folderWith(paperOf([{ ...scatter, width: '2000mm', height: '2000mm' }, scatter]));
    const { findings, redrawn } = await build(folder);
    expect(findings).toEqual([
      expect.stringMatching(/^render-failed: @fig-c1 .*23622 by 23622 pixels .*`pixels`/),
    ]);
    expect(redrawn).toEqual(['fig-c2']);
    const strict = await build(folderWith(paperOf([scatter])), { limits: ['pixels=1000'] });
    expect(strict.findings).toEqual([expect.stringContaining('`pixels`: 1,000')]);
  });
});

describe('marks', () => {
  it('draws a scattergl trace as vectors', async () => {
    const y = Array.from({ length: 50 }, (_, index) => index % 7);
    const { svg, pdf } = await drawn(
      raw([{ type: 'scattergl', mode: 'markers', y, marker: { color: '#123456' } }]),
    );
    expect(svg.toString().match(/<path [^>]*fill: ?rgb\(18, 52, 86\)/g)).toHaveLength(50);
    expect(svg.toString()).not.toContain('<image');
    expect((await readPdf(pdf)).images).toBe(0);
  });

  it('gives a 10 by 10 heatmap sharp cells with no seams', async () => {
    const z = Array.from({ length: 10 }, (_, row) =>
      Array.from({ length: 10 }, (_, column) => (row + column) % 2),
    );
    const colorscale = [
      [0, '#ff0000'],
      [1, '#0000ff'],
    ];
    const { pdf, png } = await drawn(raw([{ type: 'heatmap', z, colorscale, showscale: false }]));
    expect((await readPdf(pdf)).images).toBe(0);
    for (const picture of [await pdfAsPng(pdf, 1000), png]) {
      const row = (await pixelsOf(picture))[50].slice(120, -60);
      const blends = row.filter((color) => !['ff0000', '0000ff'].includes(color));
      expect(blends.length).toBeLessThanOrEqual(9);
      expect(blends.filter((color) => color.slice(2, 4) !== '00')).toEqual([]);
    }
  });

  it('calls a log axis with only negative values an error', async () => {
    const folder = folderWith(paperOf([raw([{ y: [-1, -2] }], { yaxis: { type: 'log' } })]));
    const { messages, failed } = await build(folder);
    expect(messages).toContainEqual(expect.objectContaining({ rule: 'empty-panel', severity: 'error' }));
    expect(failed).toBe(true);
  });
});

describe('text', () => {
  it.each([
    ['Angle $\\alpha$', 'Angle', true],
    ['Angle', 'Angle', false],
  ])('prints %s from a cold browser with no status text', async (label, word, needsTex) => {
    const renderer = createRenderer({ env: process.env });
    try {
      const { pdf, svg } = await drawn({ ...scatter, labels: { x: label, y: 'Mass (g)' } }, { renderer });
      const words = (await readPdf(pdf)).texts
        .map(({ text }) => text.trim())
        .filter((text) => !/^[\d.]+$/.test(text));
      expect(words.sort()).toEqual([word, 'Mass (g)']);
      expect(svg.includes('aria-label="\\alpha"')).toBe(needsTex);
      const loaded = await renderer.use(({ tab }) =>
        tab.session.send('Runtime.evaluate', { expression: "'tex2svg' in MathJax" }),
      );
      expect(loaded.result.value).toBe(needsTex);
    } finally {
      await renderer.close();
    }
  });

  it('leaves currency as text', async () => {
    const label = 'Cost ($) per $1k';
    for (const spec of [
      { ...scatter, labels: { x: label } },
      raw([{ y: [1, 2] }], { xaxis: { title: label } }),
    ]) {
      const { pdf, svg } = await drawn(spec);
      expect((await readPdf(pdf)).texts.map(({ text }) => text)).toContain(label);
      expect((await textsIn(svg)).map(({ text }) => text)).toContain(label);
    }
  });

  it('keeps text from the data as text', async () => {
    const names = ['[A]*_x_ @home <LOD', '<b>$x$</b> &amp;'];
    const table = mice.replaceAll('Control', names[0]).replaceAll('Treated', names[1]);
    const { svg } = await drawn({ ...bars, width: 'double' }, { files: { 'figure_inputs/mice.csv': table } });
    expect((await textsIn(svg)).map(({ text }) => text)).toEqual(expect.arrayContaining(names));
  });

  it('cuts nothing off a series name of 30 characters in one column', async () => {
    const name = 'Dexamethasone high-dose cohort';
    const files = { 'figure_inputs/mice.csv': mice.replaceAll('Treated', name) };
    const line = { ...scatter, type: 'line', color: 'group' };
    for (const spec of [
      line,
      { ...scatter, color: 'group' },
      raw([
        { name, y: [1, 2] },
        { name: 'Control', y: [2, 1] },
      ]),
    ]) {
      const { pdf, findings } = await drawn(spec, { files, settings: { journal: 'nature' } });
      const parts = (await readPdf(pdf)).texts.filter(({ text }) => text.length > 2 && name.includes(text));
      expect(
        parts
          .map(({ text }) => text)
          .join('')
          .replaceAll(' ', ''),
      ).toBe(name.replaceAll(' ', ''));
      for (const { x, width } of parts) expect([x >= 0, x + width <= points(89)]).toEqual([true, true]);
      expect(findings).toEqual([]);
    }
  });

  it.each([
    ['nature', 'Arimo'],
    ['serif.yml', 'Tinos'],
  ])('under %s, lays text out in %s and embeds that font', async (journal, family) => {
    const title = 'Wavy minimum illumination';
    const { pdf, svg, folder } = await drawn(
      { ...scatter, labels: { x: title } },
      { settings: { journal }, files: { 'serif.yml': 'extends: nature\nfont: serif\n' } },
    );
    const { fonts, texts } = await readPdf(pdf);
    expect(fonts).toEqual([{ name: `${family}-Regular`, embedded: true }]);
    const font = fontkit.openSync(fontFile({ family, bold: false, italic: false }));
    expect(texts.find(({ text }) => text === title).width).toBeCloseTo(
      (7 * font.layout(title).advanceWidth) / 2048,
      0,
    );
    const subset = fontkit.create(Buffer.from(/font\/ttf;base64,([^)]+)/.exec(svg.toString())[1], 'base64'));
    expect([...title].filter((letter) => !subset.hasGlyphForCodePoint(letter.codePointAt(0)))).toEqual([]);
    expect(manifestOf(folder).figures[0].fonts).toEqual([family]);
  });

  it('sets italics in the italic face', async () => {
    const { pdf } = await drawn(raw([{ y: [1, 2] }], { title: '<i>Mus</i> <b><i>musculus</i></b>' }));
    expect((await readPdf(pdf)).fonts.map(({ name }) => name).sort()).toEqual([
      'Arimo-BoldItalic',
      'Arimo-Italic',
      'Arimo-Regular',
    ]);
  });

  it('records the font that stood in for one that is not installed', async () => {
    const { folder, pdf } = await drawn(raw([{ y: [1, 2] }], { font: { family: 'No Such Grotesque' } }));
    expect(manifestOf(folder).figures[0].fonts).toEqual(['Arimo']);
    expect((await readPdf(pdf)).fonts).toEqual([{ name: 'Arimo-Regular', embedded: true }]);
  });
});

describe('an SVG in a page', () => {
  it('has ids that no other figure has, and every reference finds its own', async () => {
    const folder = folderWith(
      paperOf([raw([{ y: [1, 2] }]), raw([{ y: [1, 2] }]), { diagram: 'flowchart LR\nA --> B' }]),
    );
    await build(folder);
    const svgs = [1, 2, 3].map((number) => output(folder, `fig-c${number}.svg`).toString());
    const ids = svgs.map((svg) => [...svg.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id));
    expect(new Set(ids.flat()).size).toBe(ids.flat().length);
    svgs.forEach((svg, index) => {
      const used = new Set([...svg.matchAll(/url\(#([^)]+)\)/g)].map(([, id]) => id));
      expect(used.size).toBeGreaterThan(0);
      expect(ids[index]).toEqual(expect.arrayContaining([...used]));
    });
  });

  it('neither acts nor links', async () => {
    const note = '<a href="https://example.org/">Source</a>';
    const specs = [
      raw([{ y: [1, 2] }], { annotations: [{ text: note }] }),
      { diagram: 'flowchart LR\nA[Source] --> B\nclick A "https://example.org/"' },
    ];
    for (const spec of specs) {
      const { svg, pdf } = await drawn(spec);
      expect(svg.toString()).toContain('Source');
      expect(svg.toString()).not.toMatch(/example\.org|<script|<foreignObject| on\w+=/);
      expect(pdf.includes('example.org')).toBe(false);
    }
  });
});

describe('the formats', () => {
  const plate = sharp({ create: { width: 1200, height: 600, channels: 3, background: '#3a7' } });
  const dimensions = [{ values: [1, 2, 3, 4] }, { values: [4, 1, 3, 2] }];

  it.each([
    [
      'a fitted scatter plot with TeX',
      { ...scatter, color: 'group', fit: true, labels: { y: 'Mass $\\sqrt{m_0}$ (g)' } },
    ],
    ['hatched bars', raw([{ type: 'bar', y: [1, 2], marker: { pattern: { shape: '/' } } }])],
    ['a heatmap', { type: 'heatmap', x: 'day', y: 'group', color: 'mass_g' }],
    [
      'a diagram',
      { diagram: 'sequenceDiagram\nProbe->>Logger: CO<sub>2</sub> at $t_0$\nLogger-->>Probe: Done' },
    ],
    ['an image', { image: 'plate.png' }],
    [
      'text that the browser must paint',
      raw([{ y: [1, 2] }], { title: { text: 'Mass', font: { lineposition: 'under' } } }),
    ],
    ['lines from WebGL', raw([{ type: 'parcoords', dimensions, line: { color: 'black' } }])],
  ])('look the same for %s', async (_, spec) => {
    const { svg, pdf, png } = await drawn(spec, { files: { 'plate.png': await plate.png().toBuffer() } });
    const { width } = await sharp(png).metadata();
    const blank = await sharp(png).linear(0, 255).toBuffer();
    expect(await greatestDifference(png, blank)).toBeGreaterThan(40);
    expect(await greatestDifference(png, await pdfAsPng(pdf, width))).toBeLessThan(24);
    expect(await greatestDifference(png, await svgAsPng(show, svg, width))).toBeLessThan(24);
  });

  it('are only those that the settings name', async () => {
    const { folder } = await drawn(scatter, { settings: { formats: ['pdf'] } });
    expect(fs.readdirSync(path.join(folder, '_figlint')).sort()).toEqual([
      'cache',
      'fig-c1.pdf',
      'manifest.json',
    ]);
  });
});
