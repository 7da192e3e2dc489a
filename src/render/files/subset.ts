import fs from 'node:fs';
import { dependencyFile } from '../../base/package.js';
import { fontFile } from '../fonts.js';
import type { Face } from '../page/protocol.js';

/** HarfBuzz's C interface, in which each object is an address in its memory. */
type Subsetter = { memory: WebAssembly.Memory } & Record<
  | 'malloc'
  | 'hb_blob_create'
  | 'hb_blob_destroy'
  | 'hb_blob_get_data'
  | 'hb_blob_get_length'
  | 'hb_face_create'
  | 'hb_face_destroy'
  | 'hb_face_reference_blob'
  | 'hb_set_add'
  | 'hb_subset_input_create_or_fail'
  | 'hb_subset_input_destroy'
  | 'hb_subset_input_set_flags'
  | 'hb_subset_input_unicode_set'
  | 'hb_subset_or_fail',
  (...values: number[]) => number
>;

const readOnly = 1;
const noHinting = 1;

const wasm = new WebAssembly.Module(fs.readFileSync(dependencyFile('harfbuzzjs/dist/harfbuzz-subset.wasm')));
const hb = new WebAssembly.Instance(wasm).exports as Subsetter;
const faces = new Map<string, number>();

function load(face: Face): number {
  const name = JSON.stringify(face);
  if (!faces.has(name)) {
    const bytes = fs.readFileSync(fontFile(face));
    const address = hb.malloc(bytes.length);
    new Uint8Array(hb.memory.buffer).set(bytes, address);
    faces.set(name, hb.hb_face_create(hb.hb_blob_create(address, bytes.length, readOnly, 0, 0), 0));
  }
  return faces.get(name)!;
}

/** A TrueType font with only these characters of a face. */
export function subsetFont(face: Face, codePoints: readonly number[]): Buffer {
  const input = hb.hb_subset_input_create_or_fail();
  hb.hb_subset_input_set_flags(input, noHinting);
  for (const codePoint of codePoints) hb.hb_set_add(hb.hb_subset_input_unicode_set(input), codePoint);
  const subset = hb.hb_subset_or_fail(load(face), input);
  const blob = hb.hb_face_reference_blob(subset);
  const start = hb.hb_blob_get_data(blob, 0);
  const bytes = Buffer.from(hb.memory.buffer.slice(start, start + hb.hb_blob_get_length(blob)));
  hb.hb_blob_destroy(blob);
  hb.hb_face_destroy(subset);
  hb.hb_subset_input_destroy(input);
  return bytes;
}
