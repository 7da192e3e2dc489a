import path from 'node:path';
import type { Image, Nodes } from 'mdast';
import { escapeMarkdown } from '../../base/markdown.js';
import type { Edit } from '../../base/problem.js';
import { spliced } from '../../base/source.js';
import {
  attributesOf,
  hasClass,
  rangeOf,
  type Container,
  type CrossReference,
} from '../../manuscript/nodes.js';
import type { ClaimFigure } from '../../paper/types.js';
import { linkTo, type Edition } from '../edition.js';
import { asTex, fillNumbers, liveNumber } from '../live-numbers.js';
import { captionPrefix } from '../numbering.js';
import { referenceParts } from '../references.js';
import { anchor, drawnBlocks } from './figures.js';
import { indentedAt } from './indent.js';

interface Scope {
  edition: Edition;
  /** The file that is written. */
  output: string;
}

function edit(scope: Scope, node: Nodes, text: string, [start, end] = rangeOf(node)): Edit {
  return { file: scope.edition.sourceOf(node).path, start, end, text };
}

const before = (scope: Scope, node: Nodes, text: string): Edit =>
  edit(scope, node, text, [rangeOf(node)[0], rangeOf(node)[0]]);

const editsInside = (node: Nodes, scope: Scope): Edit[] =>
  'children' in node ? node.children.flatMap((child) => editsOf(child, scope)) : [];

function prefixOf(node: Nodes, { edition }: Scope): string {
  const numbered = edition.numberOf(node);
  return numbered ? `${captionPrefix(numbered)} ` : '';
}

/** Resolves Markdown that figlint wrote, which may hold references. */
function resolved(markdown: string, scope: Scope): string {
  return spliced(markdown, editsOf(scope.edition.parse(markdown), scope));
}

/** Everything up to the first stray block becomes the figure. Of the rest, only spec, caption and fence go. */
function directiveEdits(node: Container, figure: ClaimFigure, scope: Scope): Edit[] {
  const { strays } = figure.directive;
  const caption = prefixOf(node, scope) + figure.caption.markdown;
  const blocks = [...drawnBlocks(figure, scope.edition), caption].map((block) => resolved(block, scope));
  const text = indentedAt(scope.edition.sourceOf(node), rangeOf(node)[0], blocks.join('\n\n'));
  if (strays.length === 0) return [edit(scope, node, text)];
  return [
    ...fenceEdits(node, scope, text),
    ...node.children.flatMap((child) =>
      strays.includes(child) ? editsOf(child, scope) : [edit(scope, child, '')],
    ),
  ];
}

/** Puts `opening` in the place of a div's first fence, and takes its last one away. */
function fenceEdits(node: Container, scope: Scope, opening: string): Edit[] {
  const [start, end] = rangeOf(node);
  const text = scope.edition.typed(node);
  const opener = /^.*/.exec(text)![0];
  const closer = node.data?.fence?.closed ? (/:{3,}[ \t]*$/.exec(text.slice(opener.length))?.[0] ?? '') : '';
  const gap = opening && indentedAt(scope.edition.sourceOf(node), start, '\n');
  return [
    edit(scope, node, opening + gap, [start, start + opener.length]),
    edit(scope, node, '', [end - closer.length, end]),
  ];
}

/** The divs that mean something to figlint lose their fences. Any other stays as typed. */
function divEdits(node: Container, scope: Scope): Edit[] {
  const { id, claim, class: classes } = attributesOf(node);
  const last = node.children.at(-1);
  const inside = editsInside(node, scope);
  if (scope.edition.floatOf(node)?.caption && last?.type === 'paragraph' && !last.data?.tableCaption) {
    return [...fenceEdits(node, scope, anchor(id)), before(scope, last, prefixOf(node, scope)), ...inside];
  }
  const title = scope.edition.numberOf(node)?.title;
  if (title && !classes) return [...fenceEdits(node, scope, `${anchor(id)}**${title}**`), ...inside];
  const onlyOurs = !id && (claim ? !classes : hasClass(node, 'figlint-stub'));
  return onlyOurs ? [...fenceEdits(node, scope, ''), ...inside] : inside;
}

