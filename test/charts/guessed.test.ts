import { describe, expect, it } from 'vitest';
import { comparison, difference, draw, drawn, errorBarsOf, near, paperOf, refusal } from './support.js';

describe('a profile', () => {
  const csv = 'depth_m,qc\n1,3\n2,6\n3,4\n4,9\n5,7\n';
  const runsDown = ({ yaxis }) => yaxis.range[0] > yaxis.range[1];

  it('is joined in the order of depth, which runs down the page', async () => {
    const { traces, layout } = await draw('figure: {type: line, x: qc, y: depth_m}', { csv });
    expect([traces[0].x, traces[0].y]).toEqual([
      [3, 6, 4, 9, 7],
      [1, 2, 3, 4, 5],
    ]);
    expect(runsDown(layout)).toBe(true);
  });

  it('averages repeats at each depth, and reads a baseline on the measured axis', async () => {
    const { traces, data } = await draw(
      'figure: {type: line, x: qc, y: depth_m, baselines: [{kind: theory, value: 5}]}',
      { csv: 'depth_m,qc\n1,3\n1,5\n2,1\n2,2\n' },
    );
    expect([traces[0].x, traces[0].y]).toEqual([
      [4, 1.5],
      [1, 2],
    ]);
    expect(data.find(({ line }) => /px/.test(line?.dash)).x).toEqual([5, 5]);
  });

  it.each([
    ['a depth measured over time', 'day,depth_m\n1,3\n2,6\n3,3\n4,6\n', 'x: day, y: depth_m', false],
    ['a depth measured at set loads', 'load,depth_m\n1,3\n2,6\n3,4\n4,7\n', 'x: load, y: depth_m', false],
    ['ranks', 'round,rank\n1,2\n2,1\n3,2\n4,1\n', 'x: round, y: rank, scale: {y: reversed}', true],
  ])('is not made of %s', async (_, table, keys, down) => {
    const { traces, layout } = await draw(`figure: {type: line, ${keys}}`, { csv: table });
    expect(traces[0].x).toEqual([1, 2, 3, 4]);
    expect(runsDown(layout)).toBe(down);
  });

  it("shows the check's own fit, of `x` on `y`", async () => {
    const { traces } = await draw(
      'check: {estimate: slope, of: qc, against: depth_m}\nfigure: {x: qc, y: depth_m}',
      { csv },
    );
    const { x, y } = traces.at(-1);
    // qc = 2.5 + 1.1 depth.
    expect([x[0], y[0], x.at(-1), y.at(-1)]).toEqual(near([3.6, 1, 8, 5]));
  });
});

describe('a line', () => {
  const csv = 'week,ill,v\n0,no,1\n0,no,3\n4,yes,5\n4,no,9\n';

  it('shows the whole course, where the check tested one point of it', async () => {
    const { traces, caption } = await draw(
      'check: {estimate: mean, of: v, where: {week: 4}}\nfigure: {type: line, x: week}',
      { csv },
    );
    expect(traces[0].y).toEqual([2, 7]);
    expect(caption).toMatch(/^At week 4, the mean v is .* n = 2\./);
  });

  it('keeps to a range that the check set on its axis', async () => {
    const { traces } = await draw(
      'check: {estimate: mean, of: mass, where: {cage: {max: 2}}}\nfigure: {type: line, x: cage}',
    );
    expect(traces[0].y).toEqual([21.5, 24]);
  });

  it('draws totals under a `sum`', async () => {
    const { traces, caption } = await draw('check: {estimate: sum, of: v}\nfigure: {type: line, x: week}', {
      csv,
    });
    expect(traces[0].y).toEqual([4, 14]);
    expect(caption).toContain('Line, total v against week');
  });

  it("draws percentages under a `proportion`, with Wilson's intervals", async () => {
    const { data, traces } = await draw(
      'check: {estimate: proportion, of: ill, is: "yes"}\nfigure: {type: line, x: week}',
      { csv },
    );
    expect(traces[0].y).toEqual([0, 50]);
    expect(data[0].y).toEqual(near([65.761977, 90.546879, 9.453121, 0]));
  });

  it('names a few muted series', async () => {
    const { texts } = await draw('figure: {type: line, x: t, y: v, color: m, highlight: Ours}', {
      csv: 'm,t,v\nOurs,1,1\nOurs,2,9\nOld,1,1\nOld,2,5\nOlder,1,1\nOlder,2,2\n',
    });
    expect(texts).toEqual(expect.arrayContaining(['Ours', 'Old', 'Older']));
    expect(texts).not.toContain('Others');
  });
});

