import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../support/folder.js';
import { readPdf } from './measure.js';
import { output, paperOf, raw, sharedBuilder } from './papers.js';

const build = sharedBuilder();
const counts = (length) => Array.from({ length }, (_, index) => ((index * 37) % 11) + 1);
const names = counts(12).map((_, index) => `A rather long category name ${index}`);

async function drawn(spec, files = {}) {
  const folder = folderWith({ ...paperOf([spec], { journal: 'nature' }), ...files });
  const { findings } = await build(folder, { formats: ['pdf'] });
  return { findings, read: () => readPdf(output(folder, 'fig-c1.pdf')) };
}

describe('Plotly JSON at the width of one column', () => {
  const outside = { type: 'bar', orientation: 'h', x: counts(12), y: names, textposition: 'outside' };
  const polar = { polar: { radialaxis: { visible: false } } };

  it.each([
    ['twelve long names', raw([{ type: 'bar', x: names, y: counts(12) }]), names],
    [
      'numbers beyond their bars',
      raw([{ ...outside, text: counts(12).map((n) => `${n} in all`) }]),
      ['11 in all'],
    ],
    [
      'names round a polar plot',
      raw([{ type: 'scatterpolar', r: counts(5), theta: names.slice(0, 5) }], polar),
      names.slice(0, 5),
    ],
    [
      'a legend that would scroll',
      raw([{ type: 'pie', labels: names, values: counts(12), textinfo: 'none' }]),
      names,
    ],
    [
      'a table',
      raw([{ type: 'table', header: { values: ['Name'] }, cells: { values: [names.slice(0, 3)] } }]),
      names.slice(0, 3),
    ],
  ])('has room for %s', async (_, spec, wanted) => {
    const { findings, read } = await drawn(spec);
    expect(findings).toEqual([]);
    const { texts, box } = await read();
    expect(texts.map(({ text }) => text)).toEqual(expect.arrayContaining(wanted));
    expect(texts.filter(({ x, y }) => x < 0 || y < 0 || x > box[2] || y > box[3])).toEqual([]);
  });

  it.each([
    [
      'rows that a table hides',
      raw([{ type: 'table', cells: { values: [[...names, ...names]] } }]),
      'text-clipped',
    ],
    ['a title that is too long', raw([{ y: [1, 2] }], { title: names.join(' ') }), 'text-clipped'],
    [
      'names forced level',
      raw([{ type: 'bar', x: names, y: counts(12) }], { xaxis: { tickangle: 0 } }),
      'text-overlap',
    ],
    [
      'labels of points that meet',
      raw([{ x: [0, 0.01, 9], y: [1, 1, 2], text: ['Oak', 'Ash'], mode: 'markers+text' }]),
      'text-overlap',
    ],
    [
      'a legend on a bar',
      raw([{ type: 'bar', name: 'Oak', y: [9, 1] }], { showlegend: true, legend: { x: 0.1, y: 0.5 } }),
      'text-overlap',
    ],
    ['a map', raw([{ type: 'scattergeo', lat: [1], lon: [1] }]), 'render-failed'],
  ])('reports %s', async (_, spec, rule) => {
    expect((await drawn(spec)).findings).toContainEqual(expect.stringMatching(`^${rule}: `));
  });

  it('passes a legend in an empty corner of the plot', async () => {
    const layout = { showlegend: true, legend: { x: 0.05, y: 0.8 } };
    expect((await drawn(raw([{ name: 'Oak', y: [1, 2, 3] }], layout))).findings).toEqual([]);
  });
});

