import type { Code } from 'mdast';
import { placeAt } from '../../base/source.js';
import { claimIds } from '../attributes.js';
import { kindOf } from '../kinds.js';
import type { Around, Reading } from '../reading.js';
import type { Float } from '../types.js';
import { cellOptions, type CellOptions } from './cell-options.js';
import { addFloat } from './floats.js';
import { indexMentions, indexQuoted } from './inlines.js';

export const textOf = (options: CellOptions, key: string): string | undefined =>
  options.get(key)?.values()[0]?.text.trim();

/** One caption for each item of an option. */
function captionsOf(reading: Reading, options: CellOptions, key: string, around: Around): Float['caption'][] {
  const values = options.get(key)?.values();
  if (!values || /^(true|false)$/i.test(values[0]?.text ?? '')) return [];
  if (values.length === 0) return ['computed'];
  return values.map((value) => indexQuoted(reading, value, { ...around, within: 'caption' }));
}

/** Whether a cell prints its output, where its options settle that. */
function isShown(options: CellOptions): boolean | undefined {
  const switches = ['include', 'eval', 'output', 'fig-show', 'fig-keep'].filter((key) => options.has(key));
  const values = switches.map((key) => textOf(options, key) ?? '');
  if (values.some((value) => /^(false|f|no|hide|none)$/i.test(value))) return false;
  return values.every((value) => /^(true|t|yes|asis|hold|last|all|high|first)$/i.test(value)) || undefined;
}

function indexOutput(reading: Reading, node: Code, options: CellOptions, around: Around): Float | undefined {
  const label = textOf(options, 'label');
  // A cell that repeats the label of the div around it is that float's content, and no second float.
  const id = reading.floatKinds.includes(kindOf(label)) && label !== around.float?.id ? label : undefined;
  const shown = isShown(options);
  const claims =
    options
      .get('claim')
      ?.values()
      .flatMap(({ text }) => claimIds(text)) ?? [];
  if (label) {
    const place = placeAt(reading.sourceOf(node), options.get('label')!.start);
    const loose = !shown || !id;
    reading.index.labels.push({
      id: label,
      place,
      numbered: true,
      loose,
      condition: around.condition || undefined,
    });
  }
  const kind = id ? kindOf(id) : options.has('tbl-cap') && !options.has('fig-cap') ? 'tbl' : 'fig';
  const key = [kind, 'fig', 'tbl'].find((prefix) => options.has(`${prefix}-cap`)) ?? kind;
  if (!id && claims.length === 0 && (shown === false || !options.has(`${key}-cap`))) return undefined;
  if (shown === false) return addFloat(reading, node, around, { id, kind, form: 'cell', claims, shown });

  const captions = captionsOf(reading, options, `${key}-cap`, around);
  const parts = captions.length > 1 ? captions : captionsOf(reading, options, `${key}-subcap`, around);
  const inCode = captions.length > 1 || (kind !== 'fig' && /caption|title/.test(node.value));
  const caption = captions.length === 1 ? captions[0] : inCode ? 'computed' : undefined;
  if (!id && !caption && claims.length === 0) return undefined;
  const float = addFloat(reading, node, around, { id, kind, form: 'cell', claims, caption });
  parts.forEach((part, index) => {
    addFloat(
      reading,
      node,
      { ...around, float },
      { id: id && `${id}-${index + 1}`, kind, form: 'cell', caption: part },
    );
  });
  return float;
}

/** Indexes a cell's label and captions, and gives the float that it prints. */
export function indexCell(
  reading: Reading,
  node: Code,
  around: Around,
  options = cellOptions(node, reading.sourceOf(node)),
): Float | undefined {
  const listing = options.get('lst-label');
  if (listing) {
    const place = placeAt(reading.sourceOf(node), listing.start);
    reading.index.labels.push({ id: textOf(options, 'lst-label') ?? '', place, loose: true });
  }
  const float = indexOutput(reading, node, options, around);
  const computed = float?.caption === 'computed';
  const code = node.value.replace(computed ? /^\s*#(?!\|).*/gm : /^[ \t]*(?:#|\/\/|%%).*/gm, '');
  if (isShown(options) !== false || /<-|=/.test(code))
    indexMentions(reading, node, computed ? `${node.meta} ${code}` : code, around);
  return float;
}
