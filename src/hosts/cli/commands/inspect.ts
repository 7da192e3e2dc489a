import { InvalidArgumentError, Option } from 'commander';
import { painter } from '../../../report/paint.js';
import { limitOption, type Commands } from '../command.js';

interface Flags {
  rows: number;
  format: 'text' | 'json';
  limit?: string[];
}

function parseCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}

export const inspectCommand: Commands = (program, terminal) => {
  program
    .command('inspect')
    .description("show a table's shape, types, missing values and first rows, and how it was read")
    .argument('<table>', 'a file, book.xlsx#Sheet or log.md#Heading')
    .option('--rows <number>', 'how many rows to show', parseCount, 5)
    .addOption(new Option('--format <format>', 'how to print it').choices(['text', 'json']).default('text'))
    .addOption(limitOption())
    .action(async (table: string, { rows, format, limit }: Flags) => {
      const { cwd, env, stdout } = terminal;
      const { inspect } = await import('../../../desk/inspect.js');
      const { inspectionText } = await import('../../../desk/inspect-text.js');
      const inspection = await inspect(table, { cwd, env, rows, limits: limit });
      stdout.write(
        format === 'json'
          ? `${JSON.stringify({ version: 1, ...inspection }, null, 2)}\n`
          : inspectionText(inspection, painter(stdout, env), stdout.columns || undefined),
      );
    });
};
