import { parseExpectation, type Expectation } from '../../../claims/expect.js';
import type { CheckResult } from '../../../evidence/types.js';
import { formatField, formatNumber, printScale, withUnit } from '../../../prose/numbers.js';
import { html, type Html } from './html.js';

/** Labels nearer than this, in percent of the width, would touch. */
const labelRoom = 22;

function expectationOf({ spec }: CheckResult): Expectation | undefined {
  try {
    return spec.expect === undefined ? undefined : parseExpectation(spec.expect, spec.estimate);
  } catch {
    // The lint reports it.
    return undefined;
  }
}

const boundText = (check: CheckResult, bound: number): string =>
  withUnit(formatNumber(bound * printScale(check), 12), check.estimate?.unit);

/** What a check had to meet, in the unit that its result is printed in. */
export function expectedText(check: CheckResult): string | undefined {
  const expected = expectationOf(check);
  if (!expected) return check.expected;
  const { low, high, strict } = expected;
  if (high === Infinity) return `${strict ? 'above' : 'at least'} ${boundText(check, low)}`;
  if (low === -Infinity) return `${strict ? 'below' : 'at most'} ${boundText(check, high)}`;
  return `between ${boundText(check, low)} and ${boundText(check, high)}`;
}

/** An estimate and its interval, drawn to scale over the range that the claim expects. */
export function intervalPlot(check: CheckResult): Html | undefined {
  const expected = expectationOf(check);
  if (!check.estimate || !(expected || check.estimate.interval)) return undefined;
  const { value, interval = { low: value, high: value } } = check.estimate;
  const bounds = expected ? [expected.low, expected.high].filter(Number.isFinite) : [];
  const marks = [value, interval.low, interval.high, ...bounds].filter(Number.isFinite);
  const [least, most] = [Math.min(...marks), Math.max(...marks)];
  const at = (number: number): number => {
    const share =
      most > least ? (number - least) / (most - least) : number === least ? 0.5 : (number - least) * Infinity;
    return Math.round(Math.min(100, Math.max(0, 14 + 72 * share)) * 100) / 100;
  };

  const ends = expected
    ? bounds.map((bound) => ({ x: at(bound), text: boundText(check, bound) }))
    : (['low', 'high'] as const).map((end) => ({ x: at(interval[end]), text: formatField(check, end) }));
  const [first, second] = ends;
  const isTight = first && second && second.x - first.x < labelRoom;
  const labels = isTight ? [{ x: (first.x + second.x) / 2, text: `${first.text} to ${second.text}` }] : ends;
  const words = `${formatField(check, 'result')}${expected ? `, expected ${expectedText(check)}` : ''}`;
  return html`<svg
    class="fl-interval fl-${check.verdict}"
    role="img"
    aria-label="${words}"
    height="44"
    width="100%"
  >
    ${
      expected &&
      html`<rect
        x="${at(expected.low)}%"
        width="${(at(expected.high) - at(expected.low)).toFixed(2)}%"
        y="2"
        height="24"
      />`
    }
    <line class="fl-axis" x1="0" x2="100%" y1="26.5" y2="26.5" />
    ${ends.map(({ x }) => html`<line class="fl-bound" x1="${x}%" x2="${x}%" y1="${expected ? 2 : 26}" y2="30" />`)}
    ${labels.map(({ x, text }) => html`<text x="${x}%" y="41">${text}</text>`)}
    <line class="fl-span" x1="${at(interval.low)}%" x2="${at(interval.high)}%" y1="14" y2="14" />
    <circle cx="${at(value)}%" cy="14" r="5" />
  </svg>`;
}
