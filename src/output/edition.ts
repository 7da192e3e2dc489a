import path from 'node:path';
import type { Nodes, PhrasingContent, Root } from 'mdast';
import { relativePath } from '../base/files.js';
import { escapeMarkdown } from '../base/markdown.js';
import type { Place } from '../base/problem.js';
import { sourceOf, type Source } from '../base/source.js';
import type { Outcome } from '../engine/run.js';
import { customKinds } from '../manuscript/kinds.js';
import { rangeOf } from '../manuscript/nodes.js';
import { childrenOf, parserFor } from '../manuscript/parse.js';
import type { Float, Manuscript } from '../manuscript/types.js';
import type { ClaimFigure, Paper } from '../paper/types.js';
import type { Format } from '../style/types.js';
import { numberingOf, type Numbered } from './numbering.js';

/** One document of a built paper, with what every output needs to know of its nodes. */
export interface Edition {
  outcome: Outcome;
  paper: Paper;
  document: Manuscript;
  figureOf(node: Nodes): ClaimFigure | undefined;
  floatOf(node: Nodes): Float | undefined;
  numberOf(node: Nodes): Numbered | undefined;
  labelled(label: string): Numbered | undefined;
  /** A node from `parse` or `inlines` stands nowhere. */
  placeOf(node: Nodes): Place | undefined;
  sourceOf(node: Nodes): Source;
  /** A node as it stands in its source. */
  typed(node: Nodes): string;
  /** Parses Markdown that is not in the document's body, such as a caption or a title. */
  parse(markdown: string): Root;
  inlines(markdown: string): PhrasingContent[];
}

export function everyNode(node: Nodes): Nodes[] {
  return [node, ...childrenOf(node).flatMap(everyNode)];
}

function withParts(float: Float): Float[] {
  return [float, ...float.subfigures.flatMap(withParts)];
}

export function editionOf(outcome: Outcome, document = outcome.paper.project.asked[0]!): Edition {
  const { paper } = outcome;
  const { byNode, byLabel } = numberingOf(paper.project, document);
  const figures = new Map(
    paper.figures.flatMap((figure) =>
      figure.kind === 'directive' ? [[figure.directive.node, figure] as const] : [],
    ),
  );
  // A cell's subfigures share its node, and the cell must win.
  const floats = new Map(
    document.floats
      .flatMap(withParts)
      .reverse()
      .map((float) => [float.node, float]),
  );
  const parser = parserFor(
    paper.workspace.limits,
    [paper.project.config, document.frontMatter].flatMap((block) => customKinds(block?.value)),
  );
  const apart = new WeakMap<Nodes, Source>();
  function parse(markdown: string): Root {
    const source = sourceOf(document.source.path, markdown);
    const tree = parser(source);
    for (const node of everyNode(tree)) apart.set(node, source);
    return tree;
  }
  const sourceFor = (node: Nodes): Source =>
    apart.get(node) ?? paper.workspace.source(document.placeOf(node).file);
  return {
    ...{ outcome, paper, document, parse },
    figureOf: (node) => figures.get(node),
    floatOf: (node) => floats.get(node),
    numberOf: (node) => byNode.get(node),
    labelled: (label) => byLabel.get(label),
    placeOf: (node) => (node.position && !apart.has(node) ? document.placeOf(node) : undefined),
    sourceOf: sourceFor,
    typed: (node) => sourceFor(node).text.slice(...rangeOf(node)),
    inlines(markdown) {
      // The word in front keeps "1. A caption" from opening a list.
      const [paragraph] = parse(`x ${markdown.replace(/\s*[\r\n]\s*/g, ' ')}`).children;
      const [first, ...rest] = paragraph?.type === 'paragraph' ? paragraph.children : [];
      if (first?.type !== 'text') return [{ type: 'text', value: markdown }];
      first.value = first.value.slice(2);
      return first.value ? [first, ...rest] : rest;
    },
  };
}

/** The drawing of a figure, in the first of `formats` that was written. */
export function pictureOf(
  { build }: Outcome,
  figure: ClaimFigure,
  formats: readonly Format[] = ['svg', 'png'],
): { file: string; widthMm: number } | undefined {
  const drawn = build?.drawn.get(figure);
  const file = formats.map((format) => drawn?.files[format]).find(Boolean);
  return drawn && file ? { file, widthMm: drawn.drawing.widthMm } : undefined;
}

/** What stands where a figure has no picture. `text` is Markdown. */
export function placeholderOf({ build }: Outcome, figure: ClaimFigure): { title: string; text: string } {
  const reason = build?.failed.get(figure) ?? 'It was not drawn in a format that this output can show.';
  return (
    figure.placeholder ?? { title: '[Figure unavailable]', text: escapeMarkdown(reason.replaceAll('`', '')) }
  );
}

/** A link to `file` from the document `from`. */
export function linkTo(file: string, from: string): string {
  const encode = (part: string): string =>
    encodeURIComponent(part).replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'));
  return relativePath(path.dirname(from), file).split('/').map(encode).join('/');
}
