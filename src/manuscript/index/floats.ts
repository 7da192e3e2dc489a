import type { Nodes } from 'mdast';
import type { Around, Reading } from '../reading.js';
import type { Float } from '../types.js';

/** Adds a float to the document, or to the float around it. */
export function addFloat(
  reading: Reading,
  node: Nodes,
  around: Around,
  fields: Partial<Float> & Pick<Float, 'form'>,
): Float {
  const float: Float = {
    ...{ kind: 'fig', claims: [], images: [], subfigures: [], shown: true },
    ...{ node, place: reading.placeOf(node), order: reading.nextOrder() },
    ...fields,
  };
  (around.float?.subfigures ?? reading.index.floats).push(float);
  return float;
}

/** A div with no caption of its own takes that of the one unlabelled figure in it. */
export function absorbOnlyChild(float: Float): void {
  const [only, ...others] = float.subfigures;
  if (!only || others.length > 0 || only.id) return;
  float.caption ??= only.caption;
  float.images.push(...only.images);
  float.claims.push(...only.claims);
  float.subfigures = only.subfigures;
}