/** A local image is linked from the output's folder, and a numbered one shows its caption under it. */
function imageEdit(node: Image, owner: Nodes, scope: Scope): Edit[] {
  const { paper, document } = scope.edition;
  const isLocal = !/^([a-z][a-z\d+.-]+:|\/\/|#)|\{\{</i.test(node.url);
  const folder = node.url.startsWith('/') ? paper.workspace.root : path.dirname(document.source.path);
  const moved = isLocal && folder !== path.dirname(scope.output);
  const prefix = prefixOf(owner, scope);
  const words = node.data?.caption ?? [];
  const inside = words.flatMap((word) => editsOf(word, scope));
  if (!moved && !prefix) return inside;

  const range = words[0] && ([rangeOf(words[0])[0], rangeOf(words.at(-1)!)[1]] as const);
  const caption = range
    ? spliced(scope.edition.sourceOf(node).text, inside, ...range)
    : escapeMarkdown(node.alt ?? '');
  const url = moved
    ? linkTo(path.join(folder, node.url), scope.output).replace(/%25(?=[\da-f]{2})/gi, '%')
    : node.url;
  const target = `${/[\s()]/.test(url) ? `<${url}>` : url}${node.title ? ` ${JSON.stringify(node.title)}` : ''}`;
  if (!prefix) return [edit(scope, node, `![${caption}](${target})`)];
  const { id, 'fig-alt': alt = node.alt ?? '' } = attributesOf(node);
  const picture = `${anchor(id)}![${escapeMarkdown(fillNumbers(alt, paper, String))}](${target})`;
  return [
    edit(
      scope,
      node,
      indentedAt(scope.edition.sourceOf(node), rangeOf(node)[0], `${picture}\n\n${prefix}`) + caption,
    ),
  ];
}

/** `: Words {#tbl-a}` becomes `Table 1: Words`. */
function tableCaptionEdits(node: Nodes & { children: Nodes[] }, table: Nodes, scope: Scope): Edit[] {
  const [start, end] = rangeOf(node);
  const [first, last] = [node.children[0], node.children.at(-1)];
  const opening = anchor(scope.edition.floatOf(table)?.id) + prefixOf(table, scope);
  if (!first || !last) return [edit(scope, node, opening)];
  return [
    edit(scope, node, opening, [start, rangeOf(first)[0]]),
    ...editsInside(node, scope),
    edit(scope, node, '', [rangeOf(last)[1], end]),
  ];
}

function referenceText(node: CrossReference, { edition }: Scope): string {
  return referenceParts(node, edition)
    .map((part) => {
      if (part.kind === 'missing') return `**${escapeMarkdown(part.text)}**`;
      return part.kind === 'number' && part.url ? `[${part.text}](${part.url})` : part.text;
    })
    .join('');
}

/** The changes that resolve a node and all that is in it. What they do not touch stays byte for byte. */
export function editsOf(node: Nodes, scope: Scope): Edit[] {
  const { edition } = scope;
  const figure = edition.figureOf(node);
  const attributes = attributesOf(node);
  switch (node.type) {
    case 'containerDirective':
      return figure ? directiveEdits(node, figure, scope) : divEdits(node, scope);
    case 'crossReference':
      return [edit(scope, node, referenceText(node, scope))];
    case 'shortcode':
      return node.name === 'claim'
        ? [edit(scope, node, escapeMarkdown(liveNumber(node.args, edition.paper)))]
        : [];
    case 'textDirective': {
      const isNumber = attributes.claim && !attributes.id && !attributes.class && node.children.length > 0;
      if (!isNumber) break;
      const [start, end] = rangeOf(node);
      const close = rangeOf(node.children.at(-1)!)[1];
      return [
        edit(scope, node, '', [start, start + 1]),
        ...editsInside(node, scope),
        edit(scope, node, '', [close, end]),
      ];
    }
    case 'math':
    case 'inlineMath': {
      const filled = fillNumbers(scope.edition.typed(node), edition.paper, asTex);
      const number = edition.numberOf(node)?.number;
      return [
        edit(
          scope,
          node,
          number
            ? filled.replace(/(\s*\$\$)(\s*\{[^{}]*\})?\s*$/, ` \\tag{${number}}$1${anchor(attributes.id)}`)
            : filled,
        ),
      ];
    }
    case 'heading': {
      const braces = attributes.id?.startsWith('sec-') && /\{[^{}]*\}(?=[\s#=-]*$)/.exec(edition.typed(node));
      if (!braces) break;
      const start = rangeOf(node)[0] + braces.index;
      const target = edit(scope, node, anchor(attributes.id), [start, start + braces[0].length]);
      return [...editsInside(node, scope), target];
    }
    case 'image':
      return imageEdit(node, node, scope);
    case 'paragraph':
      if (node.data?.tableCaption && edition.numberOf(node)) return tableCaptionEdits(node, node, scope);
  }
  return editsInside(node, scope);
}
