import { Option } from 'commander';
import { relativePath } from '../../../base/files.js';
import { countOf } from '../../../base/words.js';
import type { ExportOptions } from '../../../exchange/export/run.js';
import { printable } from '../../../report/paint.js';
import { progressBar } from '../../../report/progress.js';
import { placeText } from '../../../report/terminal.js';
import { browserOption, paperOptions, withPaperFlags, type Commands, type PaperFlags } from '../command.js';

type Flags = PaperFlags & Pick<ExportOptions, 'out' | 'draft' | 'as' | 'browser'>;

export const exportCommand: Commands = (program, terminal) => {
  const tool = new Option('--as <tool>', "also write that tool's manifest");
  withPaperFlags(
    program
      .command('export')
      .description('write a submission: figures, captions, source data, claims and a gallery')
      .argument('[file]', "a manuscript, a paper's folder or a Quarto book", '.')
      .requiredOption('-o, --out <folder>', 'where to write it')
      .option('--draft', 'export in spite of errors, stubs and pending figures')
      .addOption(tool.choices(['magi', 'paperorchestra', 'paperbanana']))
      .addOption(browserOption()),
  ).action(async (target: string, flags: Flags) => {
    const { exportPaper } = await import('../../../exchange/export/run.js');
    const { cwd, stdout, stderr } = terminal;
    const { out, draft, as, browser } = flags;
    const progress = progressBar(stderr);
    const { obstacles, written } = await exportPaper(target, {
      ...paperOptions(flags, terminal),
      ...{ out, draft, as, browser, onProgress: progress.update },
    }).finally(progress.end);

    for (const { place, message } of obstacles)
      stderr.write(`${placeText(place, cwd)}: ${printable(message)}\n`);
    if (!written) {
      const these = obstacles.length > 1 ? 'these' : 'this';
      stderr.write(
        `Nothing was exported. Put ${these} right, or add \`--draft\` to export the paper as it is.\n`,
      );
      return terminal.exit(1);
    }
    const what = `${countOf(written.figures, 'figure')} and ${countOf(written.claims, 'claim')}`;
    const where = printable(relativePath(cwd, written.folder) || '.');
    stdout.write(
      `Exported ${obstacles.length > 0 ? 'a draft of ' : ''}${what} to ${where}/. Open ${where}/index.html to look them over.\n`,
    );
    for (const note of written.notes) stdout.write(`- ${printable(note)}\n`);
  });
};
