import { spawn } from 'node:child_process';
import { FiglintError } from '../../base/errors.js';
import { relativePath } from '../../base/files.js';
import { countOf, listOf } from '../../base/words.js';
import { papersAt } from '../../engine/targets.js';
import { loadPaper, type PaperOptions } from '../../paper/load.js';
import { printable } from '../../report/paint.js';
import { placeText } from '../../report/terminal.js';
import { paperOptions, type PaperFlags, type Terminal } from '../cli/command.js';
import type { DeskState } from './desk.js';
import { startPreview } from './server.js';

interface PreviewFlags extends PaperFlags {
  port?: number;
  open?: boolean;
  browser?: string;
}

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A mistake inside a file is shown on the page, to be mended there. A mistake on the command line ends the command. */
async function refuseMistakes(target: string, options: PaperOptions, cwd: string): Promise<void> {
  try {
    const [first, second] = papersAt(target, options);
    if (second) {
      throw new FiglintError(
        `There are several papers here. Name one, as in \`figlint preview ${relativePath(cwd, first!)}\`.`,
      );
    }
    await loadPaper(target, options);
  } catch (error) {
    if (!(error instanceof FiglintError && error.place)) throw error;
  }
}

function lineFor({ outcome, faults: [fault], changed }: DeskState, cwd: string): string {
  const names =
    changed.length > 3 ? [countOf(changed.length, 'file')] : changed.map((file) => relativePath(cwd, file));
  const count = (severity: string): string =>
    countOf(outcome?.messages.filter((message) => message.severity === severity).length ?? 0, severity);
  const result = fault
    ? `${fault.place ? `${placeText(fault.place, cwd)}: ` : ''}${fault.message}`
    : `${count('error')}, ${count('warning')}.`;
  const cause = names.length > 0 ? `${listOf(names)} changed. ` : '';
  return `${new Date().toTimeString().slice(0, 8)}  ${printable(cause + result)}\n`;
}

function openInBrowser(url: string, { stderr }: Terminal): void {
  const openers: Record<string, string> = { darwin: 'open', win32: 'explorer.exe' };
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => stderr.write('No web browser could be opened. Open the address above in one.\n'))
    .unref();
}

/** Serves the preview until the process is told to stop. */
export async function runPreview(target: string, flags: PreviewFlags, terminal: Terminal): Promise<void> {
  const { cwd, stdout, stderr } = terminal;
  const options = paperOptions(flags, terminal);
  await refuseMistakes(target, options, cwd);
  const preview = await startPreview(target, {
    ...options,
    port: flags.port,
    browser: flags.browser,
    onState: (state) => stderr.write(lineFor(state, cwd)),
  });
  let stop!: () => void;
  const stopped = new Promise<void>((resolve) => (stop = resolve));
  for (const signal of signals) process.on(signal, stop);
  stdout.write(`The preview is at ${preview.url} until you press Ctrl-C.\n`);
  if (flags.open) openInBrowser(preview.url, terminal);
  try {
    await Promise.race([stopped, preview.ready.then(() => stopped)]);
  } finally {
    for (const signal of signals) process.off(signal, stop);
    await preview.close();
  }
}