describe('a list in `y`', () => {
  const csv = 'epoch,train_loss,test_loss,time_ms\n1,3,4,1\n2,2,,1\n3,1,5,1\n';

  it('makes a series of each column', async () => {
    const { traces, texts } = await draw('figure: {x: epoch, y: [train_loss, test_loss]}', { csv });
    expect(traces.map(({ x, y }) => [x, y])).toEqual([
      [
        [1, 2, 3],
        [3, 2, 1],
      ],
      [
        [1, 3],
        [4, 5],
      ],
    ]);
    expect(texts).toEqual(expect.arrayContaining(['Loss', 'Train loss', 'Test loss']));
  });

  it.each([
    ['y: [train_loss, time_ms]', /different units/, /^time_ms/],
    ['y: [train_loss, tset_loss]', /Did you mean `test_loss`/, /^tset_loss/],
    ['y: [train_loss, test_loss], color: epoch', /Use `facet`/, /^epoch/],
  ])('refuses `%s` at its place', async (keys, message, at) => {
    expect(await refusal(`figure: {x: epoch, ${keys}}`, { csv })).toEqual({
      message: expect.stringMatching(message),
      at: expect.stringMatching(at),
    });
  });
});

describe('with no `value`, rows are counted', () => {
  const csv = 'before,after\nMild,Severe\nMild,Mild\nMild,Mild\nSevere,Severe\nSevere,\n';

  it('by a Sankey diagram, in which a state may stay the same', async () => {
    const { texts, caption } = await draw('figure: {type: sankey, from: before, to: after}', { csv });
    expect(texts).toEqual(['Mild 3', 'Severe 1', 'Severe 2', 'Mild 2']);
    expect(caption).toContain('n = 4; 1 row with a missing value was left out.');
  });

  it('by a heatmap, with its zeros and its diagonal', async () => {
    const { texts, layout } = await draw('figure: {type: heatmap, x: after, y: before, labels: true}', {
      csv,
    });
    expect([layout.xaxis.ticktext, layout.yaxis.ticktext]).toEqual([
      ['Mild', 'Severe'],
      ['Mild', 'Severe'],
    ]);
    expect(texts.join(' ')).toContain('2 1 0 1');
  });
});

describe('printed values and names', () => {
  const csv = 'model,size,score\nOurs,30,84.2\nLarge,300,84.4\nSmall,5,79.5\n';

  it('stand on bars', async () => {
    const { texts } = await draw('figure: {type: bar, x: model, y: score, annotate: true}', { csv });
    expect(texts).toEqual(expect.arrayContaining(['84.2', '84.4', '79.5']));
  });

  it('tell close cells of a heatmap apart', async () => {
    const { texts } = await draw('figure: {type: heatmap, x: model, y: size, value: score, annotate: true}', {
      csv,
    });
    expect(texts).toEqual(expect.arrayContaining(['84.2', '84.4']));
  });

  it.each(['annotate', 'labels'])(
    'stand by the points that `%s` names, one of them highlighted',
    async (key) => {
      const { texts, traces } = await draw(`figure: {x: size, y: score, ${key}: model, highlight: Ours}`, {
        csv,
      });
      expect(texts).toEqual(expect.arrayContaining(['Ours', 'Large', 'Small']));
      expect(traces.at(-1).x).toEqual([30]);
      expect(traces.at(-1).marker.color).not.toBe(traces[0].marker.color);
    },
  );

  it.each([
    ['type: bar, x: model, y: score, labels: model', /takes no column/],
    ['type: box, x: model, y: score, labels: true', /takes no `labels: true`/],
    ['x: size, y: score, labels: true', /the column that holds the names/],
  ])('are refused for `%s`', async (keys, message) => {
    expect((await refusal(`figure: {${keys}}`, { csv })).message).toMatch(message);
  });
});

