import { describe, expect, it } from 'vitest';
import {
  comparison,
  difference,
  draw,
  drawn,
  errorBarsOf,
  lean,
  near,
  paperOf,
  rich,
  slope,
} from './support.js';

const leanMean = [20.364648, 24, 27.635352];
const richMean = [28.547816, 33.833333, 39.118851];
const ends = (values) => [values[0], values.at(-1)];

describe('the figure of a comparison', () => {
  it('shows every row, each mean, and the difference measured from the reference mean', async () => {
    const { traces, texts, widthMm } = await draw(difference, { settings: 'journal: nature' });
    expect([traces[0].y, traces[1].y]).toEqual([lean, rich]);
    expect(errorBarsOf(traces)).toEqual(
      near([leanMean, richMean, [24 + 4.174926, 33.833333, 24 + 15.49174]]),
    );
    expect(texts).toEqual(
      expect.arrayContaining(['Body mass (g)', 'Mean difference (g)', 'Rich minus Lean']),
    );
    expect(widthMm).toBe(89);
  });

  it('has a caption and alt text that tell what is drawn', async () => {
    const { caption, alt } = await draw(difference);
    expect(caption).toBe(
      'The difference in mean body mass, Rich minus Lean, is 10 g (95% CI 4 to 15 g). ' +
        'n = 6 in each group; 1 row with a missing value was left out. ' +
        'Points, observations; thick lines, group means, extended in grey; diamond, the difference (right axis); ' +
        "error bars, 95% confidence intervals. CI, confidence interval (difference: Welch's t).",
    );
    expect(alt).toBe(
      'Dot plot of body mass for Lean and Rich, showing every observation and each group’s mean. ' +
        'The difference between the groups is at the right, on an axis of its own. The claim holds.',
    );
  });

  it('sets the ticks of the effect at their places on the axis of the data', async () => {
    const { layout } = await draw(difference);
    const { domain, range } = layout.yaxis;
    const level = (text) => {
      const { y } = layout.annotations.find((annotation) => annotation.text === text);
      return range[0] + ((y - domain[0]) / (domain[1] - domain[0])) * (range[1] - range[0]);
    };
    expect(level('0')).toBeCloseTo(24, 3);
    expect(level('10')).toBeCloseTo(34, 3);
  });

  it('joins pairs, and draws the paired interval', async () => {
    const { data, traces, caption } = await draw(
      `check: {estimate: difference, ${comparison}, paired: pair}`,
    );
    expect(data[0].y).toEqual(lean.flatMap((mass, pair) => [mass, rich[pair], null]));
    expect(errorBarsOf(traces).at(-1)).toEqual(near([24 + 8.152051, 33.833333, 24 + 11.514615]));
    expect(caption).toContain('n = 6 pairs');
  });

  it('draws one point for each unit under `per`', async () => {
    const { traces, caption } = await draw(`check: {estimate: difference, ${comparison}, per: cage}`);
    expect([...traces[0].y, ...traces[1].y]).toEqual([21.5, 24, 26.5, 30.5, 33.5, 37.5]);
    expect(errorBarsOf(traces).at(-1)).toEqual(near([24 + 2.62107, 33.833333, 24 + 17.045597]));
    expect(caption).toContain('Points, the mean of each cage');
  });

  it.each([
    ['ratio', (ratio) => ratio],
    ['percent-change', (percent) => 1 + percent / 100],
  ])('draws the interval that a %s tested', async (estimate, asRatio) => {
    const paper = await paperOf([`check: {estimate: ${estimate}, ${comparison}}`]);
    const { low, high } = paper.claims[0].checks[0].estimate.interval;
    const { traces } = await drawn(paper.figures[0]);
    expect(errorBarsOf(traces).at(-1)).toEqual(near([24 * asRatio(low), 33.833333, 24 * asRatio(high)]));
  });

  it("keeps to the check's `where`, and says so", async () => {
    const { traces, caption } = await draw(`check: {estimate: difference, ${comparison}, where: {sex: F}}`);
    expect([traces[0].y, traces[1].y]).toEqual([
      [20, 21, 24],
      [28, 29],
    ]);
    expect(caption).toMatch(/^For females, /);
  });

  it('draws the spread, and no interval, where the check asks for none', async () => {
    const { traces, caption } = await draw(`check: {estimate: difference, ${comparison}, interval: none}`);
    expect(errorBarsOf(traces).map(([, mean, high]) => high - mean)).toEqual(near([3.464102, 5.036533]));
    expect(caption).not.toMatch(/confidence|CI/);
  });
});

