import type { Parents, RootContent } from 'mdast';
import { blockShortcode } from '../../manuscript/includes.js';
import { rangeOf } from '../../manuscript/nodes.js';
import type { Manuscript } from '../../manuscript/types.js';

/** A stretch of the document between two of its own blocks, and the blocks that its includes put there. */
interface Gap {
  from: number;
  to: number;
  blocks: RootContent[];
}

function gapsIn(parent: Parents, document: Manuscript): Gap[] {
  const [from, to] = parent.type === 'root' ? [0, Infinity] : rangeOf(parent);
  const gaps: Gap[] = [];
  let gap: Gap = { from, to, blocks: [] };
  for (const child of parent.children) {
    if (document.placeOf(child).file !== document.source.path) {
      gap.blocks.push(child);
      continue;
    }
    const [start, end] = rangeOf(child);
    gaps.push({ ...gap, to: start });
    if ('children' in child && child.type !== 'paragraph') gaps.push(...gapsIn(child, document));
    gap = { from: end, to, blocks: [] };
  }
  return [...gaps, gap];
}

/** Puts what figlint read from each included file into a pipeline's tree. */
export function placeIncludes(tree: Parents, document: Manuscript): void {
  if (document.sources.length === 1) return;
  const gaps = gapsIn(document.tree, document);
  function expand(parent: Parents): void {
    parent.children = (parent.children as RootContent[]).flatMap((node) => {
      const [start, end] = rangeOf(node);
      const gap = blockShortcode(node, 'include') && gaps.find(({ from, to }) => from <= start && end <= to);
      if (gap) return gap.blocks.splice(0);
      if ('children' in node) expand(node);
      return node;
    }) as typeof parent.children;
  }
  expand(tree);
}
