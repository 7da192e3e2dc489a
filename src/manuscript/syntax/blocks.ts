import type { Code, Nodes } from 'mdast';
import type { Point } from 'micromark-util-types';
import { attributesAt, matchAt } from '../attributes.js';
import type { Attributes } from '../nodes.js';
import { fenceNode } from './divs.js';
import type { Leaf } from './leaf.js';
import type { Page } from './page.js';

const blockTags =
  'address|article|aside|blockquote|body|caption|center|col|colgroup|dd|details|div|dl|dt|fieldset|figcaption|' +
  'figure|footer|form|h[1-6]|head|header|hr|html|li|main|meta|nav|ol|p|pre|script|section|style|summary|table|' +
  'tbody|td|textarea|tfoot|th|thead|tr|ul';
const eitherTags = 'audio|button|embed|iframe|link|noscript|object|source|svg|video';
const tagPattern = (names: string): string => String.raw`</?(${names})(?:\s[^<>]*)?/?>`;

export const blockTag = new RegExp(String.raw`[ \t]*${tagPattern(blockTags)}`, 'iy');
export const endsInBlockTag = new RegExp(`${tagPattern(blockTags)}$`, 'i');
const rawTag = new RegExp(tagPattern(`${blockTags}|${eitherTags}`), 'iy');
const blanks = /[ \t]*/y;
const closingFence = /:{3,}[ \t]*(?=[\r\n]|$)/y;
const openingColons = /:{3,}[ \t]*/y;
const fenceTail = /[ \t]*:*[ \t]*(?=[\r\n]|$)/y;
const bareWord = /[^ \t\r\n]+/y;
const codeOpener = /(`{3,}|~{3,})[ \t]*(\{[^\r\n]*|[^`\r\n]*)(?=[\r\n]|$)/y;
const metadataOpener = /---[ \t]*(?:\r\n?|\n)(?=[ \t]*\S)/y;
const metadataKey = /(?:[ \t]*(?:#.*)?[\r\n]){0,200}[ \t]*["']?[\w.-]+["']?[ \t]*:(?:\s|$)/y;
const metadataCloser = /(?<=[\r\n])(?:---|\.\.\.)[ \t]*(?=[\r\n]|$)/g;

export const insertion = /[ \t]*\{\{<\s*(?:include|embed)\s[^\r\n]*>\}\}[ \t]*(?=[\r\n]|$)/y;

/** Whether a div that opened in this column ends here. */
export function closesDiv(page: Page, { offset, column }: Point): boolean {
  return page.divs.includes(column) && matchAt(closingFence, page.text, offset) !== null;
}

/** After its colons, Pandoc takes attributes in braces, or else one word as a class. */
function divOpener(text: string, offset: number): { attributes: Attributes; end: number } | undefined {
  const colons = matchAt(openingColons, text, offset);
  if (!colons) return undefined;
  const start = offset + colons[0].length;
  const word = matchAt(bareWord, text, start)?.[0];
  if (!word) return undefined;
  const { attributes, end } = attributesAt(text, start) ?? {
    attributes: { class: word },
    end: start + word.length,
  };
  const tail = matchAt(fenceTail, text, end);
  return tail ? { attributes, end: end + tail[0].length } : undefined;
}

/** Either fence of a div. They are paired later, in the tree. */
export function divFence(page: Page, at: Point): Leaf | undefined {
  const { divs } = page;
  if (closesDiv(page, at)) {
    divs.length = divs.lastIndexOf(at.column);
    return { end: page.lineEnd(at.offset), build: (typed) => fenceNode(typed) };
  }
  const opener = divOpener(page.text, at.offset);
  if (!opener) return undefined;
  while (divs.length > 0 && divs.at(-1)! > at.column) divs.pop();
  divs.push(at.column);
  return { end: opener.end, build: (typed) => fenceNode(typed, opener.attributes) };
}

function codeNode(typed: string, fence: string, info: string): Code {
  const lines = typed.split(/\r\n?|\n/).slice(1);
  const indent = lines.at(-1)?.trim().startsWith(fence) ? lines.pop()!.search(/\S/) : 0;
  const margin = new RegExp(`^[ \\t]{0,${indent}}`);
  const [, lang, meta] = /^(\S+)\s*(.*)$/s.exec(info) ?? [];
  const attributes = attributesAt(info, Math.max(0, info.indexOf('{')))?.attributes;
  return {
    type: 'code',
    lang: lang ?? null,
    meta: meta || null,
    value: (indent > 0 ? lines.map((line) => line.replace(margin, '')) : lines).join('\n'),
    ...(attributes && { data: { attributes } }),
  };
}

/** A code fence counts only if it is closed. A cell's header may hold backticks. */
export function fencedCode(page: Page, { offset, column }: Point): Leaf | undefined {
  const [line, fence = '', info = ''] = matchAt(codeOpener, page.text, offset) ?? [];
  if (!line || info.includes(fence)) return undefined;
  const end = page.afterCode(fence, column, offset + line.length);
  return end === undefined ? undefined : { end, build: (typed) => codeNode(typed, fence, info.trim()) };
}

/** The YAML between the `---` at `offset` and the line that closes it. */
export function metadataAt(
  text: string,
  offset: number,
): { from: number; to: number; end: number } | undefined {
  const opener = matchAt(metadataOpener, text, offset);
  const from = offset + (opener?.[0].length ?? 0);
  if (!opener || (offset > 0 && !matchAt(metadataKey, text, from))) return undefined;
  const closer = matchAt(metadataCloser, text, from);
  return closer ? { from, to: closer.index, end: closer.index + closer[0].length } : undefined;
}

export function metadata(page: Page, { offset, column }: Point): Leaf | undefined {
  const block = column === 1 ? metadataAt(page.text, offset) : undefined;
  if (!block) return undefined;
  const value = page.text.slice(block.from, block.to).replace(/\r?\n$|\r$/, '');
  return { end: block.end, build: () => ({ type: 'yaml', value }) };
}

function afterRawHtml(page: Page, offset: number): number | undefined {
  if (page.text.startsWith('<!--', offset)) return page.after('-->', offset + 2);
  const [tag, name = ''] = matchAt(rawTag, page.text, offset) ?? [];
  if (!tag) return undefined;
  const verbatim = tag[1] !== '/' && /^(pre|script|style|textarea|svg)$/i.test(name);
  return (verbatim ? page.after(`</${name}>`, offset) : undefined) ?? offset + tag.length;
}

export const htmlNode = (value: string): Nodes => ({ type: 'html', value });

/** Comments and block tags with no text beside them. What lies between two tags is Markdown to Pandoc. */
export function rawHtml(page: Page, { offset }: Point): Leaf | undefined {
  let end: number | undefined = offset;
  while ((end = afterRawHtml(page, end)) !== undefined) {
    const last = page.text.slice(end - 3, end);
    end += matchAt(blanks, page.text, end)![0].length;
    if (!/^[\r\n]?$/.test(page.text.charAt(end))) continue;
    if (last !== '-->') page.hangingEnd = end;
    return { end, build: htmlNode };
  }
  return undefined;
}
