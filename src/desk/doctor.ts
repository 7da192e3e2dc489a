import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../base/errors.js';
import { isFile, relativePath } from '../base/files.js';
import { packageFile } from '../base/package.js';
import { describeBrowser, type BrowserOptions } from '../render/browser/find.js';
import { facesOf, fontFile } from '../render/fonts.js';
import { createRenderer } from '../render/renderer.js';
import { printable, type Paint } from '../report/paint.js';
import { extensionFiles, installedExtensions } from './init.js';

/** A `fault` stops a build. What is `lacking` matters only under Quarto. */
export interface Diagnosis {
  part: string;
  state: 'ok' | 'lacking' | 'fault';
  text: string;
}

const isAtLeast = (found: string, least: string): boolean =>
  found.localeCompare(least, 'en', { numeric: true }) >= 0;

function node(): Diagnosis {
  const found = process.versions.node;
  return isAtLeast(found, '20.19')
    ? { part: 'Node', state: 'ok', text: found }
    : { part: 'Node', state: 'fault', text: `${found} is too old. Install Node 20.19 or later.` };
}

async function browser(options: BrowserOptions): Promise<Diagnosis> {
  const renderer = createRenderer(options);
  try {
    const { description } = describeBrowser(options);
    await renderer.use(() => Promise.resolve());
    return { part: 'Browser', state: 'ok', text: `${description}; it starts` };
  } catch (error) {
    return { part: 'Browser', state: 'fault', text: messageOf(error) };
  } finally {
    await renderer.close();
  }
}

function fonts(): Diagnosis {
  try {
    for (const face of [...facesOf('Arimo'), ...facesOf('Tinos')]) fs.accessSync(fontFile(face));
    const text = 'Arimo and Tinos. Other scripts, such as Chinese, need an installed font.';
    return { part: 'Fonts', state: 'ok', text };
  } catch {
    return { part: 'Fonts', state: 'fault', text: 'Arimo or Tinos is missing. Install figlint again.' };
  }
}

function quarto(env: NodeJS.ProcessEnv): Diagnosis {
  const run = spawnSync('quarto', ['--version'], { env, encoding: 'utf8', timeout: 60_000 });
  const found = run.status === 0 ? /\d+\.\d+\S*/.exec(run.stdout)?.[0] : undefined;
  if (found && isAtLeast(found, '1.7')) return { part: 'Quarto', state: 'ok', text: found };
  const text = found
    ? `${found} is too old for the extension. Install 1.7 or later from https://quarto.org.`
    : 'It is not on the PATH. Install it from https://quarto.org, or use `figlint build --to html` without it.';
  return { part: 'Quarto', state: 'lacking', text };
}

function extension(folder: string): Diagnosis {
  const [installed] = installedExtensions(folder);
  if (!installed) {
    return { part: 'Extension', state: 'lacking', text: 'It is not installed here. `figlint init` adds it.' };
  }
  const name = relativePath(folder, installed);
  // Git may have changed the line endings.
  const textOf = (file: string): string =>
    isFile(file) ? fs.readFileSync(file, 'utf8').replaceAll('\r', '') : '';
  const same = extensionFiles().every(
    (file) => textOf(path.join(installed, file)) === textOf(packageFile('_extensions', 'figlint', file)),
  );
  if (same) return { part: 'Extension', state: 'ok', text: name };
  const text = `${name} differs from the one in this figlint. Remove that folder, and run \`figlint init\`.`;
  return { part: 'Extension', state: 'lacking', text };
}

/** Checks all that figlint needs from its surroundings. The browser is really started. */
export async function diagnose(folder: string, options: BrowserOptions): Promise<Diagnosis[]> {
  return [node(), await browser(options), fonts(), quarto(options.env), extension(folder)];
}

export function diagnosisText(diagnoses: Diagnosis[], paint: Paint): string {
  const tones = { ok: 'green', lacking: 'yellow', fault: 'red' } as const;
  const lines = diagnoses.map(({ part, state, text }) => {
    const indented = printable(text).replaceAll('\n', `\n${' '.repeat(20)}`);
    return `${part.padEnd(11)}${paint(tones[state], state.padEnd(9))}${indented}\n`;
  });
  return lines.join('');
}
