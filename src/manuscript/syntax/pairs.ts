import type { Run } from './page.js';

export const inlineMath = /\$(?![\s$])(?:[^\\$]|\\text\{[^{}]*\}|\\(?!text\{[^{}]*\})[^])+(?<!\s)\$(?!\d)/y;
export const displayMath = /\$\$(?!\$)([^]+?)\$\$/y;

const codeSpan = /(?<!`)(`+)(?!`)[^]{1,2000}?(?<!`)\1(?!`)/;
const skipped = [codeSpan, /\\[^]/, /\$\$[^$]+\$\$/, inlineMath, /<!--[^]{0,2000}?-->/];
const bracket = new RegExp(`${skipped.map((pattern) => pattern.source).join('|')}|[[\\]]`, 'g');
const brace = /\\[^]|[{}]/g;

function pairUp(text: string, pattern: RegExp, [opener, closer]: string, pairs: Map<number, number>): void {
  const open: number[] = [];
  for (const { 0: sign, index } of text.matchAll(pattern)) {
    if (sign === opener) open.push(index);
    else if (sign === closer && open.length > 0) pairs.set(open.pop()!, index);
  }
}

/** The index of the `]` or `}` that balances the one at `index`. Brackets in code and maths do not count. */
export function partnerOf(run: Run & { text: string }, index: number): number | undefined {
  if (!run.pairs) {
    run.pairs = new Map();
    pairUp(run.text, bracket, '[]', run.pairs);
    pairUp(run.text, brace, '{}', run.pairs);
  }
  return run.pairs.get(index);
}
