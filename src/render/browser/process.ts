import { spawn, type ChildProcess } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Readable, Writable } from 'node:stream';
import type { ConnectionTransport } from 'puppeteer-core';
import { fontConfiguration } from '../fonts.js';
import { embeddedProgram } from './embedded.js';
import { usesSandbox, type BrowserChoice } from './find.js';
import { beforeExit, scratchFolder } from './scratch.js';

/** A browser that figlint started. It talks over a pipe, so it opens no port and dies with its parent. */
export interface BrowserProcess {
  transport: ConnectionTransport;
  /** Rejects when it ends. */
  ended: Promise<never>;
  /** The end of what it has printed, once it has stopped. */
  stop(): Promise<string>;
}

const flags = [
  '--headless',
  '--remote-debugging-pipe',
  '--no-startup-window',
  '--no-first-run',
  '--no-default-browser-check',
  '--no-pings',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-sync',
  '--disable-breakpad',
  '--disable-crash-reporter',
  '--disable-default-apps',
  '--disable-extensions',
  '--disable-dev-shm-usage',
  '--disable-background-timer-throttling',
  '--disable-renderer-backgrounding',
  '--disable-gpu',
  '--enable-unsafe-swiftshader',
  '--disable-lcd-text',
  '--font-render-hinting=none',
  '--force-color-profile=srgb',
  '--hide-scrollbars',
  '--mute-audio',
  '--password-store=basic',
  '--use-mock-keychain',
  '--lang=en-US',
];

/** Chromium's pipe carries JSON messages, each ended by a zero byte. */
function pipeTransport(child: ChildProcess): ConnectionTransport {
  const [input, output] = [child.stdio[3] as Writable, child.stdio[4] as Readable];
  const transport: ConnectionTransport = {
    send: (message) => void input.write(`${message}\0`),
    close: () => void input.end(),
  };
  let unfinished = '';
  output.setEncoding('utf8').on('data', (text: string) => {
    const messages = text.split('\0');
    messages[0] = unfinished + messages[0];
    unfinished = messages.pop()!;
    // Puppeteer expects each message in a turn of its own.
    for (const message of messages) setImmediate(() => transport.onmessage?.(message));
  });
  const closed = (): void => void setImmediate(() => transport.onclose?.());
  input.on('error', closed);
  output.on('error', closed).on('close', closed);
  child.on('error', closed);
  return transport;
}

function killTree(child: ChildProcess): void {
  try {
    if (process.platform === 'win32') child.kill();
    else if (child.pid) process.kill(-child.pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

export async function startProcess(choice: BrowserChoice, env: NodeJS.ProcessEnv): Promise<BrowserProcess> {
  const embedded = choice.kind === 'embedded' ? await embeddedProgram(choice.location, env) : undefined;
  const profile = scratchFolder(os.tmpdir());
  const surroundings: NodeJS.ProcessEnv = { ...env, TZ: 'UTC' };
  // Chrome will not start where the path of its socket would pass 108 bytes.
  if (process.platform === 'linux' && Buffer.byteLength(env.TMPDIR ?? '') > 55) surroundings.TMPDIR = '/tmp';
  if (embedded) {
    surroundings.LD_LIBRARY_PATH = [embedded.libraries, env.LD_LIBRARY_PATH].filter(Boolean).join(':');
    surroundings.FONTCONFIG_FILE = path.join(profile.path, 'fonts.conf');
    fs.writeFileSync(surroundings.FONTCONFIG_FILE, fontConfiguration(env, path.dirname(embedded.program)));
  }
  const child = spawn(
    embedded?.program ?? choice.location,
    [...flags, ...(usesSandbox(env) ? [] : ['--no-sandbox']), `--user-data-dir=${profile.path}`],
    {
      env: surroundings,
      stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
      detached: process.platform !== 'win32',
      windowsHide: true,
    },
  );
  const kill = beforeExit(() => killTree(child));
  let printed = '';
  child.stderr!.setEncoding('utf8').on('data', (text: string) => (printed = (printed + text).slice(-8000)));
  child.on('error', (error) => (printed += error.message));
  const ended = new Promise<never>((_, reject) => child.on('exit', reject).on('error', reject));
  const over = ended.catch(() => undefined);
  return {
    transport: pipeTransport(child),
    ended,
    async stop() {
      kill();
      await over;
      for (const stream of child.stdio) stream?.destroy();
      profile.remove();
      return printed;
    },
  };
}
