import type { Attributes } from './nodes.js';

const name = String.raw`[\p{L}\p{N}_:.-]+(?![\p{L}\p{N}_:.-])`;
const value = String.raw`"((?:[^"\\]|\\[^])*)"|'((?:[^'\\]|\\[^])*)'|((?:\{\{<[^{}]*>\}\}|[^\s}])*)`;

/** Quarto forgives spaces around `=`, which Pandoc alone does not. */
const item = new RegExp(
  String.raw`\s*(?:([#.])(${name})|(${name})(?:\s*=\s*(?=["'])|=| += +)(?:${value})|(-))`,
  'uy',
);
const closing = /\s*\}/y;

/** What a sticky pattern matches at `index`. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export function setAttribute(attributes: Attributes, key: string, text: string): void {
  if (key === '__proto__') return;
  attributes[key] = key === 'class' && attributes.class ? `${attributes.class} ${text}` : text;
}

/** Pandoc's `{#id .class key=value}` at `start`, and the index after it. */
export function attributesAt(
  text: string,
  start: number,
): { attributes: Attributes; end: number } | undefined {
  if (text[start] !== '{' || text[start + 1] === '{') return undefined;
  const attributes: Attributes = {};
  let index = start + 1;
  for (let match; (match = matchAt(item, text, index)); index += match[0].length) {
    const [, sign, word, key, double, single, bare] = match;
    if (sign) setAttribute(attributes, sign === '#' ? 'id' : 'class', word!);
    else if (key) setAttribute(attributes, key, (double ?? single ?? bare!).replace(/\\(["'\\])/g, '$1'));
    else setAttribute(attributes, 'class', 'unnumbered');
  }
  const close = matchAt(closing, text, index);
  return close ? { attributes, end: index + close[0].length } : undefined;
}

/** The ids in `claim=C2,C3`. */
export function claimIds(list: string | undefined): string[] {
  return list?.split(/[\s,]+/).filter(Boolean) ?? [];
}
