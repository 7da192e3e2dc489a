import { describe, expect, it } from 'vitest';
import { draw, errorBarsOf, near, refusal } from './support.js';

const figure = (spec, options) => draw(`figure: {${spec}}`, options);
const means = [
  [20.364648, 24, 27.635352],
  [28.547816, 33.833333, 39.118851],
];
const stages = { csv: 'stage,amount,next\nSeen,80,Asked\nAsked,40,Kept\nKept,10,Done\n' };
/** The area inside a closed outline, by the shoelace formula. */
const areaOf = ({ x, y }) =>
  Math.abs(x.reduce((sum, at, i) => sum + at * y[(i + 1) % x.length] - x[(i + 1) % x.length] * y[i], 0)) / 2;

describe('charts of groups', () => {
  it.each(['bar', 'dot', 'estimation', 'line', 'area'])(
    '%s draws each mean with its confidence interval',
    async (type) => {
      const { traces } = await figure(`type: ${type}, x: diet, y: mass`);
      expect(errorBarsOf(traces)).toEqual(near(means));
    },
  );

  it.each([
    ['se', [1.414214, 2.056156], '±1 standard error'],
    ['sd', [3.464102, 5.036533], '±1 standard deviation'],
  ])('`error: %s` is drawn and named', async (error, reaches, words) => {
    const { traces, caption } = await figure(`type: bar, x: diet, y: mass, error: ${error}`);
    expect(errorBarsOf(traces).map(([, mean, high]) => high - mean)).toEqual(near(reaches));
    expect(caption).toContain(`error bars, ${words}`);
  });

  it('bars start at zero, rank, and stack', async () => {
    const ranked = await figure('type: bar, x: stage, y: amount, sort: ascending', stages);
    expect(ranked.layout.xaxis.ticktext).toEqual(['Kept', 'Asked', 'Seen']);
    expect(ranked.layout.yaxis.range[0]).toBe(0);
    const { traces } = await figure('type: bar, x: diet, color: sex, stack: true, where: {sex: [F, M]}');
    expect(traces.map(({ base, y }) => [base, y])).toEqual([
      [
        [0, 0],
        [3, 2],
      ],
      [
        [3, 2],
        [3, 4],
      ],
    ]);
  });

  it('a box spans the quartiles', async () => {
    const { traces } = await figure('type: box, x: diet, y: mass, where: {diet: Rich}');
    expect([...new Set(traces[1].y), traces[2].y[0]]).toEqual([30, 37, 33.5]);
  });

  it("a box's whiskers stop short of an outlier", async () => {
    const { traces } = await figure('type: box, y: v, points: false', { csv: 'v\n1\n2\n3\n4\n40\n' });
    expect(Math.max(...traces[0].y)).toBe(4);
    expect(traces.at(-1).y).toEqual([40]);
  });

  it('a violin runs from the least value to the greatest', async () => {
    const { traces } = await figure('type: violin, x: diet, y: mass');
    expect([Math.min(...traces[1].y), Math.max(...traces[1].y)]).toEqual(near([28, 41]));
    expect(traces.at(-1).y).toEqual([23.5, 33.5]);
  });

  it('a dumbbell averages the rows that share a point, and says so', async () => {
    const { traces, caption } = await figure('type: dumbbell, x: diet, y: mass, color: sex');
    expect(traces.map(({ x }) => x)).toEqual(
      near([
        [21.666667, 28.5],
        [26.333333, 36.5],
      ]),
    );
    expect(caption).toContain('mean body mass');
  });

  it('a slope chart joins each unit', async () => {
    const { traces } = await figure('type: slope, x: diet, y: mass, paired: pair');
    expect(traces[0].y.slice(0, 5)).toEqual([20, 28, null, 23, 33]);
  });

  it('a forest plot of rows prints their means', async () => {
    const { texts } = await figure('type: forest, x: diet, y: mass');
    expect(texts).toEqual(
      expect.arrayContaining(['Mean (95% CI)', '24.0 (20.4 to 27.6)', '33.8 (28.5 to 39.1)']),
    );
  });
});

