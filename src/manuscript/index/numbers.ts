import type { Nodes } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { placeAt } from '../../base/source.js';
import { attributesOf, rangeOf } from '../nodes.js';
import type { Reading } from '../reading.js';
import type { ClaimNumber } from '../types.js';

const known = new WeakMap<Nodes, ClaimNumber>();

function read(reading: Reading, node: Nodes): ClaimNumber | undefined {
  if (node.type === 'shortcode' && node.name === 'claim') {
    const [claim = '', field] = node.args.map((arg) => arg.replace(/^(claim|field)=/, ''));
    return { claim, field, node, place: reading.placeOf(node) };
  }
  const { claim, field } = attributesOf(node);
  if (node.type !== 'textDirective' || claim === undefined) return undefined;
  const [start] = rangeOf(node);
  const end = node.children.length > 0 ? rangeOf(node.children.at(-1)!)[1] : start + 1;
  const typed = { text: toString(node), place: placeAt(reading.sourceOf(node), start + 1, end) };
  return { claim, field, typed, node, place: reading.placeOf(node) };
}

/** The use of a claim's number that a node is, if it is one. */
export function numberOf(reading: Reading, node: Nodes): ClaimNumber | undefined {
  const use = known.get(node) ?? read(reading, node);
  if (use) known.set(node, use);
  return use;
}
