import type { Nodes } from 'mdast';
import { readYaml, type YamlBlock } from '../../base/yaml.js';
import { claimIds } from '../attributes.js';
import { attributesOf, rangeOf, type Attributes, type Container } from '../nodes.js';
import type { Around, Reading } from '../reading.js';
import { isSpec } from '../syntax/divs.js';
import type { Directive } from '../types.js';
import { isBareSpec, reportDirective } from './directive-faults.js';
import { indexPassage, isComment } from './inlines.js';

export function directiveId({ id, claim }: Attributes): string {
  return id || ['fig', ...claimIds(claim)].join('-').toLowerCase();
}

function yamlOf(reading: Reading, node: Nodes): YamlBlock {
  const source = reading.sourceOf(node);
  const [start, end] = rangeOf(node);
  const typed = source.text.slice(start, end);
  const from = start + typed.search(/[\r\n]|$/);
  const to = Math.max(from, start + typed.search(/[^\r\n]*$/));
  // Quotation marks to the left of the block become spaces, which keeps every offset.
  const body = source.text.slice(from, to).replace(/^[ >]+/gm, (margin) => ' '.repeat(margin.length));
  const quoted = body !== source.text.slice(from, to);
  return readYaml(
    quoted ? { ...source, text: source.text.slice(0, from) + body } : source,
    reading.workspace.limits,
    from,
    to,
  );
}

/** Indexes a directive, and gives the blocks in its body that are neither spec nor caption. */
export function indexDirective(reading: Reading, node: Container, around: Around): Nodes[] {
  const { id: given, claim, class: classes, ...attributes } = attributesOf(node);
  const others = classes?.split(' ').filter((name) => name !== 'figure') ?? [];
  if (others.length > 0) attributes.class = others.join(' ');
  const id = directiveId({ id: given ?? '', claim: claim ?? '' });

  const spec = node.children.find(isSpec);
  const rest = node.children.filter((child) => child !== spec && !isComment(child));
  const [lone] = rest;
  // Where it is unclear which paragraph is meant, none is taken out of the author's text.
  const isCaption =
    rest.length === 1 &&
    lone?.type === 'paragraph' &&
    !node.data?.fence?.contested &&
    !isBareSpec(reading, lone) &&
    !lone.children.some((child) => child.type === 'image');
  const directive: Directive = {
    id,
    claims: claimIds(claim),
    attributes,
    yaml: spec && yamlOf(reading, spec),
    caption: isCaption ? indexPassage(reading, lone.children, { ...around, within: 'caption' }) : undefined,
    node,
    strays: node.children.filter((child) => child !== spec && !(isCaption && child === lone)),
    place: reading.placeOf(node),
    order: reading.nextOrder(),
  };
  reading.index.directives.push(directive);
  const loose = !given && directive.claims.length === 0;
  reading.index.labels.push({ id, place: directive.place, loose, condition: around.condition || undefined });
  reportDirective(reading, directive, node);
  return directive.strays;
}
