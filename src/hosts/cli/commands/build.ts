import path from 'node:path';
import { Option } from 'commander';
import { FiglintError } from '../../../base/errors.js';
import { realPath, relativePath, writeAtomic } from '../../../base/files.js';
import { runBuild, type Outcome } from '../../../engine/run.js';
import { papersAt } from '../../../engine/targets.js';
import { progressBar } from '../../../report/progress.js';
import { browserOption, type Commands, type Terminal } from '../command.js';
import { report, reportOptions, withReportFlags, type ReportFlags } from '../reporting.js';

interface BuildFlags extends ReportFlags {
  to?: 'html' | 'md';
  output?: string;
  browser?: string;
}

function formatOf({ to, output }: BuildFlags): BuildFlags['to'] {
  if (to || output === undefined) return to;
  if (/\.html?$/i.test(output)) return 'html';
  if (/\.(md|markdown)$/i.test(output)) return 'md';
  throw new FiglintError(
    `Cannot tell the format of ${output} from its name. Add \`--to html\` or \`--to md\`.`,
  );
}

/** Where the resolved paper goes. It never takes the place of a file that the paper is made from. */
function outputFile({ paper }: Outcome, to: 'html' | 'md', flags: BuildFlags, cwd: string): string {
  const { dir, name } = path.parse(paper.project.asked[0]!.source.path);
  const file = path.resolve(
    cwd,
    flags.output ?? path.join(dir, `${name}.${to === 'md' ? 'resolved.md' : to}`),
  );
  if ([...paper.workspace.touched].some((read) => realPath(read) === realPath(file))) {
    throw new FiglintError(`${relativePath(cwd, file)} is a source of the paper. Give \`-o\` another name.`);
  }
  return file;
}

async function writePaper(
  outcomes: Outcome[],
  to: 'html' | 'md',
  flags: BuildFlags,
  terminal: Terminal,
): Promise<void> {
  const [outcome] = outcomes as [Outcome];
  if (outcomes.length > 1 || outcome.paper.project.asked.length !== 1) {
    throw new FiglintError(
      `\`--to ${to}\` writes one manuscript. Name it, as in \`figlint build manuscript.qmd\`.`,
    );
  }
  const file = flags.output === '-' ? undefined : outputFile(outcome, to, flags, terminal.cwd);
  const text =
    to === 'html'
      ? await (await import('../../../output/html.js')).renderHtml(outcome)
      : (await import('../../../output/markdown.js')).renderMarkdown(outcome, file);
  if (file === undefined) return void terminal.stdout.write(text);
  writeAtomic(file, text);
  terminal.stderr.write(`Wrote ${relativePath(terminal.cwd, file)}\n`);
}

export const buildCommand: Commands = (program, terminal) => {
  withReportFlags(
    program
      .command('build')
      .description('lint, draw the figures and check the drawings')
      .argument('[files...]', "manuscripts, papers' folders or Quarto projects", ['.'])
      .addOption(new Option('--to <format>', 'also write the resolved paper').choices(['html', 'md']))
      .option('-o, --output <file>', 'where to write it, or - for standard output')
      .addOption(browserOption()),
  ).action(async (targets: string[], flags: BuildFlags) => {
    const to = formatOf(flags);
    const options = { ...reportOptions(flags, terminal), browser: flags.browser };
    const outcomes: Outcome[] = [];
    for (const target of targets.flatMap((given) => papersAt(given, options))) {
      const progress = progressBar(terminal.stderr);
      outcomes.push(
        await runBuild(target, { ...options, onProgress: progress.update }).finally(progress.end),
      );
    }
    if (to) await writePaper(outcomes, to, flags, terminal);
    report(outcomes, flags, terminal, flags.output === '-' ? terminal.stderr : terminal.stdout);
  });
};