describe('an estimate with too few rows for an interval', () => {
  it.each([
    [difference, 'diet,mass\nLean,1\nLean,3\nRich,7\n', 'diamond, the difference (right axis); error bars'],
    ['check: {estimate: mean, of: mass}', 'mass\n4\n', 'The mean mass is 4'],
    ['check: {estimate: median, of: mass}', 'mass\n4\n5\n9\n', 'the median.'],
    ['check: {estimate: slope, of: mass, against: t}', 't,mass\n1,4\n2,6\n', 'line, least-squares fit.'],
  ])('is drawn, with no word of one: %s', async (check, csv, words) => {
    const { caption } = await draw(check, { csv });
    expect(caption).toContain(words);
    expect(caption).not.toMatch(/\bCI\b/);
  });
});

describe('the look', () => {
  it('gives bars the colours that their categories have in another figure', async () => {
    const bars = 'figure: {type: bar, x: diet, y: mass, points: false}';
    const colours = async (figure) =>
      (await drawn(figure)).traces.slice(0, 2).map(({ marker }) => marker.color);
    const [together, alone] = [await paperOf([bars, difference]), await paperOf([bars])];
    expect(together.figures[0].chart.key()).not.toBe(alone.figures[0].chart.key());
    expect(await colours(together.figures[0])).toEqual(await colours(together.figures[1]));
    expect(await colours(alone.figures[0])).toHaveLength(1);
  });

  it('centres a few points on their mean', async () => {
    const { traces } = await draw(`check: {estimate: difference, ${comparison}, per: cage}`);
    expect([traces[0].x, traces[1].x]).toEqual(
      near([
        [0, 0, 0],
        [1, 1, 1],
      ]),
    );
  });

  it("draws a bar's error bar over its points", async () => {
    const { traces } = await draw('figure: {type: bar, x: diet, y: mass}');
    expect(errorBarsOf(traces.slice(0, -1))).toEqual([]);
    expect(errorBarsOf(traces.slice(-1))[0]).toEqual(near([20.364648, 24, 27.635352]));
  });

  it('runs the 1:1 line from corner to corner, however the ticks fall', async () => {
    const { layout } = await draw('check: {estimate: mape, of: p, against: m}', {
      csv: 'm,p\n545,520\n2000,2160\n3910,4100\n',
      settings: 'journal: geotechnique',
    });
    expect(layout.yaxis.range).toEqual(layout.xaxis.range);
  });

  it('marks 1 on the axis of a ratio', async () => {
    const { layout } = await draw(`check: {estimate: ratio, ${comparison}}`, {
      csv: 'diet,mass\nLean,3\nLean,4\nLean,5\nLean,6\nRich,16\nRich,17\nRich,18\nRich,19\n',
    });
    expect(layout.annotations.map(({ text }) => text)).toEqual(expect.arrayContaining(['1', '4', '6']));
  });

  it("typesets TeX in a schema's label, and not in a table's heading", async () => {
    const { texts, caption, alt } = await draw('figure: {type: line, x: $t$, y: q}', {
      csv: '$t$,q\n1,2\n2,3\n',
      files: { 'figure_inputs/t.schema.yml': "columns: [{name: q, label: 'Resistance $q_c$'}]" },
    });
    expect(texts).toEqual(expect.arrayContaining(['Resistance \\(q_c\\)', '$t$']));
    expect(caption).toContain('resistance $q_c$ against \\$t\\$');
    expect(alt).toContain('resistance q_c against $t$');
  });
});