describe('a diagram', () => {
  it.each([
    'flowchart LR\nA[Raw data] -->|filter| B{Valid?}\nB <--> C[(Store)]\nsubgraph Pipeline\nB\nC\nend',
    'sequenceDiagram\nautonumber\nProbe->>Logger: Reading\nloop Every minute\nLogger-->>Probe: Done\nend\nNote right of Logger: Stores',
    'stateDiagram-v2\n[*] --> Idle\nIdle --> Running: start\nRunning --> Idle: stop\nstate Split <<fork>>',
    'erDiagram\nSITE ||--o{ CORE : yields\nSITE {\nstring name\n}',
    'classDiagram\nBird <|-- Duck\nBird : +int age\nDuck "1" --> "many" Egg : lays',
    'architecture-beta\ngroup lab(cloud)[Lab]\nservice db(database)[Store] in lab\nservice s(server)[Logger] in lab\ndb:L -- R:s',
    'gantt\ndateFormat YYYY-MM-DD\nsection Field\nSampling :a, 2024-01-01, 30d\nAssays :after a, 20d',
  ])('has no finding, and real text in the paper’s font: %j', async (diagram) => {
    const { findings, read } = await drawn({ diagram });
    expect(findings).toEqual([]);
    const { fonts, texts } = await read();
    expect(fonts.filter(({ name, embedded }) => !name.startsWith('Arimo') || !embedded)).toEqual([]);
    expect(texts.length).toBeGreaterThan(2);
  });

  it('keeps every word of its labels, and sets TeX and tags', async () => {
    const labels = [
      'Below <LOD & lost',
      'CO<sub>2</sub> is <b>very high</b>',
      '$5 or $6',
      'Rate $$\\frac{a}{b}$$',
    ];
    const { read } = await drawn({
      diagram: `flowchart TD\n${labels.map((label, at) => `N${at}["${label}"]`).join(' --> ')}`,
    });
    const { texts, fonts } = await read();
    const ink = texts
      .map(({ text }) => text)
      .join('')
      .replace(/[\s\u200b]/g, '');
    expect(ink).toBe('Below<LOD&lostCO2isveryhigh$5or$6Rate');
    expect(texts.find(({ text }) => text.startsWith('2')).size).toBeCloseTo(6 * 0.7, 1);
    expect(fonts.map(({ name }) => name)).toContain('Arimo-Bold');
  });

  it('is cropped to its size, unless the author or the journal asks for more', async () => {
    const diagram = 'flowchart TD\nA --> B';
    const widthOf = async (spec, journal) =>
      (await build(folderWith(paperOf([spec], { journal })), { formats: ['svg'] })).build.drawn
        .values()
        .next().value.drawing.widthMm;
    expect(await widthOf({ diagram }, 'nature')).toBeLessThan(12);
    expect(await widthOf({ diagram, width: 'single' }, 'nature')).toBe(89);
    expect(await widthOf({ diagram }, 'plos')).toBe(66.8);
  });

  it('is reported where it had to shrink too far', async () => {
    const { findings } = await drawn({
      diagram: `flowchart LR\n${names.map((name, at) => `N${at}[${name}]`).join(' --> ')}`,
    });
    expect(findings).toEqual([expect.stringMatching(/^text-too-small: /)]);
  });

  it('names the line that Mermaid cannot read', async () => {
    const { findings } = await drawn({ diagram: 'flowchart LR\nA --> B\nB --> --> C' });
    expect(findings).toEqual([expect.stringMatching(/^render-failed: .*line 3 of the diagram/)]);
  });
});

describe('an existing image', () => {
  const plate = (width, format) =>
    sharp({ create: { width, height: 200, channels: 3, background: 'grey' } })
      .toFormat(format)
      .toBuffer();

  it.each(['png', 'jpeg'])('is judged by its %s pixels at its printed size', async (format) => {
    const files = {
      [`coarse.${format}`]: await plate(400, format),
      [`fine.${format}`]: await plate(1200, format),
    };
    const manuscript = ['coarse', 'fine']
      .map((name) => `![Cells.](${name}.${format}){#fig-${name} width=4in}\n`)
      .join('\n');
    const { findings } = await build(
      folderWith({ ...paperOf([], { journal: 'nature' }), ...files, 'manuscript.qmd': manuscript }),
    );
    expect(findings).toEqual([
      expect.stringContaining(`coarse.${format} is 400 pixels wide, which is 100 dpi at 102 mm`),
    ]);
    expect((await drawn({ image: `fine.${format}` }, files)).findings).toEqual([]);
    expect((await drawn({ image: `coarse.${format}` }, files)).findings).toEqual([
      expect.stringMatching(/prints at 11\d dpi/),
    ]);
  });
});

describe('colour scales', () => {
  const findingsOn = async (colorscale) =>
    (await drawn(raw([{ type: 'heatmap', z: [[1, 2]], colorscale }]))).findings;

  it.each(['Viridis', 'Cividis', 'RdBu', 'Greys', 'Blues', 'YlOrRd', 'Hot'])('passes %s', async (name) => {
    expect(await findingsOn(name)).toEqual([]);
  });

  it.each([
    ['Jet'],
    ['Rainbow'],
    ['Portland'],
    [
      [
        [0, '#d7191c'],
        [0.5, 'white'],
        [1, '#1a9641'],
      ],
    ],
  ])('reports %j', async (scale) => {
    expect(await findingsOn(scale)).toEqual([expect.stringMatching(/^bad-colormap: /)]);
  });
});