describe('the figure of a fit', () => {
  it.each(['slope', 'correlation'])('shows the line and band of a %s over its rows', async (estimate) => {
    const { data, traces } = await draw(`check: {estimate: ${estimate}, of: mass, against: length}`);
    const [points, line] = traces;
    expect(points.y).toEqual([...lean, ...rich]);
    expect([ends(line.x), ends(line.y)]).toEqual(
      near([
        [10, 19],
        [19.186937, 41.078829],
      ]),
    );
    expect(data[0].y.filter((_, index) => data[0].x[index] === 10)).toEqual(near([21.59766, 16.776214]));
  });

  it('calls a fit across coloured groups pooled', async () => {
    const { traces, caption } = await draw(`${slope}\nfigure: {color: diet}`);
    expect(ends(traces.at(-1).y)).toEqual(near([19.186937, 41.078829]));
    expect(caption).toContain('line, least-squares fit, pooled across diet');
  });

  it('draws parallel lines under `within`', async () => {
    const { traces, caption } = await draw(
      'check: {estimate: slope, of: mass, against: length, within: diet}',
    );
    expect(traces.slice(2).map(({ y }) => ends(y))).toEqual(
      near([
        [19.132979, 28.867021],
        [27.019504, 40.647163],
      ]),
    );
    expect(caption).toContain('one slope and an intercept for each diet');
    expect(caption).not.toContain('pooled');
  });

  it('leaves out the bands of many groups', async () => {
    const { data, caption } = await draw('check: {estimate: slope, of: mass, against: length, within: cage}');
    expect(data.filter(({ fill }) => fill)).toEqual([]);
    expect(caption).toContain('2 in each of 6 groups');
    expect(caption).not.toContain('band');
  });

  it("tells the check's rows from the figure's where the figure has fewer", async () => {
    const { traces, caption } = await draw(`${slope}\nfigure: {where: {diet: Rich}}`);
    expect(ends(traces[1].y)).toEqual(near([26.774011, 40.892655]));
    expect(caption).toMatch(
      /n = 12;.*fit to the points drawn.*subset is drawn \(diet: Rich\)\. In the figure, n = 6;/,
    );
  });

  it('sets an rmse against the 1:1 line, with no fit', async () => {
    const { data, traces, layout, caption } = await draw(
      'check: {estimate: rmse, of: mass, against: length}',
    );
    expect(traces).toHaveLength(1);
    expect(data[0].x).toEqual(data[0].y);
    expect(layout.xaxis.range).toEqual(layout.yaxis.range);
    expect(caption).not.toContain('fit');
  });
});

describe('the figure of one number', () => {
  it('shows a mean among its observations, named by its `where`', async () => {
    const { traces, texts } = await draw('check: {estimate: mean, of: mass, where: {diet: Rich}}');
    expect(traces[0].x).toEqual(rich);
    expect(errorBarsOf(traces)).toEqual(near([richMean]));
    expect(texts).toContain('Rich');
  });

  it('marks a median on a histogram', async () => {
    const { traces, caption } = await draw('check: {estimate: median, of: mass}');
    expect(traces.at(-1).x).toEqual([28.5, 28.5]);
    expect(caption).toContain('solid vertical line, the median');
  });

  it('draws medians, not means, in the bars of a median', async () => {
    const { traces, caption } = await draw(
      'check: {estimate: median, of: mass}\nfigure: {type: bar, x: diet}',
    );
    expect(errorBarsOf(traces)).toEqual([
      [20, 23.5, 29],
      [28, 33.5, 41],
    ]);
    expect(caption).toContain('Bars, median body mass');
  });

  it("gives a proportion Wilson's interval, in percent", async () => {
    const { traces } = await draw('check: {estimate: proportion, of: sex, is: F}');
    expect(errorBarsOf(traces)).toEqual(near([[19.326031, 41.666667, 68.048869]]));
  });

  it.each([
    ['count, where: {diet: Rich}', 7],
    ['count, of: sex, is: M', 7],
    ['sum, of: mass', 347],
  ])('draws a bar with no error bar for %s', async (check, value) => {
    const { traces, caption } = await draw(`check: {estimate: ${check}}`);
    expect(traces.map(({ x }) => x)).toEqual([[value]]);
    expect(errorBarsOf(traces)).toEqual([]);
    expect(caption).not.toContain('error bar');
  });

  describe('that is reported', () => {
    const csv = 'term,odds,low,high\nAge,1.2,1.1,1.4\nDose,2,1.5,2.8\n';
    const check = 'check: {estimate: reported, of: odds, interval: [low, high], where: {term: Dose}}';

    it('shows its own interval, and no n', async () => {
      const { traces, caption } = await draw(check, { csv });
      expect(errorBarsOf(traces)).toEqual(near([[1.5, 2, 2.8]]));
      expect(caption).not.toContain('n =');
    });

    it('is set against the threshold that its claim expects', async () => {
      const { data, caption } = await draw(check.replace('reported,', 'reported, expect: above 1,'), { csv });
      expect(data.find(({ line }) => /px/.test(line?.dash)).x).toEqual([1, 1]);
      expect(caption).toContain('Dotted line, threshold (1).');
    });

    it('stands among the other estimates where the figure lists them', async () => {
      const { texts } = await draw(`${check}\nfigure: {type: forest, y: term}`, { csv });
      expect(texts).toEqual(expect.arrayContaining(['1.2 (1.1 to 1.4)', '2.0 (1.5 to 2.8)']));
    });
  });
});

describe('several checks and claims', () => {
  it('quotes the first check, and then the one that the figure shows', async () => {
    const checks =
      '[{name: all, estimate: mean, of: mass}, {name: rich, estimate: mean, of: mass, where: {diet: Rich}}]';
    const { traces, caption } = await draw(`check: ${checks}\nfigure: {check: rich}`);
    expect(traces[0].x).toEqual(rich);
    expect(caption).toMatch(
      /^The mean body mass is 29 g .* n = 12;.* The mean body mass \(diet: Rich\) is 34 g .* n = 6;/,
    );
  });

  it('gives each claim of a directive a lettered panel with its own effect', async () => {
    const { figures } = await paperOf([difference, slope], {
      directives: ['claim=C1,C2'],
      settings: 'journal: nature',
    });
    const { panels, caption, widthMm } = await drawn(figures[0]);
    expect(panels.map(({ letter, type }) => `${letter} ${type}`)).toEqual(['a estimation', 'b scatter']);
    expect(caption).toMatch(
      /^\*\*a\*\*, The difference .* \*\*b\*\*, The slope .* \(difference: Welch's t; slope: least squares\)\.$/,
    );
    expect(widthMm).toBe(183);
  });
});
