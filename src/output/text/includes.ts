import path from 'node:path';
import type { Edit } from '../../base/problem.js';
import { spliced, type Source } from '../../base/source.js';
import { blockShortcode } from '../../manuscript/includes.js';
import { rangeOf } from '../../manuscript/nodes.js';
import { everyNode, type Edition } from '../edition.js';
import { indentedAt } from './indent.js';

function includedBy(target: string, from: Source, { paper, document }: Edition): Source | undefined {
  const files = [
    ...(target.startsWith('/') ? [path.join(paper.workspace.root, target)] : []),
    ...[document.source, from].map((source) => path.resolve(path.dirname(source.path), target)),
  ];
  return files.map((file) => document.sources.find((source) => source.path === file)).find(Boolean);
}

/** The last of `chain` with its edits made and its includes in place. One that is missing or circular stays as typed. */
export function withIncludes(chain: readonly Source[], edits: readonly Edit[], edition: Edition): string {
  const source = chain.at(-1)!;
  const nodes = edition.document.sources.length > 1 ? everyNode(edition.parse(source.text)) : [];
  const includes = nodes.flatMap((node): Edit[] => {
    const target = blockShortcode(node, 'include')?.args[0];
    const included = target && includedBy(target, source, edition);
    if (!included || chain.includes(included)) return [];
    const [start, end] = rangeOf(node);
    const text = withIncludes([...chain, included], edits, edition).replace(/[\r\n]+$/, '');
    return [{ file: source.path, start, end, text: indentedAt(source, start, text) }];
  });
  // A file that is included twice has each of its edits twice.
  const own = edits.filter(({ file }) => file === source.path).reverse();
  const distinct = new Map(own.map((edit) => [`${edit.start} ${edit.end}`, edit]));
  return spliced(source.text, [...[...distinct.values()].reverse(), ...includes]);
}
