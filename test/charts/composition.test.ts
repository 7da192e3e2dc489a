import path from 'node:path';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { themes } from '../../src/style/themes.js';
import { folderWith } from '../support/folder.js';
import { comparison, difference, draw, drawn, mice, near, paperOf, refusal, slope } from './support.js';

const dashed = ({ data, layout }) =>
  data.filter(
    ({ line, xaxis }) => /px/.test(line?.dash) && layout[xaxis.replace('x', 'xaxis')].visible !== false,
  );
const png = await sharp({ create: { width: 400, height: 200, channels: 3, background: 'black' } })
  .png()
  .toBuffer();

describe('facets and panels', () => {
  it('facets share their axes and divide the rows', async () => {
    const { layout, traces, caption } = await draw('figure: {x: length, y: mass, facet: diet}');
    expect([layout.xaxis2.range, layout.yaxis2.range]).toEqual([layout.xaxis.range, layout.yaxis.range]);
    expect(traces.map(({ y }) => y.length)).toEqual([6, 6]);
    expect(caption).toContain('one plot for each diet');
  });

  it('swapped panels keep their letters, drawings and captions together', async () => {
    const specs = ['{type: box, x: diet, y: mass}', '{type: ecdf, x: length}'];
    const words = { box: 'Boxes', ecdf: 'Stepped line' };
    for (const order of [specs, specs.toReversed()]) {
      const { panels, caption, layout } = await draw(`figure: {panels: [${order}]}`, {
        settings: 'journal: ieee',
      });
      expect(panels.map(({ letter }) => letter)).toEqual(['(a)', '(b)']);
      for (const [index, { letter, type, box }] of panels.entries()) {
        expect(order[index]).toContain(type);
        expect(caption).toContain(`**${letter}** ${words[type]}`);
        expect(layout.annotations.find(({ text }) => text === letter).x * layout.width - box.x).toBeCloseTo(
          1.5,
          2,
        );
      }
    }
  });

  it('an n that all panels share is given once', async () => {
    const { caption } = await draw('figure: {x: diet, y: mass, panels: [{type: box}, {type: violin}]}');
    expect(caption.match(/n = /g)).toHaveLength(1);
    expect(caption).toContain('In every panel, n = 6 in each group');
  });

  it.each(['facet: cage', 'panels: [{}, {}, {}, {}]'])('%s is held to the limit on panels', async (spec) => {
    const { message } = await refusal(`figure: {x: length, y: mass, ${spec}}`, {
      load: { limits: ['panels=3'] },
    });
    expect(message).toContain('past the limit `panels`');
  });
});

describe('baselines', () => {
  const csv = 't,seen,law\n0,1,0\n1,4,2\n2,9,4\n';
  const three =
    '[{kind: theory, column: law, shade: true}, {kind: prior, label: Survey, value: 7}, {kind: null, value: 0}]';

  it('are drawn, labelled and captioned, with the gap shaded', async () => {
    const figure = await draw(`figure: {type: line, x: t, y: seen, baselines: ${three}}`, { csv });
    expect(dashed(figure).map(({ y }) => y)).toEqual([
      [0, 2, 4],
      [7, 7],
      [0, 0],
    ]);
    expect(figure.data.find(({ fill }) => fill).y).toEqual([1, 4, 9, 4, 2, 0]);
    expect(figure.texts).toEqual(expect.arrayContaining(['Theory', 'Survey', 'Null']));
    expect(figure.caption).toContain(
      'Dashed line, theory; dash-dotted line, “Survey” (7); dotted line, the null case (0); shading, the gap between the data and the dashed line.',
    );
  });

  it.each([
    ['a value among the data', difference, '{kind: prior, value: 30}', 30, '(30 g)'],
    ['a value near the effect', difference, '{kind: prior, value: 8}', 32, '(8 g on the right axis)'],
    ['a value on a named axis', difference, '{kind: prior, value: 8, axis: y}', 8, '(8 g)'],
    ['no ratio', `check: {estimate: ratio, ${comparison}}`, '{kind: null}', 24, '(1 on the right axis)'],
    ['no slope', slope, '{kind: null}', 28.916667, '(no slope)'],
  ])('reads %s', async (_, check, baseline, level, words) => {
    const figure = await draw(`${check}\nfigure: {baselines: [${baseline}]}`);
    expect(dashed(figure)[0].y).toEqual(near([level, level]));
    expect(figure.caption).toContain(words);
  });

  it.each([0.5, 50])('of a proportion takes %s for a half', async (value) => {
    const figure = await draw(
      `check: {estimate: proportion, of: sex, is: F}\nfigure: {baselines: [{kind: null, value: ${value}}]}`,
    );
    expect(dashed(figure)[0].x).toEqual([50, 50]);
  });
});

