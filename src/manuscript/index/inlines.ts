import type { Nodes } from 'mdast';
import { placeAt, type Source } from '../../base/source.js';
import { attributesOf, rangeOf } from '../nodes.js';
import { childrenOf, excerptOf } from '../parse.js';
import type { Around, Reading } from '../reading.js';
import { shortcodeNode } from '../syntax/inlines.js';
import type { Passage } from '../types.js';
import { indexImage } from './images.js';
import { numberOf } from './numbers.js';
import { passageOf } from './passage.js';

const mentionedLabel = /(?:[{\s"']#|\\label\{|\b(?:id|label)\s*[=:]\s*["']?)([a-z]+-[\w:.-]*\w)/g;
const mentionedReference = /(?:@|\\(?:[A-Za-z]*ref\*?)\{|\\hyperref\[|href=["']#)([A-Za-z]+-[\w:.-]*\w)/g;
const claimShortcode = /\{\{<\s*claim\s[^{}]*>\}\}/g;

export function addLabel(reading: Reading, node: Nodes, { condition }: Around): void {
  const { id } = attributesOf(node);
  if (!id) return;
  const source = reading.sourceOf(node);
  const [start, end] = rangeOf(node);
  // A div or a code block opens with its label. An image or an equation ends with it, perhaps many lines on.
  const opens = node.type === 'containerDirective' || node.type === 'code';
  const at = opens ? -1 : source.text.slice(start, end).lastIndexOf(`#${id}`);
  const place = at < 0 ? reading.placeOf(node) : placeAt(source, start + at, start + at + id.length + 1);
  reading.index.labels.push({ id, place, ...(condition && { condition }) });
}

/** Code, TeX and HTML can make labels and cite them. What they will do cannot be known, so both are loose. */
export function indexMentions(reading: Reading, node: Nodes, text: string, { within }: Around): void {
  if (!text.includes('-')) return;
  const place = reading.placeOf(node);
  for (const [, id] of text.matchAll(mentionedLabel))
    reading.index.labels.push({ id: id!, place, loose: true });
  for (const [, label] of text.matchAll(mentionedReference)) {
    const where = node.type === 'code' ? 'other' : within;
    reading.index.references.push({ label: label!, within: where, place, loose: true });
  }
}

/** Quarto expands shortcodes in maths too. */
export function indexMath(reading: Reading, node: Nodes & { value: string }, around: Around): void {
  indexMentions(reading, node, node.value, around);
  for (const [typed] of node.value.matchAll(claimShortcode)) {
    const use = numberOf(reading, shortcodeNode(typed));
    if (use) reading.index.numbers.push({ ...use, node, place: reading.placeOf(node) });
  }
}

export const isComment = (node: Nodes): boolean =>
  node.type === 'html' && /^<!--[^]*-->\s*$/.test(node.value);

/** Notes the references, labels, numbers and images in some inline nodes. */
function indexInlines(reading: Reading, nodes: Nodes[], around: Around): void {
  const { references, numbers } = reading.index;
  for (const node of nodes) {
    if (node.type === 'text' || isComment(node)) continue;
    if (node.type === 'image') {
      indexImage(reading, node, around);
      continue;
    }
    const { within } = around;
    const place = reading.placeOf(node);
    const use = numberOf(reading, node);
    if (use) numbers.push(use);
    addLabel(reading, node, around);
    if (node.type === 'crossReference')
      references.push(...node.labels.map((label) => ({ label, within, place })));
    else if (node.type === 'inlineMath') indexMath(reading, node, around);
    else if (node.type === 'rawTex' || node.type === 'html') indexMentions(reading, node, node.value, around);
    else if (node.type === 'inlineCode' && /^\{?(r|python|julia)\}? /.test(node.value)) {
      indexMentions(reading, node, node.value, around);
    } else if (node.type === 'link' && /#[a-z]+-/.test(node.url)) {
      references.push({ label: node.url.split('#')[1]!, within, place, loose: true });
    } else if (node.type === 'shortcode' && node.name === 'ref' && node.args[0]) {
      references.push({ label: node.args[0], within, place, loose: true });
    }
    if (node.type === 'inlineNote') indexPassage(reading, node.children, { ...around, within: 'other' });
    else indexInlines(reading, childrenOf(node), around);
  }
}

/** Indexes some inline nodes, and gives their text if they have any. */
export function indexPassage(
  reading: Reading,
  nodes: Nodes[],
  around: Around,
  markdown?: string,
): Passage | undefined {
  const passage = nodes.length > 0 ? passageOf(reading, nodes, markdown) : undefined;
  if (passage?.text) reading.index.passages.push(passage);
  indexInlines(reading, nodes, around);
  return passage?.text ? passage : undefined;
}

/** Markdown that stands inside YAML, code or an attribute, between two offsets of a file. */
export interface Quoted {
  text: string;
  source: Source;
  start: number;
  end: number;
}

export function indexQuoted(
  reading: Reading,
  { text, source, start, end }: Quoted,
  around: Around,
): Passage | undefined {
  // On one line and behind a word, nothing in it can open a block.
  const line = text.trim().replace(/[\r\n]/g, ' ');
  const { offsetOf } = excerptOf(line, source, start, end);
  const tree = reading.parse(source, {
    text: `x ${line}`,
    offsetOf: (index) => offsetOf(Math.max(0, index - 2)),
  });
  const nodes = tree.children.flatMap(childrenOf);
  const [first] = nodes;
  if (first?.type === 'text') first.value = first.value.slice(2);
  return indexPassage(
    reading,
    first?.type === 'text' && !first.value ? nodes.slice(1) : nodes,
    around,
    text.trim(),
  );
}

/** A caption that is the value of one of a node's attributes. */
export function quotedAttribute(reading: Reading, node: Nodes, key: string): Quoted | undefined {
  const text = attributesOf(node)[key];
  if (!text) return undefined;
  const source = reading.sourceOf(node);
  const [start, end] = rangeOf(node);
  const found = source.text.slice(start, end).indexOf(`${key}=`);
  return { text, source, start: found < 0 ? start : start + found + key.length + 1, end };
}
