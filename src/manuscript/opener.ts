import { attributesAt, claimIds, setAttribute } from './attributes.js';
import type { Attributes } from './nodes.js';

/** An opening fence that is meant as the directive, whether or not Pandoc will take it for one. */
export interface Opener {
  attributes: Attributes;
  /** What is wrong with it, as the start of a message. */
  fault?: string;
  /** The same in a spelling that every host reads, where its meaning is beyond doubt. */
  mended?: string;
}

const wordForm = /^(:{2,})[ \t]*(figure)(?=[ \t]*(?:[<{(]|claims?[ \t]*=)|\[claim)(.*)$/is;
const braceForm = /^(:{2,})[ \t]*(\{(?=[^]*\.figure(?![\w-]))(?=[^]*\bclaims?\s*=)[^]*)$/;
const piece =
  /([#.])([^\s,<>{}()[\]#]+)|([\w-]+)\s*[=:]\s*("[^"]*"|'[^']*'|[^\s,<>{}()[\]"'=]*)|([^\s,<>{}()[\]]+)/g;
const strictWord = /^(?:<[^\s<>]*>(?:\{[^\s{}]*\})?|\{[^\s{}]*\})$/;

/** Reads `claim=C2,C3,id=fig-x` loosely. A bare word continues the list of claims. */
function looseAttributes(text: string): { attributes: Attributes; unread: string[] } {
  const attributes: Attributes = {};
  const unread: string[] = [];
  let last = '';
  for (const [, sign, word, typedKey, value, bare] of text.matchAll(piece)) {
    if (sign) setAttribute(attributes, (last = sign === '#' ? 'id' : 'class'), word!);
    else if (typedKey) {
      last = /^claims?$/i.test(typedKey) ? 'claim' : typedKey;
      const before = last === 'claim' && attributes.claim ? `${attributes.claim},` : '';
      setAttribute(attributes, last, before + value!.replace(/^(["'])([^]*)\1$/, '$2'));
    } else if (last === 'claim' && /^[A-Za-z][\w-]*$/.test(bare!)) attributes.claim += `,${bare}`;
    else unread.push(bare!);
  }
  if (attributes.claim) attributes.claim = claimIds(attributes.claim).join(',');
  if (attributes.id) attributes.id = attributes.id.replace(/^#/, '');
  return { attributes, unread };
}

function spell(colons: string, { class: classes = '', ...attributes }: Attributes, braces: boolean): string {
  const fence = colons.padEnd(3, ':');
  const others = classes.split(' ').filter((name) => name && name !== 'figure');
  const plain = Object.values(attributes).every((value) => /^[^\s"'<>{}]+$/.test(value));
  if (!braces && plain && others.length === 0) {
    const pairs = Object.entries(attributes).map(([key, value]) => `${key}=${value}`);
    return `${fence}figure<${pairs.join(',')}>`;
  }
  const { id, ...rest } = attributes;
  const pairs = Object.entries(rest).map(
    ([key, value]) => `${key}=${/^[^\s"'{}]+$/.test(value) ? value : JSON.stringify(value)}`,
  );
  const names = ['figure', ...others].map((name) => `.${name}`);
  return `${fence} {${[...(id ? [`#${id}`] : []), ...names, ...pairs].join(' ')}}`;
}

function wordFault(colons: string, word: string, rest: string): string | undefined {
  if (colons.length < 3) return 'This directive opens with two colons, and needs three.';
  if (/\s/.test(rest)) return 'This directive has a space in it, so Pandoc reads it as plain text.';
  if (word !== 'figure') return `This directive is spelt \`${word}\`, and must be \`figure\`.`;
  if (!strictWord.test(rest)) return 'The attributes of this directive are not enclosed in `<` and `>`.';
  return undefined;
}

function braceFault(colons: string, braces: string): string | undefined {
  if (colons.length < 3) return 'This directive opens with two colons, and needs three.';
  const read = attributesAt(braces, 0);
  if (read?.end === braces.length && read.attributes.claim !== undefined && !/\bclaim\s+=/.test(braces)) {
    return undefined;
  }
  return 'Pandoc cannot read the attributes of this directive.';
}

/** Reads a line that starts like the directive. Any other gives nothing. */
export function readOpener(line: string): Opener | undefined {
  const typed = line.trim().replace(/(?<=[^:\s])[ \t]*:+$/, '');
  const word = wordForm.exec(typed);
  const [, colons = '', braces = ''] = word ?? braceForm.exec(typed) ?? [];
  if (!colons) return undefined;
  const fault = word ? wordFault(colons, word[2]!, word[3]!) : braceFault(colons, braces);
  if (!word && !fault) return { attributes: attributesAt(braces, 0)!.attributes };

  const { attributes, unread } = looseAttributes(word ? word[3]! : braces);
  if (unread.length > 0) {
    return { attributes, fault: `This directive holds \`${unread[0]}\`, which is not \`key=value\`.` };
  }
  // Words after the closing bracket may be the author's prose, which no repair may take for claims.
  const trailing = /[>})\]][^<>{}]*[^\s<>{}]$/.test(typed);
  return {
    attributes,
    fault,
    mended: fault && attributes.claim && !trailing ? spell(colons, attributes, !word) : undefined,
  };
}
