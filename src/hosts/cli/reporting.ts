import { Option, type Command } from 'commander';
import type { Outcome } from '../../engine/run.js';
import type { PaperOptions } from '../../paper/load.js';
import { githubReport } from '../../report/github.js';
import { jsonReport } from '../../report/json.js';
import { painter } from '../../report/paint.js';
import { sarifReport } from '../../report/sarif.js';
import { terminalReport } from '../../report/terminal.js';
import { paperOptions, withPaperFlags, type PaperFlags, type Terminal } from './command.js';

export interface ReportFlags extends PaperFlags {
  format: 'text' | 'json' | 'github' | 'sarif';
  strict?: boolean;
  all?: boolean;
}

/** Adds the flags of the commands that print findings. */
export function withReportFlags(command: Command): Command {
  const format = new Option('--format <format>', 'how to print the findings');
  return withPaperFlags(
    command
      .addOption(format.choices(['text', 'json', 'github', 'sarif']).default('text'))
      .option('--strict', 'fail on warnings too')
      .option('--all', 'print each information finding in full'),
  );
}

export function reportOptions(flags: ReportFlags, terminal: Terminal): PaperOptions {
  const options = paperOptions(flags, terminal);
  return { ...options, settings: { ...options.settings, strict: flags.strict } };
}

/** Prints the findings, and sets the exit status. */
export function report(
  outcomes: Outcome[],
  flags: ReportFlags,
  terminal: Terminal,
  stream = terminal.stdout,
): void {
  const { cwd, env } = terminal;
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  const columns = (stream.isTTY && stream.columns) || undefined;
  const formats = {
    text: () => terminalReport(outcomes, { cwd, paint: painter(stream, env), all: flags.all, columns }),
    json: () => json(jsonReport(outcomes, cwd)),
    github: () => githubReport(outcomes, cwd),
    sarif: () => json(sarifReport(outcomes, cwd)),
  };
  stream.write(formats[flags.format]());
  terminal.exit(outcomes.some((outcome) => outcome.failed) ? 1 : 0);
}
