import morphdomModule from 'morphdom';

// Its types describe a default export, where the module is the function itself.
const morphdom = morphdomModule as unknown as typeof morphdomModule.default;

const keyOf = (node: Node): string | undefined =>
  node instanceof HTMLElement ? node.dataset.key : undefined;

/** The blocks that are in the window, and where each stands. */
function blocksInSight(root: HTMLElement): [HTMLElement, number][] {
  return [...root.querySelectorAll<HTMLElement>('[data-key]')].flatMap((block): [HTMLElement, number][] => {
    const { top, bottom } = block.getBoundingClientRect();
    return bottom > 60 && top < innerHeight ? [[block, top]] : [];
  });
}

/**
 * Brings `root` to `html` by changing only what differs, so that focus, selection and pictures stay. `settle` restores
 * what the server does not know of. What was being read stays where it was, whatever was added above it.
 */
export function patch(root: HTMLElement, html: string, settle: () => void): void {
  const inSight = scrollY > 0 ? blocksInSight(root) : [];
  const known = new Set([...root.querySelectorAll('[data-key]')].map(keyOf));
  const template = document.createElement('template');
  template.innerHTML = `<div>${html}</div>`;
  morphdom(root, template.content.firstChild!, {
    childrenOnly: true,
    getNodeKey: keyOf,
    onBeforeElUpdated(from, to) {
      if (from.matches('.fl-chain')) to.hidden = from.hidden;
      return !from.isEqualNode(to);
    },
    onBeforeNodeDiscarded: (node) => !(node instanceof Element && node.matches('.fl-live')),
  });
  settle();

  const blocks = new Map(
    [...root.querySelectorAll<HTMLElement>('[data-key]')].map((block) => [keyOf(block), block]),
  );
  const [block, top] = inSight.find(([old]) => blocks.has(keyOf(old))) ?? [];
  if (block) scrollBy(0, blocks.get(keyOf(block))!.getBoundingClientRect().top - top!);
  if (known.size === 0 || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  for (const [key, changed] of blocks) {
    if (known.has(key) || key!.startsWith('at-')) continue;
    changed.animate([{ backgroundColor: 'var(--zone)' }, { backgroundColor: 'transparent' }], 1400);
  }
}
