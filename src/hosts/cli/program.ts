import { Command, CommanderError } from 'commander';
import { FiglintError, fileError, messageOf } from '../../base/errors.js';
import { version } from '../../base/package.js';
import { painter, printable } from '../../report/paint.js';
import { placeText } from '../../report/terminal.js';
import type { Commands, Terminal } from './command.js';
import { buildCommand } from './commands/build.js';
import { initCommand } from './commands/init.js';
import { newCommand } from './commands/new.js';
import { statusCommand } from './commands/status.js';
import { mapCommand } from './commands/map.js';
import { whyCommand } from './commands/why.js';
import { diffCommand } from './commands/diff.js';
import { cleanCommand } from './commands/clean.js';
import { doctorCommand } from './commands/doctor.js';
import { explainCommand } from './commands/explain.js';
import { exportCommand } from './commands/export.js';
import { importCommand } from './commands/import.js';
import { inspectCommand } from './commands/inspect.js';
import { lintCommand } from './commands/lint.js';
import { mcpCommand } from './commands/mcp.js';
import { pandocCommand } from './commands/pandoc.js';
import { prepareCommand } from './commands/prepare.js';
import { previewCommand } from './commands/preview.js';
import { readCommand } from './commands/read.js';
import { reviewCommand } from './commands/review.js';
import { stubsCommand } from './commands/stubs.js';

/** In the order of the help. */
const commands: Commands[] = [
  lintCommand,
  buildCommand,
  previewCommand,
  initCommand,
  newCommand,
  statusCommand,
  readCommand,
  stubsCommand,
  mapCommand,
  whyCommand,
  diffCommand,
  explainCommand,
  inspectCommand,
  prepareCommand,
  importCommand,
  exportCommand,
  mcpCommand,
  reviewCommand,
  cleanCommand,
  doctorCommand,
  pandocCommand,
];

export function createProgram(terminal: Terminal): Command {
  const program = new Command('figlint')
    .description("Test a paper's claims on its data, draw its figures and lint its argument.")
    .usage('[command] [options] [files...]')
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    });
  for (const addTo of commands) addTo(program, terminal);
  return program;
}

function explainFailure(error: unknown, { cwd, env }: Terminal): string {
  if (error instanceof FiglintError) {
    return `${error.place ? `${placeText(error.place, cwd)}: ` : ''}${printable(error.message)}`;
  }
  const { syscall, path } = (error ?? {}) as NodeJS.ErrnoException;
  if (syscall && path) return printable(fileError('use', path, error).message);
  if (env.FIGLINT_DEBUG && error instanceof Error) return printable(error.stack ?? error.message);
  return `${printable(messageOf(error))}\nThis is a fault in figlint. Set FIGLINT_DEBUG=1 for the details to report.`;
}

/** Runs one command line. A failure becomes a message and an exit status, and is never thrown. */
export async function runProgram(args: string[], terminal: Terminal): Promise<void> {
  try {
    await createProgram(terminal).parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) return terminal.exit(error.exitCode === 0 ? 0 : 2);
    const prefix = painter(terminal.stderr, terminal.env)('red', 'figlint:');
    terminal.stderr.write(`${prefix} ${explainFailure(error, terminal)}\n`);
    terminal.exit(error instanceof FiglintError ? error.exitCode : 2);
  }
}
