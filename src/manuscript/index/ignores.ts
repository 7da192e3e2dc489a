import type { Nodes } from 'mdast';
import { placeAt } from '../../base/source.js';
import { rangeOf } from '../nodes.js';
import type { Reading } from '../reading.js';
import { isComment } from './inlines.js';

const comment = /<!--\s*figlint[ -]ignore(?=\s|-->)([^]*?)-->/g;

/** Notes each `<!-- figlint ignore RULE -->` in `node`. Words after ` -- ` give the author's reason. */
function ignore(reading: Reading, node: Nodes, block: Nodes | undefined): void {
  if (node.type !== 'html' || !block) return;
  for (const [, list] of node.value.matchAll(comment)) {
    const source = reading.sourceOf(block);
    const [first, last] = rangeOf(block).map((offset) => placeAt(source, offset).line);
    const rules = list!
      .split(/\s--\s|:/)[0]!
      .split(/[\s,]+/)
      .filter(Boolean);
    reading.index.ignores.push({ rules, file: source.path, firstLine: first!, lastLine: last! });
  }
}

/** A comment silences the next block, or the paragraph that it stands in. */
export function indexIgnores(reading: Reading, siblings: Nodes[], index: number): void {
  const node = siblings[index]!;
  if (node.type === 'paragraph' || node.type === 'heading') {
    for (const child of node.children) ignore(reading, child, node);
  }
  if (node.type !== 'html' || !node.value.includes('figlint')) return;
  let next = index + 1;
  while (siblings[next] && isComment(siblings[next]!)) next++;
  ignore(reading, node, siblings[next]);
}
