import type { Code, Heading, Nodes, Paragraph } from 'mdast';
import { claimIds } from '../attributes.js';
import { blockShortcode, type Includes } from '../includes.js';
import { kindOf } from '../kinds.js';
import { attributesOf, hasClass, type Container } from '../nodes.js';
import type { Around, Reading } from '../reading.js';
import { isTable } from '../syntax/tree.js';
import type { Passage } from '../types.js';
import { cellOptions, isCell } from './cell-options.js';
import { indexCell } from './cells.js';
import { reportUnread } from './directive-faults.js';
import { indexDirective } from './directives.js';
import { indexEmbed } from './embeds.js';
import { absorbOnlyChild, addFloat } from './floats.js';
import { indexIgnores } from './ignores.js';
import { indexImage } from './images.js';
import {
  addLabel,
  indexMath,
  indexMentions,
  indexPassage,
  indexQuoted,
  isComment,
  quotedAttribute,
} from './inlines.js';

export interface Walk {
  reading: Reading;
  includes: Includes;
}

const isBlank = (node: Nodes): boolean => isComment(node) || (node.type === 'text' && !node.value.trim());

/** Whether a passage has words of the author's, and not only maths, TeX or shortcodes. */
function hasWords({ text, marks }: Passage): boolean {
  const silent = marks.filter(({ kind }) => kind === 'code' || kind === 'math' || kind === 'shortcode');
  const gaps = [...silent, { from: text.length, to: 0 }].map(({ from }, index) =>
    text.slice(silent[index - 1]?.to, from),
  );
  return gaps.some((gap) => /[\p{L}\p{N}]/u.test(gap));
}

