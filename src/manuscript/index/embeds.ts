import type { Code, Nodes } from 'mdast';
import { FiglintError } from '../../base/errors.js';
import type { Shortcode } from '../nodes.js';
import type { Around } from '../reading.js';
import type { Walk } from './blocks.js';
import { cellOptions, isCell } from './cell-options.js';
import { indexCell, textOf } from './cells.js';

function cellsIn(node: Nodes): Code[] {
  if (node.type === 'code') return isCell(node) ? [node] : [];
  return 'children' in node ? node.children.flatMap(cellsIn) : [];
}

/** `{{< embed notebook.ipynb#fig-a >}}` brings in that cell's output, or with no `#` every cell's. */
export function indexEmbed({ reading, includes }: Walk, embed: Shortcode, around: Around): void {
  const [file = '', wanted] = embed.args[0]!.split('#');
  const names = wanted?.split(',');
  const place = reading.placeOf(embed);
  const { labels } = reading.index;
  labels.push(...(names ?? []).map((id) => ({ id, place, loose: true, numbered: true })));

  let cells: Code[];
  try {
    const notebook = includes.embedded(file, embed);
    cells = notebook ? cellsIn(notebook) : [];
  } catch (error) {
    // Saved outputs can make a notebook far larger than any manuscript. Only its captions go unread.
    if (!(error instanceof FiglintError)) throw error;
    reading.index.complete &&= names?.every((name) => name.includes('-')) ?? false;
    return;
  }
  const all = cells.map((cell) => ({ cell, options: cellOptions(cell, reading.sourceOf(cell)) }));
  const chosen = all.filter(({ options }) => names?.includes(textOf(options, 'label') ?? '') ?? true);
  // A name may also be a cell's id or tag, and so stand for any label of the notebook.
  for (const { options } of chosen.length > 0 ? [] : all) {
    labels.push({ id: textOf(options, 'label') ?? '', place, loose: true, numbered: true });
  }
  for (const { cell, options } of chosen) {
    const first = labels.length;
    const float = indexCell(reading, cell, around, options);
    if (float) Object.assign(float, { form: 'embed', node: embed, place });
    for (const label of labels.slice(first)) label.place = place;
  }
}
