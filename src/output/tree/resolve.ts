import type { Nodes, Paragraph, PhrasingContent, RootContent } from 'mdast';
import { attributesOf } from '../../manuscript/nodes.js';
import { isTable } from '../../manuscript/syntax/tree.js';
import { linkTo, type Edition } from '../edition.js';
import { optionOf } from '../metadata.js';
import { propertiesOf, type Resolver } from './build.js';
import { fencedDiv, heading } from './divs.js';
import { claimFigure, computedFloat, divFloat, float, imageFloat } from './floats.js';
import { formula, image, reference, shortcode } from './inlines.js';

export interface ResolveOptions {
  /** The file that links to figures start from. By default, the document. */
  from?: string;
  /** Gives a host the last word on what a node became. */
  finish?(resolved: RootContent[], original: RootContent): RootContent[];
}

const isTableCaption = (node: Nodes | undefined): node is Paragraph => Boolean(node?.data?.tableCaption);

const isBlank = (node: Nodes): boolean => node.type === 'text' && node.value.trim() === '';

/** Each table's caption, which is the paragraph after it or else the one before. */
function tableCaptions(nodes: readonly RootContent[]): Map<RootContent, Paragraph> {
  const captions = new Map<RootContent, Paragraph>();
  nodes.forEach((node, index) => {
    if (!isTableCaption(node)) return;
    const table = [nodes[index - 1], nodes[index + 1]].find((near) => isTable(near) && !captions.has(near!));
    if (table) captions.set(table, node);
  });
  return captions;
}

function resolveParagraph(node: Paragraph, resolver: Resolver): RootContent[] {
  const { edition, all } = resolver;
  const [only, ...others] = node.children.filter((child) => !isBlank(child));
  const found = edition.floatOf(node);
  if (found?.form === 'embed') return computedFloat(node, found, resolver);
  if (found?.form === 'table') return [float(node, [], node.children, resolver)];
  if (found && others.length === 0 && only?.type === 'image') return [imageFloat(node, only, resolver)];
  if (!node.children.some(edition.floatOf)) return [{ ...node, children: all(node.children) }];

  // A float is a block, so the words on each side of it become paragraphs of their own.
  const blocks: RootContent[] = [];
  let words: PhrasingContent[] = [];
  function endWords(): void {
    if (!words.every(isBlank)) blocks.push({ ...node, children: all(words) });
    words = [];
  }
  for (const child of node.children) {
    const inside = edition.floatOf(child);
    if (inside) endWords();
    if (!inside) words.push(child);
    else if (child.type === 'image') blocks.push(imageFloat(child, child, resolver));
    else blocks.push(...computedFloat(child, inside, resolver));
  }
  endWords();
  return blocks;
}

function resolveNode(node: RootContent, resolver: Resolver, numberSections: boolean): RootContent[] {
  const { edition, all } = resolver;
  const figure = edition.figureOf(node);
  if (figure) return claimFigure(node, figure, resolver);
  const found = edition.floatOf(node);
  switch (node.type) {
    case 'paragraph':
      return resolveParagraph(node, resolver);
    case 'containerDirective':
      if (found) return [divFloat(node, found, resolver)];
      if (node.data?.fence) return [fencedDiv(node, resolver)];
      break;
    case 'textDirective':
      if (node.name !== 'span') break;
      return [
        {
          ...node,
          children: all(node.children),
          data: { hName: 'span', hProperties: propertiesOf(attributesOf(node)) },
        },
      ];
    case 'code':
      if (!found?.shown) return [node];
      if (found.form === 'cell') return computedFloat(node, found, resolver, [node]);
      return [
        float(
          node,
          [node],
          typeof found.caption === 'object' ? edition.inlines(found.caption.markdown) : [],
          resolver,
        ),
      ];
    case 'heading':
      return [heading(node, numberSections, resolver)];
    case 'crossReference':
      return reference(node, resolver);
    case 'shortcode':
      return [shortcode(node, resolver)];
    case 'math':
    case 'inlineMath':
      return [formula(node, resolver)];
    case 'image':
      return [image(node, resolver)];
  }
  return [
    'children' in node ? ({ ...node, children: all(node.children as RootContent[]) } as RootContent) : node,
  ];
}

/** Gives a function that puts figures, numbers and references into copies of the nodes that it is given. */
export function resolverOf(edition: Edition, options: ResolveOptions = {}): Resolver['all'] {
  const { paper, document } = edition;
  const { from = document.source.path, finish = (resolved) => resolved } = options;
  const numberSections =
    (optionOf(paper.project, document, 'number-sections') ??
      document.references.some(({ label }) => label.startsWith('sec-'))) === true;
  const resolver: Resolver = { edition, all: all as Resolver['all'], link: (file) => linkTo(file, from) };

  function all(nodes: readonly RootContent[]): RootContent[] {
    const captions = tableCaptions(nodes);
    const taken = new Set<RootContent>(captions.values());
    return nodes.flatMap((node) => {
      if (taken.has(node)) return [];
      const resolved = resolveNode(node, resolver, numberSections);
      const caption = captions.get(node);
      if (!caption) return finish(resolved, node);
      const owner = edition.floatOf(node) ? node : caption;
      return finish([float(owner, finish(resolved, node), caption.children, resolver)], node);
    });
  }
  return resolver.all;
}
