import { isRecord } from '../../base/yaml.js';
import { hasOwnData, type RawFigure } from '../parts/raw.js';
import { authorText, mapText } from '../parts/text.js';
import type { Json, Pen } from '../scene.js';
import type { Painted } from './paint.js';
import type { Sheet } from './sheet.js';

/** `over` on top of `under`, key by key. Lists are replaced whole. */
export function merged(under: unknown, over: Json): Json {
  const base = isRecord(under) ? under : {};
  const changed = Object.entries(over).map(([key, value]) => [
    key,
    isRecord(value) ? merged(base[key], value) : value,
  ]);
  return { ...base, ...Object.fromEntries(changed) };
}

const textKeys = new Set(['text', 'name', 'ticktext']);

/** An author's JSON as the page takes it: TeX is marked, a title may be bare text, and tags are left to Plotly. */
export function readied<Value>(value: Value, key = ''): Value {
  if (typeof value === 'string' && key === 'title') return readied({ text: value }) as Value;
  if (typeof value === 'string' && textKeys.has(key))
    return mapText(authorText(value), String, (tex) => `\\(${tex}\\)`) as Value;
  if (Array.isArray(value)) return value.map((item: unknown) => readied(item, key)) as Value;
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, readied(item, name)]),
  ) as Value;
}

/** An author's traces in the paper's colours and line widths, wherever they set none of their own. */
export function inHouseStyle(data: Json[], pen: Pen): Json[] {
  const { palette } = pen.style.theme;
  return data.map((trace, index) => {
    const type = String(trace.type ?? 'scatter');
    if (!/^(scatter.*|bar|box|violin|histogram)$/.test(type)) return trace;
    const own = [trace.line, trace.marker].find(
      (part) => isRecord(part) && typeof part.color === 'string',
    ) as Json | undefined;
    const color = own?.color ?? palette[index % palette.length];
    const lined = { line: { color, width: pen.lines.thick }, marker: { color, size: pen.sizes.tick * 0.5 } };
    return merged(type === 'bar' || type === 'histogram' ? { marker: { color } } : lined, trace);
  });
}

export const listKeys = ['annotations', 'shapes', 'images'];

export function arrowStyle(pen: Pen): Json {
  return { arrowcolor: pen.style.theme.ink, arrowwidth: pen.lines.thin * 1.5, arrowhead: 2 };
}

/** Keys by which an author takes over the choice of ticks. */
const tickKeys = [
  'dtick',
  'nticks',
  'tick0',
  'tickformat',
  'tickvals',
  'tickmode',
  'tickprefix',
  'ticksuffix',
];

function mergeAxis(own: Json, raw: Json, title: Json | undefined): Json {
  const given = { ...raw };
  // The layout has heeded these already.
  if (own.type !== 'linear' || given.type !== 'log') delete given.type;
  if (raw.autorange === 'reversed') delete given.autorange;
  if (Array.isArray(raw.range) && raw.range.includes(null)) delete given.range;
  if (title && isRecord(raw.title)) {
    const { text = title.text, font = {} } = raw.title;
    Object.assign(title, merged(title, { text, font }));
    delete given.title;
  }
  const kept = { ...own };
  if (tickKeys.some((key) => key in raw))
    for (const key of ['tickmode', 'tickvals', 'ticktext']) delete kept[key];
  if ('type' in given) for (const key of ['tickmode', 'tickvals', 'ticktext', 'range']) delete kept[key];
  return merged(kept, given);
}

/** Merges an author's JSON over a panel. There, `xaxis`, `yaxis`, `x` and `y` mean that panel's own. */
export function mergeRaw(
  sheet: Sheet,
  raw: RawFigure,
  { traces, suffixes, titles }: Painted,
  pen: Pen,
): void {
  const { data, layout } = readied(raw);
  const [first = ''] = suffixes;
  data.forEach((trace, index) => {
    const own = traces[index];
    if (hasOwnData(trace))
      sheet.add({ xaxis: `x${first}`, yaxis: `y${first}`, ...inHouseStyle(data, pen)[index] });
    else if (own !== undefined) Object.assign(sheet.data[own]!, merged(sheet.data[own], trace));
  });

  const ownRef = (ref: unknown, axis: string): unknown =>
    String(ref ?? axis).replace(/^[xy](?!\d)/, `$&${first}`);
  for (const [key, value] of Object.entries(layout)) {
    if ((key === 'xaxis' || key === 'yaxis') && isRecord(value)) {
      for (const suffix of suffixes)
        sheet.layout[key + suffix] = mergeAxis(sheet.layout[key + suffix] as Json, value, titles[key]);
    } else if (listKeys.includes(key) && Array.isArray(value)) {
      const items = value.filter(isRecord);
      sheet.append(
        key,
        items.map((item) =>
          key === 'images'
            ? item
            : {
                ...(key === 'annotations' && arrowStyle(pen)),
                ...item,
                xref: ownRef(item.xref, 'x'),
                yref: ownRef(item.yref, 'y'),
              },
        ),
      );
    } else {
      sheet.override({ [key]: value });
    }
  }
}
