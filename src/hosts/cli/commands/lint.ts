import path from 'node:path';
import type { Command } from 'commander';
import { FiglintError } from '../../../base/errors.js';
import { relativePath, statOf } from '../../../base/files.js';
import { nearest } from '../../../base/words.js';
import { lintAndFix } from '../../../edit/lint-and-fix.js';
import { papersAt } from '../../../engine/targets.js';
import { runLint, type Outcome } from '../../../engine/run.js';
import type { Commands } from '../command.js';
import { report, reportOptions, withReportFlags, type ReportFlags } from '../reporting.js';

/** Since this is the default command, a misspelt one arrives here as a file. */
function refuseMisspelt(word: string, program: Command, cwd: string): void {
  if (!/^[a-z]+$/.test(word) || statOf(path.resolve(cwd, word))) return;
  const near = nearest(
    word,
    program.commands.map((command) => command.name()),
  );
  if (near)
    throw new FiglintError(`There is no file or command \`${word}\`. Did you mean the command \`${near}\`?`);
}

export const lintCommand: Commands = (program, terminal) => {
  withReportFlags(
    program
      .command('lint', { isDefault: true })
      .description('test the claims and lint the argument (the default)')
      .argument('[files...]', "manuscripts, claims files, papers' folders or Quarto projects", ['.'])
      .option('--fix', 'make the safe repairs in the source files'),
  ).action(async (targets: string[], flags: ReportFlags & { fix?: boolean }) => {
    refuseMisspelt(targets[0]!, program, terminal.cwd);
    const options = reportOptions(flags, terminal);
    const announce = (file: string): unknown =>
      terminal.stderr.write(`Repaired ${relativePath(terminal.cwd, file)}\n`);
    const outcomes: Outcome[] = [];
    for (const target of targets.flatMap((given) => papersAt(given, options))) {
      outcomes.push(await (flags.fix ? lintAndFix(target, options, announce) : runLint(target, options)));
    }
    report(outcomes, flags, terminal);
  });
};
