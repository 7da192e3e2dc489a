import { viewTitles, type Update, type View, type ViewName } from '../protocol.js';
import { showCharts } from './charts.js';
import { choices, choose, showChoices } from './choices.js';
import { onKey } from './keys.js';
import { patch } from './patch.js';
import { currentRoute, elementOf } from './route.js';

const find = (selector: string): HTMLElement => document.querySelector(selector)!;
const [main, tally, faults, connection] = ['main', '.fl-tally', '.fl-faults', '.fl-connection'].map(find) as [
  HTMLElement,
  HTMLElement,
  HTMLElement,
  HTMLElement,
];

let latest: Update | undefined;
let shown: { view: ViewName; revision: string } | undefined;
/** Whether the address names something that has yet to be brought into sight. */
let seeking = true;
let requests = 0;
const scrolls = new Map<ViewName, number>();

/** Restores what only the page knows: the controls, the chosen claim and the interactive charts. */
function settle(): void {
  const { view, item } = currentRoute();
  showChoices();
  for (const branch of main.querySelectorAll<HTMLElement>('.fl-branch')) {
    const isChosen = view === 'argument' && branch.dataset.item === item;
    branch.querySelector('.fl-claim')!.setAttribute('aria-expanded', String(isChosen));
    branch.querySelector<HTMLElement>('.fl-chain')!.hidden = !isChosen;
  }
  showCharts(main, choices.drawing === 'live');
}

async function seek(item: string | undefined): Promise<void> {
  seeking = false;
  const target = item && elementOf(main, item);
  if (!target) return;
  // Pictures that are still to come would push it down.
  await Promise.allSettled([...main.querySelectorAll('img')].map((image) => image.decode()));
  const focus = target.querySelector<HTMLElement>('.fl-claim') ?? target;
  if (focus.tabIndex < 0) focus.tabIndex = -1;
  focus.focus({ preventScroll: true });
  target.scrollIntoView({ block: 'start' });
}

async function fetchView(view: ViewName): Promise<View | string> {
  try {
    const response = await fetch(`/view/${view}`);
    return response.ok ? ((await response.json()) as View) : await response.text();
  } catch {
    return 'The preview has stopped. Start `figlint preview` again, and this page will follow.';
  }
}

function showView(view: ViewName, { html, title, revision }: View): void {
  document.title = `${viewTitles[view]} · ${title}`;
  if (shown?.view === view) patch(main, html, settle);
  else {
    if (shown) scrolls.set(shown.view, scrollY);
    showCharts(main, false);
    main.innerHTML = html;
    settle();
    scrollTo(0, scrolls.get(view) ?? 0);
  }
  shown = { view, revision };
  Object.assign(main.dataset, shown);
}

async function refresh(): Promise<void> {
  const { view, item } = currentRoute();
  const request = ++requests;
  for (const tab of document.querySelectorAll<HTMLElement>('nav [data-view]')) {
    if (tab.dataset.view === view) tab.setAttribute('aria-current', 'page');
    else tab.removeAttribute('aria-current');
  }
  if (!latest?.revision) return;
  if (shown?.view !== view || shown.revision !== latest.revision) {
    const answer = await fetchView(view);
    if (request !== requests) return;
    if (typeof answer === 'string') {
      return faults.replaceChildren(Object.assign(document.createElement('p'), { textContent: answer }));
    }
    showView(view, answer);
  }
  settle();
  if (seeking) await seek(item);
}

function showConnection(state: 'live' | 'lost'): void {
  document.documentElement.dataset.connection = state;
  connection.textContent = state === 'live' ? 'Live' : 'Not connected';
}

function listen(): EventSource {
  const events = new EventSource('/events');
  events.onopen = () => showConnection('live');
  events.onerror = () => showConnection('lost');
  events.onmessage = ({ data }: MessageEvent<string>) => {
    latest = JSON.parse(data) as Update;
    patch(tally, latest.tally, showChoices);
    faults.innerHTML = latest.faults;
    if (!latest.revision && !shown) main.replaceChildren();
    void refresh();
  };
  return events;
}

// A browser has only six connections for one address, so a tab in the background gives up its own.
let events = listen();
document.addEventListener('visibilitychange', () => {
  events.close();
  if (!document.hidden) events = listen();
});

document.addEventListener('keydown', onKey);
document.addEventListener('change', ({ target }) => {
  if (!(target instanceof HTMLInputElement)) return;
  choose(target.name, target.type === 'checkbox' ? String(target.checked) : target.value);
  settle();
});
main.addEventListener('click', ({ target }) => {
  const claim = (target as Element).closest<HTMLElement>('.fl-claim');
  if (!claim) return;
  const id = claim.closest<HTMLElement>('.fl-branch')!.dataset.item!;
  const { top } = claim.getBoundingClientRect();
  history.replaceState(
    null,
    '',
    currentRoute().item === id ? '#/argument' : `#/argument/${encodeURIComponent(id)}`,
  );
  settle();
  scrollBy(0, claim.getBoundingClientRect().top - top);
});
addEventListener('hashchange', () => {
  seeking = true;
  void refresh();
});
void refresh();
