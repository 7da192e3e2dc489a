import type { Heading, PhrasingContent, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { capitalise } from '../../base/words.js';
import { attributesOf, hasClass, type Container } from '../../manuscript/nodes.js';
import { container, div, paragraph, propertiesOf, span, strong, text, type Resolver } from './build.js';

declare module 'mdast' {
  interface Data {
    /** What Markdown has in the place of a node that only HTML needs. */
    asMarkdown?: Heading[];
  }
}

/** What opens a stub in every output. */
export const stubMark = '[Stub]';

function markedAsStub(children: RootContent[]): RootContent[] {
  const [first, ...rest] = children;
  if (toString(first).startsWith(stubMark)) return children;
  if (first?.type !== 'paragraph') return [paragraph([strong(stubMark)]), ...children];
  return [{ ...first, children: [strong(stubMark), text(' '), ...first.children] }, ...rest];
}

/** A callout or a theorem opens with its kind or number, and the title that its first heading gives. */
function titled(node: Container, kind: string | undefined, { edition, all }: Resolver): RootContent[] {
  const [first, ...rest] = node.children;
  const { title, name = title } = attributesOf(node);
  const heading = !name && first?.type === 'heading' ? first : undefined;
  const own = all(heading?.children ?? (name ? edition.inlines(name) : []));
  const number = edition.numberOf(node)?.title;
  const words: PhrasingContent[] = number ? [text(own.length > 0 ? `${number}: ` : number), ...own] : own;
  const children = words.length > 0 ? words : [text(capitalise(kind ?? ''))];
  const opening = div('figlint-title', [paragraph([{ type: 'strong', children }])]);
  if (!number) opening.data!.asMarkdown = heading ? [{ ...heading, children: own }] : [];
  return [opening, ...all(heading ? rest : node.children)];
}

export function fencedDiv(node: Container, resolver: Resolver): Container {
  const attributes = attributesOf(node);
  const callout = /(?:^| )callout-(\w+)/.exec(attributes.class ?? '')?.[1];
  const children =
    callout || resolver.edition.numberOf(node)
      ? titled(node, callout, resolver)
      : resolver.all(node.children);
  const resolved = container(
    'div',
    'div',
    attributes,
    hasClass(node, 'figlint-stub') ? markedAsStub(children) : children,
  );
  return { ...node, ...resolved, data: { ...node.data, ...resolved.data } };
}

export function heading(node: Heading, numbered: boolean, { edition, all }: Resolver): Heading {
  const number = numbered ? edition.numberOf(node)?.number : undefined;
  const before = number ? [span({ class: 'figlint-number' }, [text(number)]), text(' ')] : [];
  const hProperties = { ...propertiesOf(attributesOf(node)), ...node.data?.hProperties };
  return { ...node, children: [...before, ...all(node.children)], data: { ...node.data, hProperties } };
}
