import { FiglintError } from '../base/errors.js';
import { DeadlineError, patience, within } from './browser/faults.js';
import type { BrowserOptions } from './browser/find.js';
import type { Studio } from './studio.js';

export interface Renderer {
  /** Starts the browser ahead of need. A failure shows when a figure is drawn. */
  warm(): void;
  /** Runs `work` on the drawing page, in its turn and against the deadline. */
  use<T>(work: (studio: Studio) => Promise<T>): Promise<T>;
  /** Ends the browser, or leaves a shared one. The renderer draws nothing afterwards. */
  close(): Promise<void>;
}

/** One browser with one page, started when it is first needed and kept until `close`. */
export function createRenderer(options: BrowserOptions): Renderer {
  let opening: Promise<Studio> | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let closed = false;

  function open(): Promise<Studio> {
    if (closed) return Promise.reject(new FiglintError('The build was stopped.'));
    return (opening ??= import('./studio.js').then(({ openStudio }) => openStudio(options)));
  }

  async function discard(): Promise<void> {
    const old = opening;
    opening = undefined;
    await (await old?.catch(() => undefined))?.tab.close();
  }

  async function attempt<T>(work: (studio: Studio) => Promise<T>, restarts: number): Promise<T> {
    const studio = await open().catch((error: unknown) => {
      opening = undefined;
      throw error;
    });
    try {
      return await within(patience(options.env), Promise.race([studio.tab.lost, work(studio)]));
    } catch (error) {
      const lost = studio.isLost(error);
      if (lost || error instanceof DeadlineError) await discard();
      if (!lost) throw error;
      if (restarts > 0) return attempt(work, restarts - 1);
      throw new FiglintError('The browser stopped while it was drawing, and again after a restart.');
    }
  }

  return {
    warm: () => void open().catch(() => undefined),
    use(work) {
      const turn = queue.then(() => attempt(work, 1));
      queue = turn.catch(() => undefined);
      return turn;
    },
    close() {
      closed = true;
      return discard();
    },
  };
}
