import { launch } from 'puppeteer-core';
import { embeddedProgram } from '../../../src/render/browser/embedded.js';
import { findBrowsers, usesSandbox } from '../../../src/render/browser/find.js';

/** The browser that figlint would start, to look at pages in. It can reach loopback and nothing else. */
export async function openBrowser() {
  const { env } = process;
  const [{ kind, location }] = findBrowsers({
    env: { ...env, FIGLINT_BROWSER: env.FIGLINT_BROWSER?.replace(/^wss?:.*/, '') },
  });
  const embedded = kind === 'embedded' ? await embeddedProgram(location, env) : undefined;
  return launch({
    executablePath: embedded?.program ?? location,
    headless: embedded ? 'shell' : true,
    pipe: true,
    env: { ...env, ...(embedded && { LD_LIBRARY_PATH: embedded.libraries, FONTCONFIG_PATH: '/etc/fonts' }) },
    args: [
      '--disable-background-networking',
      '--disable-gpu',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ...(usesSandbox(env) ? [] : ['--no-sandbox']),
    ],
  });
}
