import path from 'node:path';
import type { Image } from 'mdast';
import { claimIds } from '../attributes.js';
import { percentDecoded } from '../../base/url.js';
import { candidatesFor } from '../includes.js';
import { kindOf } from '../kinds.js';
import { stringsIn } from '../metadata.js';
import { attributesOf } from '../nodes.js';
import type { Around, Reading } from '../reading.js';
import type { Picture } from '../types.js';
import { addFloat } from './floats.js';
import { addLabel, indexPassage } from './inlines.js';

const notAFile = /^(?:[a-z][a-z\d+.-]+:|\/\/|#|$)|\{\{|`|\$\{/i;
const extensions = ['.png', '.pdf', '.svg', '.jpg', '.jpeg', '.eps'];

function fileOf(reading: Reading, image: Image): string | undefined {
  if (notAFile.test(image.url)) return undefined;
  const source = reading.sourceOf(image);
  const names = [percentDecoded(image.url.replace(/[?#].*$/, '')), image.url];
  const folders = ['', ...stringsIn(reading.metadata['resource-path'])];
  const files = names.flatMap((name) =>
    folders.flatMap((folder) => candidatesFor(reading, path.posix.join(folder, name), source)),
  );
  // With no extension, Quarto adds the one that suits the format.
  const completed = files.flatMap((file) =>
    path.extname(file) ? [] : extensions.map((ending) => file + ending),
  );
  return [...new Set([...files, ...completed])].find((file) => reading.workspace.has(file)) ?? files[0];
}

/** An image is a float if it has a float's label or a claim, or else if it has a caption and stands `alone`. */
export function indexImage(reading: Reading, node: Image, around: Around, alone = false): void {
  const { id, claim, width } = attributesOf(node);
  const place = reading.placeOf(node);
  const picture: Picture = { target: node.url, file: fileOf(reading, node), width, place };
  const labelled = reading.floatKinds.includes(kindOf(id));
  const isFloat = labelled || claim !== undefined || (alone && Boolean(node.alt?.trim()));
  reading.index.images.push(picture);
  addLabel(reading, node, around);
  const caption = indexPassage(reading, node.data?.caption ?? [], {
    ...around,
    within: isFloat ? 'caption' : 'other',
  });
  if (!isFloat) return void around.float?.images.push(picture);
  addFloat(reading, node, around, {
    ...(labelled && { id, kind: kindOf(id) }),
    form: 'image',
    claims: claimIds(claim),
    caption,
    images: [picture],
  });
}
