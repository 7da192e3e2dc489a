import path from 'node:path';
import { relativePath } from '../../../base/files.js';
import { countOf } from '../../../base/words.js';
import { printable } from '../../../report/paint.js';
import type { Commands } from '../command.js';

export const cleanCommand: Commands = (program, { cwd, stdout }) => {
  program
    .command('clean')
    .description('remove the figures, the manifest and the cache that figlint wrote')
    .argument('[file]', "a manuscript or a paper's folder", '.')
    .option('--dry-run', 'list them, and remove nothing')
    .action(async (target: string, { dryRun }: { dryRun?: boolean }) => {
      const { clean, planCleaning } = await import('../../../desk/clean.js');
      const cleaning = planCleaning(path.resolve(cwd, target));
      const { root, files } = cleaning;
      if (files.length === 0) return void stdout.write('There is nothing to remove.\n');
      if (dryRun)
        return void stdout.write(printable(files.map((file) => `${relativePath(cwd, file)}\n`).join('')));
      clean(cleaning);
      stdout.write(
        `Removed ${countOf(files.length, 'file')} from ${relativePath(cwd, path.join(root, '_figlint'))}\n`,
      );
    });
};
