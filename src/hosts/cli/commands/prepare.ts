import { printable } from '../../../report/paint.js';
import { placeText } from '../../../report/terminal.js';
import { limitOption, type Commands } from '../command.js';

interface Flags {
  from?: string[];
  script?: string;
  allowOutside?: boolean;
  limit?: string[];
}

export const prepareCommand: Commands = (program, terminal) => {
  program
    .command('prepare')
    .description('run each figure_inputs/NAME.sql, or record how a table was made')
    .argument('[target]', "a paper's folder, one query, or a table made elsewhere", '.')
    .option('--from <files...>', 'the files that the table was made from')
    .option('--script <file>', 'the script that made it, which is recorded and not run')
    .option('--allow-outside', 'let it read files from outside the project')
    .addOption(limitOption())
    .action(async (target: string, { limit, ...flags }: Flags) => {
      const { cwd, env, stdout, stderr } = terminal;
      const { prepare } = await import('../../../desk/prepare.js');
      const { preparedText } = await import('../../../desk/prepare-text.js');
      const { prepared, failures } = await prepare(target, { ...flags, cwd, env, limits: limit });
      for (const table of prepared) stdout.write(preparedText(table, cwd));
      for (const { place, message } of failures) {
        stderr.write(`${place ? `${placeText(place, cwd)}: ` : ''}${printable(message)}\n`);
      }
      terminal.exit(failures.length > 0 ? 1 : 0);
    });
};
