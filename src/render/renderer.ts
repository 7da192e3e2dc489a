import { BrowserError, DeadlineError, LostError, patience, within } from './browser/faults.js';
import type { BrowserOptions } from './browser/find.js';
import type { Studio } from './studio.js';

export interface Renderer {
  /** Starts the browser ahead of need, and resolves once it is on its way. A failure shows when a figure is drawn. */
  warm(): Promise<void>;
  /** The same, before Node turns to long work: it waits a moment, until the page can get ready by itself. */
  headStart(): Promise<void>;
  /** Runs `work` on the drawing page, in its turn and against the deadline. */
  use<T>(work: (studio: Studio) => Promise<T>): Promise<T>;
  /** Ends the browser, or leaves a shared one. The renderer draws nothing afterwards. */
  close(): Promise<void>;
}

/** One browser with one page, started when it is first needed and kept until `close`. */
export function createRenderer(options: BrowserOptions): Renderer {
  let opening: Promise<Studio> | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  const closing = new AbortController();

  function open(): Promise<Studio> {
    if (closing.signal.aborted) return Promise.reject(new BrowserError('The build was stopped.'));
    return (opening ??= import('./studio.js').then(({ openStudio }) => openStudio(options, closing.signal)));
  }

  async function discard(): Promise<void> {
    const old = opening;
    opening = undefined;
    await (await old?.catch(() => undefined))?.tab.close();
  }

  async function attempt<T>(work: (studio: Studio) => Promise<T>, restarts: number): Promise<T> {
    let studio: Studio | undefined;
    try {
      studio = await open();
      return await within(patience(options.env), Promise.race([studio.tab.lost, work(studio)]));
    } catch (error) {
      const lost = error instanceof LostError || studio?.tab.session.detached;
      if (lost || error instanceof DeadlineError) await discard();
      if (!lost) throw error;
      if (restarts > 0) return attempt(work, restarts - 1);
      throw new LostError('The browser stopped while it was drawing, and again after a restart.');
    }
  }

  return {
    async warm() {
      open().catch(() => undefined);
      await import('./studio.js');
      await new Promise(setImmediate);
    },
    async headStart() {
      const ready = open().then((studio) => studio.rehearse());
      await within(1, ready).catch(() => undefined);
    },
    use(work) {
      const turn = queue.then(() => attempt(work, 1));
      // Work that is waiting shares one failure to start. Work that comes later gets a new try.
      const settled = turn.catch((error: unknown) => {
        if (error instanceof BrowserError && queue === settled) opening = undefined;
      });
      queue = settled;
      return turn;
    },
    close() {
      closing.abort();
      return discard();
    },
  };
}