describe('distributions', () => {
  it('a histogram counts every row once', async () => {
    const { traces } = await figure('type: histogram, x: mass, bins: 4');
    const bins = traces[0].x.flatMap((edge, index) => (index % 5 === 1 ? [[edge, traces[0].y[index]]] : []));
    expect(bins).toEqual([
      [20, 4],
      [25, 4],
      [30, 2],
      [35, 1],
      [40, 1],
    ]);
  });

  it('an ecdf steps up by the share of each value', async () => {
    const { traces } = await figure('type: ecdf, x: v', { csv: 'v\n3\n1\n3\n7\n' });
    expect([traces[0].x, traces[0].y]).toEqual([
      [1, 1, 3, 3, 7, 7],
      [0, 0.25, 0.25, 0.75, 0.75, 1],
    ]);
  });

  it.each(['histogram', 'ecdf'])('%s takes groups in `x`, as a box plot does', async (type) => {
    const [asBox, asSeries] = [
      await figure(`type: ${type}, x: diet, y: mass`),
      await figure(`type: ${type}, x: mass, color: diet`),
    ];
    expect(asBox.plotly).toEqual(asSeries.plotly);
  });
});

describe('grids, parts and flows', () => {
  it('a heatmap prints z-scores', async () => {
    const csv = 'gene,day,level\nA,one,1\nA,two,2\nA,six,6\n';
    const { texts } = await figure(
      'type: heatmap, x: day, y: gene, value: level, z-score: row, annotate: true',
      { csv },
    );
    expect(texts).toEqual(expect.arrayContaining(['−0.76', '−0.38', '1.13']));
  });

  it('a heatmap averages the rows of a cell, and inks each value against its fill', async () => {
    const { layout } = await figure(
      'type: heatmap, x: diet, y: sex, color: mass, annotate: true, decimals: 1',
    );
    const inkOf = (text) => layout.annotations.find((annotation) => annotation.text === text).font.color;
    expect([inkOf('21.7'), inkOf('36.5')]).toEqual(['#ffffff', '#000000']);
  });

  it('a calendar starts its weeks on Mondays', async () => {
    const csv = 'day,rain\n2024-03-03,1\n2024-03-04,2\n2024-03-11,3\n';
    const [{ x, base }] = (await figure('type: calendar, x: day, y: rain', { csv })).traces;
    expect(base[0]).toBeGreaterThan(base[1]);
    expect(base[1]).toBe(base[2]);
    expect(x[2] - x[1]).toBeCloseTo(x[1] - x[0], 1);
  });

  it('a waterfall carries its total along', async () => {
    const { traces } = await figure('type: waterfall, x: step, y: change', {
      csv: 'step,change\nGain,10\nLoss,-4\n',
    });
    expect(traces.map(({ base, y }) => [base[0], y[0]])).toEqual([
      [0, 10],
      [10, -4],
      [0, 6],
    ]);
  });

  it.each(['x: stage, y: amount', 'x: amount, y: stage'])(
    'a funnel is as wide as its amounts, with %s',
    async (keys) => {
      const { traces, texts } = await figure(`type: funnel, ${keys}`, stages);
      expect(traces[0].width.map((width) => width / traces[0].width[0])).toEqual(near([1, 0.5, 0.125]));
      expect(texts).toContain('50%');
    },
  );

  it("a treemap's areas are its amounts", async () => {
    const [{ width, y }] = (await figure('type: treemap, x: stage, y: amount', stages)).traces;
    expect((width[0] * y[0]) / (width[2] * y[2])).toBeCloseTo(8, 1);
  });

  it("a Sankey diagram's bands are as wide as their flows", async () => {
    const { traces, caption } = await figure('type: sankey, x: stage, y: next, size: amount', stages);
    expect(areaOf(traces[0]) / areaOf(traces[1])).toBeCloseTo(2, 1);
    expect(caption).toContain('Inflow and outflow differ at Asked and Kept');
  });

  it("a radar chart's points lie at their values from the centre", async () => {
    const csv = 'trait,score\nUp,4\nRight,2\nDown,1\nLeft,3\n';
    const [{ x, y }] = (await figure('type: radar, x: trait, y: score', { csv })).traces;
    expect((y[1] - y[0]) / (y[2] - y[1])).toBeCloseTo(4, 1);
    expect((x[0] - x[3]) / (x[1] - x[0])).toBeCloseTo(1.5, 1);
  });

  it('a network names every node, and is laid out the same way twice', async () => {
    const [first, second] = [
      await figure('type: network, x: stage, y: next', stages),
      await figure('type: network, from: stage, to: next', stages),
    ];
    expect(first.texts.toSorted()).toEqual(['Asked', 'Done', 'Kept', 'Seen']);
    expect(first.plotly).toEqual(second.plotly);
  });

  it('a timeline spans its dates', async () => {
    const csv = 'task,start,end\nDig,2024-01-01,2024-01-11\n';
    const [bars] = (await figure('type: timeline, y: task, from: start, to: end', { csv })).traces;
    expect([bars.base, bars.x]).toEqual([['2024-01-01 00:00:00.000'], [10 * 86_400_000]]);
  });

  it('a table prints its cells', async () => {
    const { texts } = await figure('type: table, show: [stage, amount]', stages);
    expect(texts).toEqual(['Stage', 'Seen', 'Asked', 'Kept', 'Amount', '80', '40', '10']);
  });

  it('a flowchart is read out in the alt text', async () => {
    const { alt, diagrams } = await draw(
      'figure:\n  diagram: |\n    flowchart LR\n      A[Weigh] --> B("Feed (daily)")',
    );
    expect(alt).toContain('A flowchart whose boxes read “Weigh” and “Feed (daily)”.');
    expect(diagrams).toHaveLength(1);
  });
});

