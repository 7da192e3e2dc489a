import { expect, it } from 'vitest';
import { coverage } from './simulate.js';

const trials = Number(process.env.FIGLINT_TEST_TRIALS ?? 2000);
const ab = { of: 'y', by: 'g', groups: ['a', 'b'] };
const line = { of: 'y', against: 'x' };
const five = (make) => Array.from({ length: 5 }, make);

const single = ({ normal }) => ({ y: normal(10, 2) });
const twoGroups = ({ normal }, id) => (id < 20 ? { g: 'a', y: normal(12, 3) } : { g: 'b', y: normal(10, 1) });
function pair({ normal }, id) {
  const own = normal(10, 2);
  return [
    { id, g: 'a', y: own + normal(2, 1) },
    { id, g: 'b', y: own + normal() },
  ];
}
function point({ normal }) {
  const x = normal();
  return { x, y: 0.6 * x + normal(0, 0.8) };
}
function groupedPoint(random, id) {
  const { x, y } = point(random);
  return { g: id % 5, x: x + (id % 5), y: y - 2 * (id % 5) };
}
function forecast({ normal, uniform }) {
  const x = 10 + 10 * uniform();
  return { x, y: x * (1 + normal(0, 0.1)) };
}
/** Five readings of one unit, which share most of their error. */
const clustered = (unit) => (random, id) => {
  const row = unit(random, id);
  return five(() => ({ ...row, id, y: row.y + random.normal(0, 0.5) }));
};
function clusteredEvents({ uniform }, id) {
  const chance = 0.6 * uniform();
  return five(() => ({ id, y: Number(uniform() < chance) }));
}

const [exact, conservative, resampled] = [
  [93, 97],
  [93, 100],
  [90, 97],
];

it.each([
  ['mean', exact, { estimate: 'mean', of: 'y' }, single, 10],
  ['median', conservative, { estimate: 'median', of: 'y' }, single, 10],
  ['quantile', conservative, { estimate: 'quantile', of: 'y', q: 0.9 }, single, 10 + 2 * 1.2815515655],
  [
    'proportion',
    exact,
    { estimate: 'proportion', of: 'y' },
    ({ uniform }) => ({ y: Number(uniform() < 0.3) }),
    0.3,
  ],
  ['difference', exact, { estimate: 'difference', ...ab }, twoGroups, 2],
  ['ratio', exact, { estimate: 'ratio', ...ab }, twoGroups, 1.2],
  ['percent-change', exact, { estimate: 'percent-change', ...ab }, twoGroups, 20],
  ['paired difference', exact, { estimate: 'difference', ...ab, paired: 'id' }, pair, 2],
  ['paired ratio', exact, { estimate: 'ratio', ...ab, paired: 'id' }, pair, 1.2],
  ['slope', exact, { estimate: 'slope', ...line }, point, 0.6],
  ['slope within groups', exact, { estimate: 'slope', ...line, within: 'g' }, groupedPoint, 0.6],
  ['correlation', exact, { estimate: 'correlation', ...line }, point, 0.6],
  ['correlation within groups', exact, { estimate: 'correlation', ...line, within: 'g' }, groupedPoint, 0.6],
  ['rmse', resampled, { estimate: 'rmse', ...line }, forecast, 0.1 * Math.sqrt(700 / 3)],
  ['mape', resampled, { estimate: 'mape', ...line }, forecast, 10 * Math.sqrt(2 / Math.PI)],
  ['clustered mean, by `per`', exact, { estimate: 'mean', of: 'y', per: 'id' }, clustered(single), 10],
  [
    'clustered difference, by `per`',
    exact,
    { estimate: 'difference', ...ab, per: 'id' },
    clustered(twoGroups),
    2,
  ],
  ['clustered slope, by `per`', exact, { estimate: 'slope', ...line, per: 'id' }, clustered(point), 0.6],
  [
    'clustered proportion, by `per`',
    exact,
    { estimate: 'proportion', of: 'y', per: 'id' },
    clusteredEvents,
    0.3,
  ],
  [
    'mean of log-normal values',
    [88, 95],
    { estimate: 'mean', of: 'y' },
    ({ normal }) => ({ y: Math.exp(normal()) }),
    Math.exp(0.5),
  ],
  ['clustered mean, without `per`', [0, 70], { estimate: 'mean', of: 'y' }, clustered(single), 10],
])(
  'the 95%% interval of the %s covers the truth in %j percent of samples of 50',
  (name, [least, most], check, unit, truth) => {
    const covered = coverage({ check, unit, truth }, least === resampled[0] ? trials / 4 : trials);
    if (process.env.FIGLINT_TEST_TRIALS) console.log(`${name}: ${covered.toFixed(1)}%`);
    expect(covered).toBeGreaterThanOrEqual(least);
    expect(covered).toBeLessThanOrEqual(most);
  },
);