describe('axes and text', () => {
  it('a logarithmic axis is named in the caption, with what it cannot show', async () => {
    const { layout, caption } = await draw('figure: {x: t, y: load, scale: log}', {
      csv: 't,load\n1,0\n2,10\n3,1000\n',
    });
    expect(layout.yaxis).toMatchObject({ type: 'log', ticktext: ['10', '100', '1,000'] });
    expect(caption).toContain(
      'The axis of load is logarithmic. That scale cannot show 1 observation at or below zero.',
    );
  });

  it('dates get a date axis, with the year given once', async () => {
    const { layout } = await draw('figure: {x: day, y: v}', { csv: 'day,v\n2024-01-01,1\n2024-05-01,2\n' });
    expect(layout.xaxis).toMatchObject({
      type: 'date',
      ticktext: ['Jan<br>2024', 'Feb', 'Mar', 'Apr', 'May'],
    });
  });

  it('TeX is typeset, and currency stays text', async () => {
    const labels = String.raw`{x: '$\ell$', y: 'Cost ($) per $1k (g)', Rich: '$\beta$'}`;
    const { texts, caption } = await draw(
      `figure: {x: length, y: mass, color: diet, highlight: Rich, labels: ${labels}}`,
    );
    expect(texts).toEqual(expect.arrayContaining([String.raw`\(\ell\) (cm)`, 'Cost ($) per $1k (g)']));
    expect(caption).toContain(String.raw`$\beta$ is highlighted`);
  });

  it('names from the data stay text in the drawing and the caption', async () => {
    const csv = mice.replaceAll('Lean', '[A]*_x_ @home <LOD').replaceAll('Rich', '$a$ <b>');
    const { texts, caption, alt } = await draw(
      `check: {estimate: difference, of: mass, by: diet, groups: ['$a$ <b>', '[A]*_x_ @home <LOD']}`,
      { csv },
    );
    expect(texts.map((text) => text.replaceAll('<br>', ' '))).toEqual(
      expect.arrayContaining(['[A]*_x_ @home &lt;LOD', '$a$ &lt;b&gt;']),
    );
    expect(caption).toContain(String.raw`\$a\$ \<b\> minus \[A\]\*\_x\_ \@home \<LOD,`);
    expect(alt).toContain('[A]*_x_ @home <LOD');
  });

  it('`width=640` in a directive is refused with a hint', async () => {
    const { message, at } = await refusal(difference, { directives: ['claim=C1,width=640'] });
    expect(message).toBe('`width` is `640`, with no unit. Add one, as in `89mm` or `3.5in`.');
    expect(at).toContain(':::figure');
  });

  it.each([
    ['width=double', 183],
    ['width=4in', 101.6],
  ])('%s sets the size', async (width, mm) => {
    const figure = await draw(difference, {
      directives: [`claim=C1,${width},aspect=2`],
      settings: 'journal: nature',
    });
    expect([figure.widthMm, figure.heightMm]).toEqual(near([mm, mm / 2]));
  });
});

describe('colours', () => {
  it('one series has one colour throughout a paper', async () => {
    const { figures } = await paperOf([
      'check: {estimate: mean, of: mass, where: {diet: Rich}}',
      difference,
      'figure: {x: length, y: mass, color: diet, highlight: Rich}',
      'figure: {type: ecdf, x: mass, color: diet, where: {diet: Rich}}',
    ]);
    const series = (await Promise.all(figures.map(drawn))).map(({ panels }) =>
      panels[0].series.find(({ label }) => label === 'Rich'),
    );
    expect(series.map(({ color }) => color)).toEqual(Array(4).fill(themes[0].palette[1]));
  });

  it.each(themes)('the $name theme colours the ground, the series and the muted ones', async (theme) => {
    const { layout, traces } = await draw('figure: {x: length, y: mass, color: diet, highlight: Rich}', {
      settings: `theme: ${theme.name}`,
    });
    expect(layout.paper_bgcolor).toBe(theme.background);
    expect(traces.map(({ marker }) => marker.color)).toEqual([theme.muted, theme.palette[0]]);
  });

  it('series differ in shape as well as in colour', async () => {
    const { traces } = await draw('figure: {x: length, y: mass, color: cage}');
    expect(new Set(traces.map(({ marker }) => marker.symbol)).size).toBe(6);
  });
});

