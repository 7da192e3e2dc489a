import type { PhrasingContent, Text } from 'mdast';
import { text } from '../tree/build.js';

const signs: Record<string, string> = { '---': '—', '--': '–', '...': '…' };
const active = `"'-.^~`;
/** Unicode keeps these code points for a program's own use, so no text holds them. */
const firstStandIn = 0xfdd0;

/** The tree has lost the backslashes that turn a sign off. Each sign that had one in `typed` gets a stand-in. */
function shielded(value: string, typed: string): string {
  const escaped = [...typed.matchAll(/\\\\|\\?["'.^~-]/g)].filter(([sign]) => sign !== '\\\\');
  let at = 0;
  return value.replace(/["'.^~-]/g, (sign) => {
    // A sign that was typed as an entity is not in the list, and is meant literally too.
    const found = escaped[at]?.[0].endsWith(sign) ? escaped[at++]![0] : undefined;
    return found === sign ? sign : String.fromCharCode(firstStandIn + active.indexOf(sign));
  });
}

function restored(words: string): string {
  return words.replace(/[\ufdd0-\ufdd5]/g, (standIn) => active[standIn.charCodeAt(0) - firstStandIn]!);
}

function punctuated(words: string): string {
  return words
    .replace(/(?<=[\s([])"|^"(?=[\p{L}\d])/gu, '“')
    .replace(/(?<=[\s([“])'(?!\d\ds)|^'(?!s\b)(?=\p{L})/gu, '‘')
    .replaceAll('"', '”')
    .replaceAll("'", '’')
    .replace(/---?|\.\.\./g, (sign) => signs[sign]!);
}

/** What Pandoc makes of plain text: curled quotes, dashes, `H~2~O` and `x^2^`. */
export function typeset({ value }: Text, typed: string): PhrasingContent[] {
  return shielded(value, typed)
    .split(/(\^[^\s^]+\^|~[^\s~]+~)/)
    .map((piece, index) =>
      index % 2 === 0
        ? text(restored(punctuated(piece)))
        : {
            type: 'emphasis',
            data: { hName: piece[0] === '^' ? 'sup' : 'sub' },
            children: [text(restored(piece.slice(1, -1)))],
          },
    );
}
