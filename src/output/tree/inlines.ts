import type { FootnoteDefinition, FootnoteReference, Image, PhrasingContent } from 'mdast';
import {
  attributesOf,
  type CrossReference,
  type InlineMath,
  type InlineNote,
  type Math,
  type Shortcode,
} from '../../manuscript/nodes.js';
import { asTex, fillNumbers, liveNumber } from '../live-numbers.js';
import { optionOf, textOf } from '../metadata.js';
import { referenceParts } from '../references.js';
import { paragraph, strong, text, type Resolver } from './build.js';

export function reference(node: CrossReference, { edition }: Resolver): PhrasingContent[] {
  return referenceParts(node, edition).map((part) => {
    if (part.kind === 'missing') return strong(part.text);
    return part.kind === 'number' && part.url
      ? { type: 'link', url: part.url, children: [text(part.text)] }
      : text(part.text);
  });
}

/** A shortcode that only Quarto can expand stays as typed. */
export function shortcode(node: Shortcode, { edition: { paper, document } }: Resolver): PhrasingContent {
  if (node.name === 'claim') return text(liveNumber(node.args, paper));
  const keys = node.args[0]?.split('.') ?? [];
  const value = node.name === 'meta' ? textOf(optionOf(paper.project, document, ...keys)) : undefined;
  if (value !== undefined) return text(fillNumbers(value, paper, String));
  return { ...node, data: { hName: 'code', hChildren: [{ type: 'text', value: node.value }] } };
}

/** The node that remark-math would give, so that rehype-katex and its kin take it. */
export function formula<Node extends Math | InlineMath>(node: Node, { edition }: Resolver): Node {
  const numbered = edition.numberOf(node);
  const value =
    fillNumbers(node.value, edition.paper, asTex) + (numbered ? ` \\tag{${numbered.number}}` : '');
  const display = node.type === 'math' || node.data?.display;
  const className = ['language-math', display ? 'math-display' : 'math-inline'];
  const hChildren = [{ type: 'text' as const, value }];
  const { id } = attributesOf(node);
  const data =
    node.type === 'math'
      ? {
          hName: 'pre',
          hProperties: { id },
          hChildren: [{ type: 'element', tagName: 'code', properties: { className }, children: hChildren }],
        }
      : { hName: 'code', hProperties: { id, className }, hChildren };
  return { ...node, value, data: { ...node.data, ...data } };
}

const pixelsIn: Record<string, number> = { '': 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72 };

/** A width as HTML's attribute takes it: pixels or a percentage. */
function htmlWidth(width = ''): string | number | undefined {
  const [, amount, unit = ''] = /^([\d.]+)(px|in|cm|mm|pt|%)?$/.exec(width) ?? [];
  if (!amount) return undefined;
  return unit === '%' ? width : globalThis.Math.round(Number(amount) * pixelsIn[unit]!);
}

export function image(node: Image, { edition }: Resolver): Image {
  const { width, 'fig-alt': alt = node.alt } = attributesOf(node);
  const hProperties = { width: htmlWidth(width), ...node.data?.hProperties };
  return { ...node, alt: alt && fillNumbers(alt, edition.paper, String), data: { hProperties } };
}

/** Adds `^[A note.]` to `notes` as an ordinary footnote, and gives the mark that calls it. */
export function asFootnote(node: InlineNote, notes: FootnoteDefinition[]): FootnoteReference {
  const identifier = `inline-note-${notes.length + 1}`;
  notes.push({ type: 'footnoteDefinition', identifier, children: [paragraph(node.children)] });
  return { type: 'footnoteReference', identifier };
}
