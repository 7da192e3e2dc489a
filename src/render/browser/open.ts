import { once } from 'node:events';
import type {
  Browser,
  CDPSession,
  ConnectionTransport,
  ConnectOptions,
} from 'puppeteer-core/lib/esm/puppeteer/puppeteer-core-browser.js';
import { messageOf } from '../../base/errors.js';
import { BrowserError, DeadlineError, LostError, patience, within } from './faults.js';
import { findBrowsers, nameOf, type BrowserChoice, type BrowserOptions } from './find.js';
import { startProcess } from './process.js';

/** One blank page, cut off from the network. */
export interface Tab {
  session: CDPSession;
  /** Rejects when the page crashes or the browser goes away. */
  lost: Promise<never>;
  close(): Promise<void>;
}

async function connect(options: ConnectOptions): Promise<Browser> {
  // This entry leaves out all that downloads and launches browsers, which is most of the package.
  const { connect } = await import('puppeteer-core/lib/esm/puppeteer/puppeteer-core-browser.js');
  // Figures have deadlines of their own, and a shared browser's other pages are none of our business.
  return connect({ ...options, protocolTimeout: 0, targetFilter: (target) => target.type() === 'browser' });
}

async function openPage(browser: Browser, shared: boolean): Promise<Omit<Tab, 'close'>> {
  const root = await browser.target().createCDPSession();
  const context = shared ? await root.send('Target.createBrowserContext', { disposeOnDetach: true }) : {};
  const { targetId } = await root.send('Target.createTarget', { url: 'about:blank', ...context });
  const { sessionId } = await root.send('Target.attachToTarget', { targetId, flatten: true });
  const session = root.connection()!.session(sessionId)!;
  const lost = new Promise<never>((_, reject) => {
    const lose = (): void => reject(new LostError('The browser stopped while it was drawing.'));
    session.on('Inspector.targetCrashed', lose);
    browser.on('disconnected', lose);
  });
  lost.catch(() => undefined);
  session.on('Fetch.requestPaused', ({ requestId }) => {
    session.send('Fetch.failRequest', { requestId, errorReason: 'BlockedByClient' }).catch(() => undefined);
  });
  await Promise.race([
    lost,
    Promise.all([
      session.send('Inspector.enable'),
      session.send('Fetch.enable'),
      session.send('Emulation.setTimezoneOverride', { timezoneId: 'UTC' }),
    ]),
  ]);
  return { session, lost };
}

async function openRemote(choice: BrowserChoice, seconds: number, stopped: Promise<never>): Promise<Tab> {
  let link: ConnectionTransport | undefined;
  const close = async (): Promise<void> => link?.close();
  try {
    const { transport, opened } = (await import('./socket.js')).socketTransport(choice.location);
    link = transport;
    const opening = opened.then(async () => openPage(await connect({ transport }), true));
    return { ...(await within(seconds, Promise.race([opening, stopped]))), close };
  } catch (error) {
    await close();
    const cause =
      messageOf(error).replaceAll(choice.location, 'the address').replace(/\.$/, '') ||
      'nothing answers there';
    throw new BrowserError(
      `Cannot reach ${nameOf(choice)}: ${cause}. Start it, or unset FIGLINT_BROWSER to let figlint start its own.`,
    );
  }
}

function diagnose(choice: BrowserChoice, error: unknown, printed: string): string {
  const opening = `Cannot start ${nameOf(choice)}`;
  const other = 'Set FIGLINT_BROWSER to the path of another Chrome, Chromium or Edge, or to a ws:// address.';
  if (error instanceof DeadlineError) return `${opening}. ${error.message} ${other}`;
  if (/sandbox|new namespace/i.test(printed)) {
    return (
      `${opening}: this system does not let it set up its sandbox. Install Chrome or Chromium from the ` +
      "system's packages, allow unprivileged user namespaces, or set FIGLINT_BROWSER to a ws:// address. " +
      'For a paper that you trust, FIGLINT_NO_SANDBOX=1 draws without the sandbox.'
    );
  }
  const library = /shared libraries: ([^\s:]+)/.exec(printed)?.[1];
  if (library) return `${opening}: the system lacks the library ${library}. Install it. ${other}`;
  const lines = printed.trim().split('\n');
  const telling = lines.find((line) => /FATAL/.test(line)) ?? lines.at(-1)!;
  const cause = telling.replace(/^\[.*?\]\s*|\.?\s*$/g, '').slice(0, 200) || 'it ended at once';
  return `${opening}: ${cause}. ${other}`;
}

async function openLocal(
  choice: BrowserChoice,
  env: NodeJS.ProcessEnv,
  stopped: Promise<never>,
): Promise<Tab> {
  const child = await startProcess(choice, env);
  try {
    const opening = connect({ transport: child.transport }).then((browser) => openPage(browser, false));
    const page = await within(patience(env), Promise.race([opening, child.ended, stopped]));
    return { ...page, close: async () => void (await child.stop()) };
  } catch (error) {
    throw new BrowserError(diagnose(choice, error, await child.stop()));
  }
}

/** A page in the first browser that starts. `signal` gives up the wait. */
export async function openTab(options: BrowserOptions, signal: AbortSignal): Promise<Tab> {
  const stopped = once(signal, 'abort').then(() => Promise.reject(new Error('The build was stopped.')));
  stopped.catch(() => undefined);
  const faults: string[] = [];
  try {
    for (const choice of findBrowsers(options)) {
      signal.throwIfAborted();
      const opening =
        choice.kind === 'remote'
          ? openRemote(choice, patience(options.env), stopped)
          : openLocal(choice, options.env, stopped);
      const tab = await opening.catch((error: unknown) => void faults.push(messageOf(error)));
      if (tab) return tab;
    }
  } catch (error) {
    faults.push(messageOf(error));
  }
  throw new BrowserError(faults.join('\n'));
}
