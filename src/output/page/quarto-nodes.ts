import type { Code, FootnoteDefinition, RootContent } from 'mdast';
import { attributesOf, hasClass, type RawTex } from '../../manuscript/nodes.js';
import { isTable } from '../../manuscript/syntax/tree.js';
import type { Edition } from '../edition.js';
import { fillNumbers } from '../live-numbers.js';
import { optionOf } from '../metadata.js';
import { div, type Resolver } from '../tree/build.js';
import { asFootnote } from '../tree/inlines.js';
import { asTyped, type Citations } from './citations.js';
import { ruledTable } from './ruled-tables.js';
import { typeset } from './typography.js';

export interface Page {
  edition: Edition;
  resolve: Resolver['all'];
  /** Inline notes are added to these. */
  notes: FootnoteDefinition[];
  /** Without it, citations stay as typed. */
  citations?: Citations;
}

/** Whether `content-visible` or `content-hidden` keeps a div or a span out of HTML. */
function isHidden(node: RootContent): boolean {
  const { 'when-format': when, 'unless-format': unless, ...others } = attributesOf(node);
  if (Object.keys(others).some((key) => /^(when|unless)-/.test(key))) return false;
  const applies = (when ?? 'html').startsWith('html') && !unless?.startsWith('html');
  return hasClass(node, applies ? 'content-hidden' : 'content-visible');
}

function codeBlock(node: Code, { paper, document }: Edition): RootContent[] {
  const info = node.lang ?? '';
  if (/^\{=html\d?\}$/.test(info)) return [{ type: 'html', value: node.value }];
  if (info.startsWith('{=')) return [];
  const cell = /^\{(\w+)/.exec(info);
  if (!cell) return [node];
  const option = (key: string): unknown =>
    new RegExp(`^(?:#|//|%%|--)\\| *${key}: *(\\w+)`, 'm').exec(node.value)?.[1] ??
    optionOf(paper.project, document, 'execute', key);
  if (['echo', 'include'].some((key) => String(option(key)) === 'false')) return [];
  return [{ ...node, lang: cell[1], value: node.value.replace(/^(?:(?:#|\/\/|%%|--)\|.*\r?\n?)+/, '') }];
}

/** Maths and definitions go to the typesetter. Other TeX is shown as typed where it may hold the author's words. */
function rawTex({ value }: RawTex): RootContent[] {
  if (!value.includes('{')) return [];
  const display = /^\\begin\{(equation|align|alignat|gather|multline)\*?\}/.test(value);
  const isMath = display || /^\\((re)?newcommand|def)\b/.test(value);
  const className = isMath ? ['language-math', display ? 'math-display' : 'math-inline'] : [];
  return [{ type: 'inlineCode', value, data: { hProperties: { className } } }];
}

/** Pandoc's other tables are drawn with their characters. */
function drawnTable(node: RootContent, { edition, resolve }: Page): RootContent {
  const { column = 1, offset = 0 } = node.position?.start ?? {};
  // The first line of a simple table may be indented, and its columns count from the margin.
  const indent = /^ *$/.exec(edition.sourceOf(node).text.slice(offset - column + 1, offset))?.[0] ?? '';
  const typed = indent + edition.typed(node);
  const table = ruledTable(typed, (markdown) => resolve(edition.parse(markdown).children));
  return table
    ? div('figlint-scroll', [table])
    : { type: 'code', value: fillNumbers(typed, edition.paper, String) };
}

/** Turns what only Quarto's Markdown has into nodes that HTML can show. */
export function forPage(node: RootContent, original: RootContent, page: Page): RootContent[] {
  const { edition, notes } = page;
  if (isHidden(node)) return [];
  switch (node.type) {
    case 'text':
      return node === original && node.position ? typeset(node, edition.typed(node)) : [node];
    case 'paragraph':
      return isTable(original) && node.type === original.type ? [drawnTable(original, page)] : [node];
    case 'code':
      return codeBlock(node, edition);
    case 'rawTex':
      return rawTex(node);
    case 'shortcode':
      return node.name === 'pagebreak' ? [] : [node];
    case 'citation':
      return page.citations?.cite(node.value) ?? [asTyped(node.value)];
    case 'table':
      return [div('figlint-scroll', [node])];
    case 'inlineNote':
      return [asFootnote(node, notes)];
    default:
      return [node];
  }
}
