import type { FootnoteDefinition, Nodes, Root } from 'mdast';
import type { Outcome } from '../../engine/run.js';
import { editionOf, everyNode, type Edition } from '../../output/edition.js';
import { asFootnote } from '../../output/tree/inlines.js';
import { resolverOf } from '../../output/tree/resolve.js';
import { placeIncludes } from './includes.js';

const keyOf = (node: Nodes): string => `${node.type} ${node.position?.start.offset}`;

/** The pipeline has its own tree, which other plugins may have changed. Its nodes are known by where they start. */
function forPipeline(edition: Edition, tree: Root): Edition {
  const { document } = edition;
  const own = everyNode(document.tree).filter((node) => document.placeOf(node).file === document.source.path);
  const byKey = new Map(own.map((node) => [keyOf(node), node]));
  const twins = new Map(everyNode(tree).map((node) => [node, byKey.get(keyOf(node))]));
  const twin = (node: Nodes): Nodes => twins.get(node) ?? node;
  return {
    ...edition,
    figureOf: (node) => edition.figureOf(twin(node)),
    floatOf: (node) => edition.floatOf(twin(node)),
    numberOf: (node) => edition.numberOf(twin(node)),
  };
}

/** Puts the figures, numbers and references of a build into a pipeline's tree. */
export function resolveTree(tree: Root, outcome: Outcome): void {
  const notes: FootnoteDefinition[] = [];
  const edition = editionOf(outcome);
  const resolve = resolverOf(forPipeline(edition, tree), {
    finish: (nodes) => nodes.map((node) => (node.type === 'inlineNote' ? asFootnote(node, notes) : node)),
  });
  placeIncludes(tree, edition.document);
  tree.children = [...resolve(tree.children), ...notes];
}
