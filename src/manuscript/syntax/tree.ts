import type { Heading, Literal, Nodes, Paragraph, Parents, PhrasingContent, RootContent } from 'mdast';
import type { CompileContext, Extension, Token } from 'mdast-util-from-markdown';
import { toString } from 'mdast-util-to-string';
import type { Attributes } from '../nodes.js';
import { nestDivs } from './divs.js';

/** Attributes that wait for their owner. None is left in the finished tree. */
interface LooseAttributes extends Literal {
  type: 'looseAttributes';
  attributes: Attributes;
}

const captionMark = /^(?:[Tt]able)?:(?!\p{P})\s*/u;
const tableRule = /^[ \t]*(?:\+[-=:+]{3,}\+|-{3,}(?:[ \t]+-+)+|-{5,}|[-|: ]*-\+-[-+|: ]*)[ \t]*$/m;

/** Whether a block is a table. Pandoc's grid, simple and multiline tables stay paragraphs in the tree. */
export function isTable(node: Nodes | undefined): boolean {
  if (node?.type !== 'paragraph') return node?.type === 'table';
  // Such a table is ruled with dashes, which stay in its text.
  return node.children.some(
    (child) => child.type === 'text' && child.value.includes('---') && tableRule.test(child.value),
  );
}

export function looseNode(value: string, attributes: Attributes): Nodes {
  return { type: 'looseAttributes', value, attributes } satisfies LooseAttributes as unknown as Nodes;
}

function looseAttributes(node: { type: string } | undefined): Attributes | undefined {
  return node?.type === 'looseAttributes' ? (node as LooseAttributes).attributes : undefined;
}

/** Gives a heading or a table's caption the attributes that end it. */
function takeAttributes(node: Heading | Paragraph): void {
  const attributes = looseAttributes(node.children.at(-1));
  if (!attributes) return;
  node.data = { ...node.data, attributes };
  node.children.pop();
  const last = node.children.at(-1);
  if (last?.type !== 'text') return;
  const value = last.value.trimEnd();
  if (last.position) last.position.end = shifted(last.position.end, value.length - last.value.length);
  last.value = value;
}

function shifted<Point extends { column: number; offset?: number }>(point: Point, by: number): Point {
  return { ...point, column: point.column + by, offset: point.offset! + by };
}

function markCaption(node: Paragraph, besideTable: boolean): void {
  const [first] = node.children;
  const mark = first?.type === 'text' && captionMark.exec(first.value)?.[0];
  if (!mark || !(besideTable || looseAttributes(node.children.at(-1))?.id?.startsWith('tbl-'))) return;
  first.value = first.value.slice(mark.length);
  if (first.position) first.position.start = shifted(first.position.start, mark.length);
  node.data = { ...node.data, tableCaption: true };
  takeAttributes(node);
}

function settleBlock(node: RootContent, index: number, siblings: RootContent[]): RootContent {
  if (node.type === 'heading') takeAttributes(node);
  if (node.type !== 'paragraph') return node;
  const [only] = node.children;
  if (node.children.length === 1 && only?.type === 'inlineMath' && only.data?.display) {
    const attributes = only.data.attributes;
    return {
      type: 'math',
      value: only.value,
      position: node.position,
      ...(attributes && { data: { attributes } }),
    };
  }
  if (only?.type === 'text' && captionMark.test(only.value)) {
    markCaption(node, isTable(siblings[index - 1]) || isTable(siblings[index + 1]));
  }
  return node;
}

/** Attributes with no owner are prose. So is the `:30` of `12:30`, which remark-directive reads as a directive. */
function asProse(node: RootContent): RootContent {
  if (looseAttributes(node)) return { type: 'text', value: (node as Literal).value, position: node.position };
  if (
    node.type !== 'textDirective' ||
    node.position?.end.offset !== node.position!.start.offset! + node.name.length + 1
  ) {
    return node;
  }
  return { type: 'text', value: `:${node.name}`, position: node.position };
}

/** Gives code the attributes that follow it, and joins the text that our constructs left in pieces. */
function settleInlines(nodes: RootContent[]): RootContent[] {
  const settled: RootContent[] = [];
  for (const given of nodes) {
    const last = settled.at(-1);
    const attributes = looseAttributes(given);
    const node = asProse(given);
    if (attributes && last?.type === 'inlineCode') last.data = { ...last.data, attributes };
    else if (node.type === 'text' && last?.type === 'text') last.value += node.value;
    else {
      settled.push(node);
      continue;
    }
    if (last.position && node.position) last.position.end = node.position.end;
  }
  return settled;
}

const holdsBlocks = new Set(['root', 'blockquote', 'listItem', 'footnoteDefinition', 'containerDirective']);

function settle(parent: Parents): void {
  const blocks = holdsBlocks.has(parent.type);
  const children = blocks
    ? (parent.children as RootContent[]).map(settleBlock)
    : settleInlines(parent.children);
  parent.children = children as typeof parent.children;
  for (const child of children) if ('children' in child) settle(child);
  if (blocks) nestDivs(parent);
  for (const child of children) if (child.type === 'image' && 'children' in child) liftCaption(child);
}

function liftCaption(image: Extract<Nodes, { type: 'image' }> & { children?: unknown }): void {
  const caption = image.children as PhrasingContent[];
  delete image.children;
  image.alt = toString(caption, { includeHtml: false });
  if (caption.length > 0) image.data = { ...image.data, caption };
}

function enterLeaf(this: CompileContext, token: Token): undefined {
  this.enter(token._build!(this.sliceSerialize(token)), token);
  this.buffer();
}

function exitLeaf(this: CompileContext, token: Token): undefined {
  this.resume();
  this.exit(token);
}

/** Turns our tokens into nodes. */
export const treeExtension: Extension = {
  canContainEols: ['textDirective', 'inlineNote', 'link', 'image'],
  enter: {
    quartoSign(token) {
      this.config.enter.data!.call(this, token);
    },
    quartoLeaf: enterLeaf,
    quartoGroup(token) {
      this.enter(token._build!(''), token);
    },
    quartoMarker() {
      this.buffer();
    },
  },
  exit: {
    quartoSign(token) {
      this.config.exit.data!.call(this, token);
    },
    quartoLeaf: exitLeaf,
    quartoGroup(token) {
      this.exit(token);
    },
    quartoMarker() {
      this.resume();
    },
  },
  transforms: [settle],
};
