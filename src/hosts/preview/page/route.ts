import { percentDecoded } from '../../../base/url.js';
import { isView, type ViewName } from '../protocol.js';

/** `#/argument/C1`: a view, and a claim, a figure or a line in it. A plain `#fig-c1` leads into the paper. */
export interface Route {
  view: ViewName;
  item?: string;
}

export function currentRoute(): Route {
  const [anchor, view = '', item] = location.hash.slice(1).split('/').map(percentDecoded);
  return !anchor && isView(view) ? { view, item } : { view: 'paper', item: anchor || undefined };
}

/** The element that an item names. `paper.qmd:12` is the block that starts nearest above that line. */
export function elementOf(root: HTMLElement, item: string): HTMLElement | undefined {
  const named = root.querySelector<HTMLElement>(`[data-item="${CSS.escape(item)}"], #${CSS.escape(item)}`);
  const [, file, line] = /^(.*):(\d+)$/.exec(item) ?? [];
  if (named || !file) return named ?? undefined;
  const blocks = [...root.querySelectorAll<HTMLElement>(`[data-file="${CSS.escape(file)}"]`)];
  return blocks.findLast((block) => Number(block.dataset.line) <= Number(line));
}
