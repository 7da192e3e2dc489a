import type { Nodes, Parents, RootContent } from 'mdast';
import type { Attributes, Container } from '../nodes.js';
import { readOpener } from '../opener.js';

const closers = new WeakSet<Nodes>();

/** A lone fence. A closing one has no attributes, and stays as text unless it finds its opener. */
export function fenceNode(typed: string, attributes?: Attributes): Nodes {
  if (!attributes) {
    const closer: Nodes = { type: 'paragraph', children: [{ type: 'text', value: typed.trim() }] };
    closers.add(closer);
    return closer;
  }
  const figure = readOpener(typed);
  return {
    type: 'containerDirective',
    name: figure ? 'figure' : 'div',
    attributes: figure?.attributes ?? attributes,
    children: [],
    data: { fence: { opener: typed, closed: false } },
  };
}

export function isSpec(node: Nodes): boolean {
  return node.type === 'yaml' || (node.type === 'code' && /^(ya?ml|\{\.?ya?ml\})$/i.test(node.lang ?? ''));
}

function endAt(div: Container, last: Nodes | undefined): void {
  if (last?.position && div.position) div.position = { start: div.position.start, end: last.position.end };
}

/** A directive that is never closed keeps only its spec. All that follows stays the author's text. */
function leaveOpen(div: Container, parent: RootContent[]): void {
  const last = div.children.findLast(
    (child) => child.type === 'containerDirective' && child.name === 'figure',
  );
  if (div.name === 'figure') {
    const kept = div.children[0]?.type === 'code' && isSpec(div.children[0]) ? 1 : 0;
    for (const child of div.children.splice(kept)) parent.push(child);
  } else if (last?.data?.fence?.closed) last.data.fence.contested = true;
  endAt(div, div.children.at(-1));
}

/** Pairs the fences among a node's children as Pandoc does: a closing fence ends the last div, whatever its length. */
export function nestDivs(parent: Parents): void {
  const top: RootContent[] = [];
  const open: Container[] = [];
  const current = (): RootContent[] => open.at(-1)?.children ?? top;
  for (const node of parent.children) {
    const div = closers.has(node) ? open.pop() : undefined;
    if (div) {
      div.data!.fence!.closed = true;
      endAt(div, node);
      continue;
    }
    current().push(node);
    if (node.type === 'containerDirective' && node.data?.fence) open.push(node);
  }
  for (let div; (div = open.pop());) leaveOpen(div, current());
  parent.children = top as typeof parent.children;
}

/** Quarto includes text before it parses, so an included file may close a div. Gives the blocks that then follow it. */
export function closeAtStrayFence(div: Container): RootContent[] {
  const fence = div.data?.fence;
  if (!fence || fence.closed || div.name !== 'div') return [];
  const stray = /(?:^|[\r\n]+):{3,}$/;
  for (const [index, block] of div.children.entries()) {
    const last = block.type === 'paragraph' ? block.children.at(-1) : undefined;
    if (last?.type !== 'text' || !stray.test(last.value)) continue;
    last.value = last.value.replace(stray, '');
    fence.closed = true;
    const rest = div.children.splice(index + 1);
    if (!last.value && (block as Parents).children.length === 1) div.children.pop();
    for (const { data } of [...div.children, ...rest]) delete data?.fence?.contested;
    return rest;
  }
  return [];
}