describe('a spec that cannot be drawn', () => {
  it.each([
    ['type: scater, x: length, y: mass', 'scater', 'Did you mean `scatter`?'],
    ['type: bubble, x: length, y: mass', 'bubble', 'Use `scatter` with `size`.'],
    ['type: bar, x: deit, y: mass', 'deit', 'Did you mean `diet`?'],
    ['type: box, x: diet, y: mass, bins: 3', '3', 'takes no `bins`. It takes `x`, `y`'],
    ['type: scatter, x: diet, y: mass', 'diet', 'holds text'],
    ['type: heatmap, x: diet, y: cage, color: sex', 'sex', 'holds text'],
    ['type: bar, x: diet, y: mass, highlight: Rcih', 'Rcih', 'Rich'],
    ['type: bar, x: diet, y: mass, scale: {x: log}', 'log', 'takes no `log` scale'],
    ['type: bar, x: diet, y: mass, error: length', 'length', 'a mark stands for up to 6 rows'],
    ['type: slope, x: diet, y: mass, paired: cage', 'mass', 'each point takes one'],
    ['x: diet, y: mass, baselines: [{kind: theory}]', '{kind', 'has neither'],
    ['x: diet, y: mass, width: 640', '640', 'with no unit. Add one'],
    ['image: absent.png', 'absent.png', 'There is no file'],
    ['plotly: {data: [{type: bars, y: [1]}]}', 'plotly', 'Did you mean `bar`?'],
    ['plotly: "{oops"', '"{oops', 'not valid JSON'],
  ])('%s is refused at its key', async (spec, key, words) => {
    const { message, at } = await refusal(`figure: {${spec}}`);
    expect(message).toContain(words);
    expect(at.slice(0, key.length)).toBe(key);
  });

  it.each([
    ['type: funnel, x: a, y: v', 'a,v\nOne,1\nTwo,5\n', 'only narrows'],
    ['type: treemap, path: a, value: v', 'a,v\nOne,1\nTwo,-5\n', 'cannot be negative'],
    ['type: sankey, from: a, to: b, value: v', 'a,b,v\nP,Q,1\nQ,P,1\n', 'in a circle'],
    ['type: waterfall, x: a, y: v, totals: [End]', 'a,v\nUp,10\nDown,-4\nEnd,20\n', 'come to 6'],
    ['type: forest, y: a, x: v, error: [lo, hi]', 'a,v,lo,hi\nOne,5,1,2\n', 'does not hold its value'],
  ])('%s refuses data that it would misstate', async (spec, csv, words) => {
    expect((await refusal(`figure: {${spec}}`, { csv })).message).toContain(words);
  });
});
