import type { Nodes } from 'mdast';
import { matchAt } from '../attributes.js';
import { kindOf } from '../kinds.js';
import type { Finder } from './inlines.js';

const key = String.raw`@(?:\{([^\s{}]+)\}|([\p{L}\p{N}_](?:[\p{L}\p{N}_]|[:.#$%&+?<>~/-](?=[\p{L}\p{N}_])|[:/](?=/))*))`;
const notAfterWord = String.raw`(?<![\p{L}\p{N}\\]|[\p{L}\p{N}]\.)`;
const bare = new RegExp(`${notAfterWord}-?${key}`, 'uy');
const every = new RegExp(notAfterWord + key, 'gu');
const onlyKeys = new RegExp(String.raw`^\[([\p{L}.]+\s+)?(?:-?${key}(?:[;,\s]+|(?=\]))){1,50}\]$`, 'u');
const group = /\[(?!\^)[^[\]$`{<]*\](?![({])/y;

/** The keys in some text, as Quarto looks them up. */
function keysIn(text: string): string[] {
  return [...text.matchAll(every)].map(([, braced, plain]) =>
    (braced ?? plain!).replace(/^[A-Z]/, (capital) => capital.toLowerCase()),
  );
}

/** Finds `@key` and `[see @key]`. Those whose prefix is one of `kinds` are cross-references. */
export function citations(kinds: ReadonlySet<string>): Finder {
  return ({ text }, index) => {
    const typed = matchAt(text[index] === '[' ? group : bare, text, index)?.[0];
    const keys = typed?.includes('@') ? keysIn(typed) : [];
    if (!typed || keys.length === 0) return undefined;
    const end = index + typed.length;
    const labels = keys.filter((found) => kinds.has(kindOf(found)));
    if (labels.length === 0) return { end, build: (value) => ({ type: 'citation', value }) };

    // Brackets that hold anything more stay text, and each key in them is found by itself.
    const list = onlyKeys.exec(typed);
    if (typed[0] === '[' && (!list || labels.length < keys.length)) return undefined;
    const prefix = list?.[1]?.trim();
    const build = (value: string): Nodes => ({
      type: 'crossReference',
      value,
      label: labels[0]!,
      labels,
      ...(prefix && { prefix }),
    });
    return { end, build };
  };
}
