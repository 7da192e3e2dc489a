import path from 'node:path';
import { relativePath } from '../../../base/files.js';
import type { Commands } from '../command.js';

export const initCommand: Commands = (program, { cwd, stdout }) => {
  program
    .command('init')
    .description('start a paper, or add what an existing one lacks')
    .argument('[folder]', "the paper's folder", '.')
    .action(async (given: string) => {
      const { startPaper } = await import('../../../desk/init.js');
      const folder = path.resolve(cwd, given);
      const { written, existing, needsFilter } = startPaper(folder);
      const names = written.map((file) =>
        relativePath(cwd, file).replace(/(?<=_extensions\/figlint\/).*/, ''),
      );
      const where = folder === cwd ? '' : `in ${relativePath(cwd, folder)}, `;
      const lines = [
        ...(written.length > 0
          ? [...new Set(names)].map((name) => `Wrote ${name}`)
          : ['Nothing was missing.']),
        '',
        ...(needsFilter ? ['For `quarto render`, add `filters: [figlint]` to the front matter.'] : []),
        existing
          ? `Next: ${where}\`figlint status\` says where the paper stands.`
          : `Next: ${where}\`figlint preview\` shows the paper, and \`figlint status\` the next step.`,
      ];
      stdout.write(`${lines.join('\n')}\n`);
    });
};
