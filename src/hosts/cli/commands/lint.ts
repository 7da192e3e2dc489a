import { relativePath } from '../../../base/files.js';
import { lintAndFix } from '../../../edit/lint-and-fix.js';
import { papersAt } from '../../../engine/targets.js';
import { runLint, type Outcome } from '../../../engine/run.js';
import type { Commands } from '../command.js';
import { report, reportOptions, withReportFlags, type ReportFlags } from '../reporting.js';

export const lintCommand: Commands = (program, terminal) => {
  withReportFlags(
    program
      .command('lint', { isDefault: true })
      .description('test the claims and lint the argument (the default)')
      .argument('[files...]', "manuscripts, claims files, papers' folders or Quarto projects", ['.'])
      .option('--fix', 'make the safe repairs in the source files'),
  ).action(async (targets: string[], flags: ReportFlags & { fix?: boolean }) => {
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
