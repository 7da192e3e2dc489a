import path from 'node:path';
import { FiglintError } from '../../base/errors.js';
import { isFile } from '../../base/files.js';
import { embeddedArchives } from './embedded.js';

export interface BrowserOptions {
  env: NodeJS.ProcessEnv;
  /** A path or a `ws://` address, from a flag. It wins over `FIGLINT_BROWSER`. */
  browser?: string;
}

export interface BrowserChoice {
  kind: 'remote' | 'given' | 'installed' | 'embedded';
  /** An address, a program, or the folder of the embedded browser's archives. */
  location: string;
}

const commands = [
  'google-chrome-stable',
  'google-chrome',
  'chromium',
  'chromium-browser',
  'microsoft-edge-stable',
  'microsoft-edge',
];

function onPath(command: string, env: NodeJS.ProcessEnv): string[] {
  // A relative entry would let the paper's own folder supply the program.
  const folders = (env.PATH ?? env.Path ?? '')
    .split(path.delimiter)
    .filter((entry) => path.isAbsolute(entry));
  return folders.flatMap((folder) => [command, `${command}.exe`].map((name) => path.join(folder, name)));
}

function usualPlaces(env: NodeJS.ProcessEnv): string[] {
  const under = (roots: (string | undefined)[], programs: string[][]): string[] =>
    programs.flatMap((parts) => roots.flatMap((root) => (root ? [path.join(root, ...parts)] : [])));
  if (process.platform === 'darwin') {
    return under(
      ['/Applications', env.HOME && path.join(env.HOME, 'Applications')],
      ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((app) => [`${app}.app`, 'Contents', 'MacOS', app]),
    );
  }
  if (process.platform === 'win32') {
    return under(
      [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA],
      [
        ['Google', 'Chrome', 'Application', 'chrome.exe'],
        ['Chromium', 'Application', 'chrome.exe'],
        ['Microsoft', 'Edge', 'Application', 'msedge.exe'],
      ],
    );
  }
  return commands.flatMap((command) => onPath(command, env));
}

function givenBrowser(given: string, env: NodeJS.ProcessEnv): BrowserChoice {
  if (/^wss?:\/\//i.test(given)) return { kind: 'remote', location: given };
  const candidates = path.basename(given) === given ? [...onPath(given, env), given] : [given];
  const program = candidates.find(isFile);
  if (program) return { kind: 'given', location: path.resolve(program) };
  throw new FiglintError(
    `There is no browser at ${given}. Set FIGLINT_BROWSER to the path of Chrome, Chromium or Edge, ` +
      'or to a ws:// address, or unset it to let figlint find one.',
  );
}

/** The browsers to try, in order. One that the user names is the only one. */
export function findBrowsers({ env, browser }: BrowserOptions): BrowserChoice[] {
  const given = browser || env.FIGLINT_BROWSER;
  if (given) return [givenBrowser(given, env)];
  const installed = usualPlaces(env).find(isFile);
  const embedded = embeddedArchives();
  const choices: BrowserChoice[] = [];
  if (installed) choices.push({ kind: 'installed', location: installed });
  if (embedded) choices.push({ kind: 'embedded', location: embedded });
  if (choices.length > 0) return choices;
  throw new FiglintError(
    'No browser was found to draw the figures. Install Chrome, Chromium or Edge, or set FIGLINT_BROWSER ' +
      'to the path of one or to a ws:// address.',
  );
}

/** Chromium refuses to start its sandbox as root. Anyone else must ask to go without it. */
export function usesSandbox(env: NodeJS.ProcessEnv): boolean {
  return process.getuid?.() !== 0 && !/^(1|true|yes)$/i.test(env.FIGLINT_NO_SANDBOX ?? '');
}

/** A browser's name in a message. The rest of an address may hold a token. */
export function nameOf({ kind, location }: BrowserChoice): string {
  if (kind === 'embedded') return 'the embedded Chromium';
  return `the browser at ${kind === 'remote' ? location.replace(/^(\w+:\/\/)(?:[^/?#]*@)?([^/?#]*).*/s, '$1$2') : location}`;
}

/** The browser that a build would try first, in words. It starts nothing, and throws where there is none. */
export function describeBrowser(options: BrowserOptions): BrowserChoice & { description: string } {
  const choice = findBrowsers(options)[0]!;
  const bare = choice.kind !== 'remote' && !usesSandbox(options.env);
  return { ...choice, description: `${nameOf(choice)}${bare ? ', without its sandbox' : ''}` };
}
