import type { Paper } from '../paper/types.js';

/** The text for the words of a shortcode, such as `C1 value` or `C1 field=value`. */
export function liveNumber(words: readonly string[], paper: Paper): string {
  const [claim = '', field] = words.map((word) => word.replace(/^field=/, '').replace(/["']/g, ''));
  return paper.numberText({ claim, field });
}

/** Fills each `{{< claim >}}` in text that is not parsed, such as a formula. `{{{< … >}}}` is an escape. */
export function fillNumbers(text: string, paper: Paper, escape: (number: string) => string): string {
  return text.replace(/\{\{\{<[^<>]*>\}\}\}|\{\{<\s*claim\s([^<>]*)>\}\}/g, (typed, words?: string) =>
    words === undefined ? typed : escape(liveNumber(words.trim().split(/\s+/), paper)),
  );
}

const texNames: Record<string, string> = {
  '\\': '\\backslash',
  '^': '\\hat{}',
  '~': '\\sim',
  '−': '-',
};

/** A number as it stands in a formula: upright, and with nothing in it that TeX would obey. */
export function asTex(number: string): string {
  const pieces = number.split(/([\\^~−])/).filter(Boolean);
  return `{${pieces.map((piece) => texNames[piece] ?? `\\text{${piece.replace(/[{}$&#%_]/g, '\\$&')}}`).join(' ')}}`;
}