/** A table's label may be left in the text: beside other attributes, or in a caption that ran into its table. */
function addStrayLabels(reading: Reading, passage: Passage | undefined): void {
  if (!passage?.text.includes('#tbl-')) return;
  for (const [, id] of passage.text.matchAll(/\{[^{}]*#(tbl-[\w:.-]+)/g)) {
    reading.index.labels.push({ id: id!, place: passage.place, loose: true });
  }
}

function indexTableCaption(reading: Reading, node: Paragraph, around: Around): void {
  const { id, claim } = attributesOf(node);
  addLabel(reading, node, around);
  const caption = indexPassage(reading, node.children, { ...around, within: 'caption' });
  addStrayLabels(reading, caption);
  addFloat(reading, node, around, { id, kind: 'tbl', form: 'table', claims: claimIds(claim), caption });
}

function indexParagraph(walk: Walk, node: Paragraph, around: Around): void {
  const { reading } = walk;
  const embed = blockShortcode(node, 'embed');
  if (embed) return indexEmbed(walk, embed, around);
  if (node.data?.tableCaption) return indexTableCaption(reading, node, around);
  const content = node.children.filter((child) => !isBlank(child));
  if (content.length === 1 && content[0]!.type === 'image')
    return indexImage(reading, content[0], around, true);

  const within = reportUnread(reading, node) || isTable(node) ? 'other' : around.within;
  const passage = indexPassage(reading, node.children, { ...around, within });
  addStrayLabels(reading, passage);
  if (!passage || within !== 'paragraph' || !hasWords(passage)) return;
  const headings = reading.headings.filter((heading) => heading !== undefined);
  const { scope, stub } = around;
  reading.index.paragraphs.push({ ...passage, node, headings, scope, stub, order: reading.nextOrder() });
}

function indexHeading(reading: Reading, node: Heading, around: Around, titlesDiv: boolean): void {
  addLabel(reading, node, around);
  const text = indexPassage(reading, node.children, { ...around, within: 'other' })?.text;
  if (titlesDiv) return;
  reading.headings.length = node.depth;
  reading.headings[node.depth - 1] = text;
}

/** A div with a float's label. Its last paragraph is its caption. */
function indexFloatDiv(walk: Walk, node: Container, around: Around): void {
  const { reading } = walk;
  const { id, claim } = attributesOf(node);
  const kind = kindOf(id);
  const float = addFloat(reading, node, around, { id, kind, form: 'div', claims: claimIds(claim) });
  const last = node.children.findLast((child) => !isComment(child));
  const isCaption =
    last?.type === 'paragraph' &&
    !isTable(last) &&
    !last.data?.tableCaption &&
    !blockShortcode(last, 'embed') &&
    last.children.some((child) => child.type !== 'image' && !isBlank(child));
  const body = node.children.filter((child) => !(isCaption && child === last));
  indexBlocks(walk, body, { ...around, float, within: 'other' });

  const inCaption: Around = { ...around, float, within: 'caption' };
  const quoted = quotedAttribute(reading, node, `${kind}-cap`);
  if (isCaption) float.caption = indexPassage(reading, last.children, inCaption);
  if (quoted) float.caption = indexQuoted(reading, quoted, inCaption);
  absorbOnlyChild(float);
}

function indexDiv(walk: Walk, node: Container, outside: Around): void {
  const { reading } = walk;
  if (node.name === 'figure' && node.data?.fence)
    return indexBlocks(walk, indexDirective(reading, node, outside), outside);
  const attributes = attributesOf(node);
  const tests = Object.entries(attributes).filter(([key]) => /^(when|unless)-/.test(key));
  const hidden = hasClass(node, 'content-hidden');
  if (hidden && tests.length === 0) return;
  const around = { ...outside, stub: outside.stub || hasClass(node, 'figlint-stub') };
  if (tests.length > 0) around.condition += JSON.stringify([hidden, tests]);

  addLabel(reading, node, around);
  if (reading.floatKinds.includes(kindOf(attributes.id))) return indexFloatDiv(walk, node, around);
  const claims = claimIds(attributes.claim);
  if (claims.length > 0) reading.index.scopes.push({ claims, place: reading.placeOf(node) });
  const titled =
    /\b(callout|panel-tabset|proof|remark|solution)/.test(attributes.class ?? '') ||
    kindOf(attributes.id) !== '';
  indexBlocks(walk, node.children, { ...around, scope: [...around.scope, ...claims] }, titled);
}

function indexCode(walk: Walk, node: Code, around: Around): void {
  const { reading, includes } = walk;
  if (!isCell(node)) {
    addLabel(reading, node, around);
    if (!node.lang || /^\{=|^\{?\.?(pseudo|algo)/.test(node.lang))
      indexMentions(reading, node, node.value, around);
    return;
  }
  const options = cellOptions(node, reading.sourceOf(node));
  indexCell(reading, node, around, options);
  const children = options.get('child')?.values();
  const printsLabels = /knit_child|knit_expand|:::+ *figure[<{]|\.figure +claim=/.test(node.value);
  if (children?.length === 0 || printsLabels) reading.index.complete = false;
  for (const { text } of children ?? [])
    includes.child(text, node, (tree) => indexBlocks(walk, tree.children, around));
}

/** Walks blocks in reading order. In a `titled` div, such as a callout, a heading opens no section. */
export function indexBlocks(walk: Walk, nodes: Nodes[], around: Around, titled = false): void {
  const { reading } = walk;
  nodes.forEach((node, index) => {
    indexIgnores(reading, nodes, index);
    switch (node.type) {
      case 'paragraph':
        return indexParagraph(walk, node, around);
      case 'heading':
        return indexHeading(reading, node, around, titled);
      case 'containerDirective':
        return indexDiv(walk, node, around);
      case 'code':
        return indexCode(walk, node, around);
      case 'math':
        addLabel(reading, node, around);
        return indexMath(reading, node, around);
      case 'html':
        return indexMentions(reading, node, node.value.replace(/<!--[^]*?-->/g, ''), around);
      case 'tableCell':
        return void indexPassage(reading, node.children, { ...around, within: 'other' });
      case 'footnoteDefinition':
        return indexBlocks(walk, node.children, { ...around, within: 'other' });
      default:
        if ('children' in node) indexBlocks(walk, node.children, around);
    }
  });
}
