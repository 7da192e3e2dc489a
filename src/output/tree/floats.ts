import type { Code, Image, Nodes, Paragraph, PhrasingContent, RootContent } from 'mdast';
import type { Container } from '../../manuscript/nodes.js';
import type { Float } from '../../manuscript/types.js';
import type { ClaimFigure } from '../../paper/types.js';
import { pictureOf, placeholderOf } from '../edition.js';
import { captionPrefix } from '../numbering.js';
import { container, div, paragraph, span, strong, text, type Resolver } from './build.js';

function captionOf(node: Nodes, words: PhrasingContent[], { edition, all }: Resolver): Paragraph[] {
  const numbered = edition.numberOf(node);
  const prefix = numbered
    ? [span({ class: 'figlint-number' }, [text(captionPrefix(numbered))]), text(' ')]
    : [];
  const children = [...prefix, ...all(words)];
  return children.length > 0 ? [paragraph(children, 'figcaption')] : [];
}

function placeholder(title: string, words: PhrasingContent[]): Container {
  return div('figlint-placeholder', [paragraph([strong(title), text(' '), ...words])]);
}

function drawingOf(figure: ClaimFigure, { edition, all, link }: Resolver): RootContent {
  const picture = pictureOf(edition.outcome, figure);
  if (!picture) {
    const { title, text: markdown } = placeholderOf(edition.outcome, figure);
    return placeholder(title, all(edition.inlines(markdown)));
  }
  const hProperties = { className: ['figlint-image'], width: Math.round((picture.widthMm * 96) / 25.4) };
  return paragraph([{ type: 'image', url: link(picture.file), alt: figure.alt, data: { hProperties } }]);
}

/** A directive's stubs, its figure, and whatever else the author left in its body. */
export function claimFigure(node: Nodes, figure: ClaimFigure, resolver: Resolver): RootContent[] {
  const { edition, all } = resolver;
  const { claims, strays } = figure.directive;
  const stubs = figure.stubs.map(({ markdown }) =>
    div('figlint-stub', [paragraph(all(edition.inlines(markdown)))]),
  );
  const body = [
    drawingOf(figure, resolver),
    ...captionOf(node, edition.inlines(figure.caption.markdown), resolver),
  ];
  const drawn = container('figure', 'figure', { id: figure.id, claim: claims.join(',') }, body);
  return [...stubs, drawn, ...all(strays as RootContent[])];
}

/** An ordinary float. As in Quarto, a table's or a listing's caption stands above it. */
export function float(
  node: Nodes,
  content: RootContent[],
  words: PhrasingContent[],
  resolver: Resolver,
): Container {
  const { id, kind = 'fig' } = resolver.edition.floatOf(node) ?? {};
  const caption = captionOf(node, words, resolver);
  const children = kind === 'tbl' || kind === 'lst' ? [...caption, ...content] : [...content, ...caption];
  return container('div', 'figure', { ...(id && { id }), class: `figlint-${kind}` }, children);
}

export function imageFloat(owner: Nodes, image: Image, resolver: Resolver): Container {
  const words = image.data?.caption ?? (image.alt ? [text(image.alt)] : []);
  return float(owner, [paragraph(resolver.all([image]))], words, resolver);
}

/** The last paragraph of a labelled div is its caption. */
export function divFloat(node: Container, found: Float, resolver: Resolver): Container {
  const last = node.children.at(-1);
  const captioned = found.caption && last?.type === 'paragraph' && !last.data?.tableCaption;
  const content = resolver.all(captioned ? node.children.slice(0, -1) : node.children);
  return float(node, content, captioned ? last.children : [], resolver);
}

/** No code is run, so a cell or an embed keeps its number and its caption over an empty frame. */
export function computedFloat(
  node: Nodes,
  found: Float,
  resolver: Resolver,
  code: Code[] = [],
): RootContent[] {
  const words = typeof found.caption === 'object' ? resolver.edition.inlines(found.caption.markdown) : [];
  const frame = placeholder('[Made by code]', [text('Render the paper with Quarto to run it.')]);
  return [...code, float(node, [frame], words, resolver)];
}
