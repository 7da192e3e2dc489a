import path from 'node:path';
import type { RootContent as HastContent, Root } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { FootnoteDefinition, RootContent } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import { toString } from 'mdast-util-to-string';
import type { Outcome } from '../engine/run.js';
import { editionOf, type Edition } from './edition.js';
import { readBibliography } from './page/bibliography.js';
import { Citations } from './page/citations.js';
import { embedImages, type ImageUrl } from './page/images.js';
import { typesetMaths } from './page/maths.js';
import { noticesOf } from './page/notices.js';
import { forPage } from './page/quarto-nodes.js';
import { withReferenceList } from './page/reference-list.js';
import { contentPolicy, madeSafe } from './page/safety.js';
import { pageStyle } from './page/style.js';
import { titleBlock } from './page/title-block.js';
import { span, type Resolver } from './tree/build.js';
import { resolverOf } from './tree/resolve.js';

export interface HtmlOptions {
  /** Gives each block `data-file` (from the project's root) and `data-line`. */
  sourceLines?: boolean;
  /** Where the page will find an image. By default, the URL holds the image itself. */
  imageUrl?: ImageUrl;
}

export interface HtmlTree {
  /** Plain text. */
  title: string;
  tree: Root;
  /** Empty where there is no formula. */
  mathStyle: string;
}

const blockTypes = new Set([
  'paragraph',
  'heading',
  'containerDirective',
  'list',
  'listItem',
  'blockquote',
  'math',
]);

function withProperties(node: RootContent, properties: Record<string, string | number>): RootContent {
  return { ...node, data: { ...node.data, hProperties: { ...properties, ...node.data?.hProperties } } };
}

function withSourceLine(node: RootContent, original: RootContent, edition: Edition): RootContent {
  // What a directive's body kept has its own line already.
  const place = (blockTypes.has(node.type) || node.type === 'code') && edition.placeOf(original);
  if (!place) return node;
  return withProperties(node, { dataFile: edition.paper.workspace.name(place.file), dataLine: place.line });
}

/** Gives headings the ids that Pandoc would, so that `[text](#results)` leads there. */
function headingNamer(): (node: RootContent, original: RootContent) => RootContent {
  const used = new Map<string, number>();
  return (node, original) => {
    if (node.type !== 'heading') return node;
    const words = toString(original)
      .toLowerCase()
      .replace(/[^\p{L}\d\s_.-]|^\P{L}+/gu, '');
    const id = words.trim().replace(/\s+/g, '-') || 'section';
    const count = used.get(id) ?? 0;
    used.set(id, count + 1);
    return withProperties(node, { id: count > 0 ? `${id}-${count}` : id });
  };
}

/** Resolved nodes as safe HTML, with their images and maths. The only raw nodes left are the MathML. */
async function finished(
  children: RootContent[],
  edition: Edition,
  { imageUrl }: HtmlOptions,
): Promise<{ tree: Root; mathStyle: string }> {
  const hast = toHast({ type: 'root', children }, { allowDangerousHtml: true, footnoteLabel: 'Notes' });
  const tree = madeSafe(hast as Root);
  embedImages(tree, edition, imageUrl);
  return { tree, mathStyle: await typesetMaths(tree) };
}

export const htmlOf = (nodes: Root | HastContent[]): string => toHtml(nodes, { allowDangerousHtml: true });

/** The resolved paper, for a page that someone else builds. */
export async function renderTree(edition: Edition, options: HtmlOptions = {}): Promise<HtmlTree> {
  const { tree, source } = edition.document;
  const notes: FootnoteDefinition[] = [];
  const named = headingNamer();
  const { works, faults } = await readBibliography(edition);
  const citations = new Citations(works, (markdown) => resolve(edition.inlines(markdown)));
  const resolve: Resolver['all'] = resolverOf(edition, {
    finish: (resolved, original) =>
      resolved
        .flatMap((node) => forPage(named(node, original), original, { edition, resolve, notes, citations }))
        .map((node) => (options.sourceLines ? withSourceLine(node, original, edition) : node)),
  });
  const { nodes, title } = titleBlock(edition, resolve);
  const body = withReferenceList(resolve(tree.children), citations, edition);
  const children = [...noticesOf(edition, faults), ...nodes, ...body, ...notes];
  return { title: title || path.parse(source.path).name, ...(await finished(children, edition, options)) };
}

/** A line of Markdown from outside the document, such as a claim, as HTML. */
export async function renderInline(edition: Edition, markdown: string): Promise<string> {
  const resolve: Resolver['all'] = resolverOf(edition, {
    finish: (resolved, original) =>
      resolved.flatMap((node) => forPage(node, original, { edition, resolve, notes: [] })),
  });
  return htmlOf((await finished([span({}, resolve(edition.inlines(markdown)))], edition, {})).tree);
}

/** One `<article class="figlint-paper">`, which holds its images and can neither run nor fetch anything. */
export async function renderBody(
  outcome: Outcome,
  options: HtmlOptions = {},
): Promise<{ title: string; body: string; style: string }> {
  const { title, tree, mathStyle } = await renderTree(editionOf(outcome), options);
  return {
    title,
    body: `<article class="figlint-paper">\n${htmlOf(tree)}\n</article>`,
    style: pageStyle + mathStyle,
  };
}

/** The resolved paper as one page that needs no other file. */
export async function renderHtml(outcome: Outcome): Promise<string> {
  const { title, body, style } = await renderBody(outcome);
  const lang = outcome.paper.project.asked[0]!.lang.replace(/[^\w-]/g, '');
  return `<!doctype html>
<html lang="${lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${contentPolicy}">
<meta name="generator" content="figlint">
<title>${toHtml({ type: 'text', value: title })}</title>
<style>${style}</style>
</head>
<body>
${body}
</body>
</html>
`;
}