describe('files and raw Plotly JSON', () => {
  it('JSON alone is the whole figure', async () => {
    const files = {
      'own.json': JSON.stringify({ data: [{ type: 'pie', values: [1, 2] }], layout: { showlegend: false } }),
    };
    const { data, layout } = await draw('figure: {plotly: own.json}', { files });
    expect(data).toEqual([{ type: 'pie', values: [1, 2] }]);
    expect(layout.showlegend).toBe(false);
  });

  it("the house style replaces plotly.py's stock template, and no other", async () => {
    const groundOf = async (color) => {
      const { layout } = await draw(
        `figure: {plotly: {data: [{y: [1]}], layout: {template: {layout: {plot_bgcolor: '${color}'}}}}}`,
      );
      return layout.template.layout.plot_bgcolor;
    };
    expect([await groundOf('#E5ECF6'), await groundOf('#eeeeee')]).toEqual([undefined, '#eeeeee']);
  });

  it('JSON beside a chart is merged last, and the ticks follow it', async () => {
    const plotly = '{data: [{marker: {size: 9}}], layout: {yaxis: {range: [0, 100], title: Weight (g)}}}';
    const { traces, layout, texts } = await draw(`figure: {x: length, y: mass, plotly: ${plotly}}`);
    expect(traces[0].marker.size).toBe(9);
    expect(layout.yaxis.range).toEqual([0, 100]);
    expect(texts).toEqual(expect.arrayContaining(['Weight (g)', '100']));
  });

  it('a scale bar is to scale', async () => {
    const { layout, data, caption } = await draw(
      'figure: {image: a.png, scale-bar: {pixel: 0.5, unit: µm, length: 50}}',
      { files: { 'a.png': png } },
    );
    expect(data[0].width[0] / (layout.images[0].sizex * layout.width)).toBeCloseTo(0.25, 3);
    expect(caption).toBe('Scale bar, 50 µm.');
  });

  it.each([
    ['image', 'a.png', png],
    ['plotly', 'a.json', '{"data": [{"y": [1]}]}'],
    ['diagram', 'a.mmd', 'flowchart LR\n A --> B'],
  ])('`%s` reads nothing outside the project unless that is allowed', async (key, name, content) => {
    const yaml = `figure: {${key}: ${JSON.stringify(path.join(folderWith({ [name]: content }), name))}}`;
    expect((await refusal(yaml)).message).toContain('--allow-outside');
    expect((await draw(yaml, { load: { allowOutside: true } })).panels[0].type).toBe(key);
  });
});

describe('a large table', () => {
  it('is one raster layer, with its fit still a vector', async () => {
    const rows = Array.from({ length: 20_000 }, (_, row) => `${row % 997},${(row * 7) % 1009}`);
    const { layout, traces, caption } = await draw(slope, { csv: `length,mass\n${rows.join('\n')}\n` });
    expect(layout.images).toHaveLength(1);
    expect(traces.map(({ x }) => x.length)).toEqual([1, 49]);
    expect(caption).toContain('n = 20,000');
  });
});

describe("a figure's cache key", () => {
  const keyOf = async (yaml, options) => (await paperOf([yaml], options)).figures[0].chart.key();

  it('is the same after any change of wording', async () => {
    const reworded = `check: {estimate: difference, ${comparison}, expect: above 1, digits: 2}\nmeans: It matters.\nfigure: {alt: Dots., note: A note., spec: Two groups.}`;
    expect(await keyOf(reworded, { statement: 'Another sentence' })).toBe(await keyOf(difference));
  });

  it('changes with the data, the check, the spec and the style', async () => {
    const keys = await Promise.all([
      keyOf(difference),
      keyOf(difference, { files: { 'figure_inputs/t.csv': mice.replace('41', '42') } }),
      keyOf(difference, { files: { 'figure_inputs/t.schema.yml': 'columns: [{name: mass, unit: kg}]' } }),
      keyOf(`check: {estimate: difference, ${comparison}, level: 0.9}`),
      keyOf(`${difference}\nfigure: {labels: {y: Weight}}`),
      keyOf(difference, { settings: 'theme: dark' }),
      keyOf(difference, { settings: 'journal: plos' }),
    ]);
    expect(new Set(keys).size).toBe(keys.length);
  });
});
