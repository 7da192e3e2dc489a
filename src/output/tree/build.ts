import type { Properties } from 'hast';
import type { Paragraph, PhrasingContent, RootContent, Strong, Text } from 'mdast';
import type { Attributes, Container } from '../../manuscript/nodes.js';
import type { Edition } from '../edition.js';
import type {} from 'mdast-util-to-hast';

/** What the resolver of one kind of node is given. */
export interface Resolver {
  edition: Edition;
  /** Resolves nodes in turn. */
  all<Node extends RootContent>(nodes: readonly Node[]): Node[];
  /** The link to a drawn file. */
  link(file: string): string;
}

export const text = (value: string): Text => ({ type: 'text', value });

export const strong = (value: string): Strong => ({ type: 'strong', children: [text(value)] });

export function paragraph(children: PhrasingContent[], hName?: string): Paragraph {
  return { type: 'paragraph', children, ...(hName && { data: { hName } }) };
}

/** Of Pandoc's attributes, those that mean the same in HTML. */
export function propertiesOf({ id, class: classes, lang }: Attributes): Properties {
  return { ...(id && { id }), ...(classes && { className: classes.split(' ') }), ...(lang && { lang }) };
}

/** A remark-directive node that remark-rehype turns into the element `hName`. */
export function container(
  name: string,
  hName: string,
  attributes: Attributes,
  children: RootContent[],
): Container {
  return {
    type: 'containerDirective',
    name,
    attributes,
    data: { hName, hProperties: propertiesOf(attributes) },
    children: children as Container['children'],
  };
}

export function div(className: string, children: RootContent[]): Container {
  return container('div', 'div', { class: className }, children);
}

export function span(attributes: Attributes, children: PhrasingContent[]): PhrasingContent {
  const data = { hName: 'span', hProperties: propertiesOf(attributes) };
  return { type: 'textDirective', name: 'span', attributes, data, children };
}
