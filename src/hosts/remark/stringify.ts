import type { Heading, Literal, Nodes } from 'mdast';
import { gfmFootnoteToMarkdown } from 'mdast-util-gfm-footnote';
import { gfmStrikethroughToMarkdown } from 'mdast-util-gfm-strikethrough';
import { gfmTableToMarkdown } from 'mdast-util-gfm-table';
import { defaultHandlers, type Handle, type Options } from 'mdast-util-to-markdown';
import { attributesOf, hasClass, type Container } from '../../manuscript/nodes.js';
import { anchor } from '../../output/text/figures.js';

/** Pandoc's `{#id .class key="value"}`, without the keys that were for figlint. */
function attributeText(node: Nodes): string {
  const { id, class: classes, ...pairs } = attributesOf(node);
  const parts = [
    ...(id ? [`#${id}`] : []),
    ...(classes ? classes.split(' ').map((name) => `.${name}`) : []),
    ...Object.entries(pairs).flatMap(([key, value]) =>
      key === 'claim' || key === 'field' ? [] : `${key}=${JSON.stringify(value)}`,
    ),
  ];
  return parts.length > 0 ? `{${parts.join(' ')}}` : '';
}

const asTyped: Handle = ({ value }: Literal) => value;

/** Figures, stubs and placeholders are written as `--to md` writes them. The author's divs keep their fences. */
const container: Handle = (node: Container, parent, state, info) => {
  if (hasClass(node, 'figlint-stub') || hasClass(node, 'figlint-placeholder')) {
    return defaultHandlers.blockquote({ type: 'blockquote', children: node.children }, parent, state, info);
  }
  const children = node.children.flatMap((child): Container['children'] => child.data?.asMarkdown ?? [child]);
  const body = state.containerFlow({ ...node, children }, info);
  if (!node.data?.fence) return [anchor(attributesOf(node).id), body].filter(Boolean).join('\n\n');
  const attributes = attributeText(node);
  return attributes ? `::: ${attributes}\n${body}\n:::` : body;
};

const span: Handle = (node: Extract<Nodes, { type: 'textDirective' }>, _, state, info) => {
  const attributes = hasClass(node, 'figlint-number') ? '' : attributeText(node);
  return attributes
    ? `[${state.containerPhrasing(node, { ...info, before: '[', after: ']' })}]${attributes}`
    : state.containerPhrasing(node, info);
};

/** Teaches remark-stringify the nodes that figlint leaves in the tree. Other directives go to their own handler. */
export function toMarkdownExtension(others: readonly (Options | Options[])[]): Options {
  const orTheirs = (type: 'containerDirective' | 'textDirective', ours: Handle): Handle => {
    const theirs = others.flat().findLast(({ handlers }) => handlers?.[type])?.handlers?.[type];
    return (node: Container, ...rest) =>
      (['figure', 'div', 'span'].includes(node.name) || !theirs ? ours : theirs)(node, ...rest);
  };
  return {
    extensions: [gfmFootnoteToMarkdown(), gfmStrikethroughToMarkdown(), gfmTableToMarkdown()],
    unsafe: [
      { character: '$', inConstruct: 'phrasing' },
      { character: '@', before: '[^\\w]', inConstruct: 'phrasing' },
      { character: '{', after: '\\{<', inConstruct: 'phrasing' },
    ],
    handlers: {
      containerDirective: orTheirs('containerDirective', container),
      textDirective: orTheirs('textDirective', span),
      heading: (node: Heading, ...rest) =>
        `${defaultHandlers.heading(node, ...rest)} ${attributeText(node)}`.trimEnd(),
      yaml: ({ value }: Literal) => `---\n${value}\n---`,
      math: (node) => `$$\n${(node as Literal).value.trim()}\n$$${anchor(attributesOf(node).id)}`,
      inlineMath: ({ value, data }: Literal) => (data?.display ? `$$${value}$$` : `$${value}$`),
      ...{ shortcode: asTyped, citation: asTyped, rawTex: asTyped },
    },
  };
}
