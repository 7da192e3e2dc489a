import path from 'node:path';
import { launch } from 'puppeteer-core';
import { writeAtomic } from '../../../src/base/files.js';
import { embeddedProgram } from '../../../src/render/browser/embedded.js';
import { findBrowsers, usesSandbox } from '../../../src/render/browser/find.js';
import { fontConfiguration } from '../../../src/render/fonts.js';

/** A bare system has no libraries for the embedded browser, and with no font at all it lays out no text. */
function surroundingsOf({ program, libraries }) {
  const fonts = path.join(path.dirname(program), 'test-fonts.conf');
  writeAtomic(fonts, fontConfiguration(process.env, path.dirname(program)));
  return { LD_LIBRARY_PATH: libraries, FONTCONFIG_FILE: fonts };
}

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
    env: { ...env, ...(embedded && surroundingsOf(embedded)) },
    args: [
      '--disable-background-networking',
      '--disable-gpu',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ...(usesSandbox(env) ? [] : ['--no-sandbox']),
    ],
  });
}
