import type { RootContent } from 'mdast';
import { attributesOf } from '../../manuscript/nodes.js';
import { everyNode, type Edition } from '../edition.js';
import { optionOf, textOf } from '../metadata.js';
import { container, text } from '../tree/build.js';
import type { Citations } from './citations.js';

/** Puts the works cited where Pandoc would: into `::: {#refs}`, or else at the end. */
export function withReferenceList(
  body: RootContent[],
  citations: Citations,
  edition: Edition,
): RootContent[] {
  const option = (key: string): unknown => optionOf(edition.paper.project, edition.document, key);
  citations.include([option('nocite')].flat().map(textOf).join(' '));
  const entries = citations.list();
  if (entries.length === 0 || option('suppress-bibliography') === true) return body;

  const list = container('div', 'div', { class: 'figlint-references' }, entries);
  for (const node of body.flatMap(everyNode)) {
    if (node.type !== 'containerDirective' || attributesOf(node).id !== 'refs') continue;
    node.children.push(list);
    return body;
  }
  const last = body.findLast(({ type }) => !['footnoteDefinition', 'definition'].includes(type));
  if (last?.type === 'heading') return [...body, list];
  const title = textOf(option('reference-section-title')) ?? 'References';
  return [...body, { type: 'heading', depth: 2, children: [text(title)] }, list];
}
