import { printable } from '../../../report/paint.js';
import { limitOption, type Commands } from '../command.js';

interface Flags {
  out?: string;
  allowOutside?: boolean;
  limit?: string[];
}

export const importCommand: Commands = (program, terminal) => {
  program
    .command('import')
    .description("start a paper from another tool's plan, or a claim map from a manuscript")
    .argument('<file>', 'a plan of ARIS, PaperOrchestra, magi or PaperBanana, or a .qmd file')
    .option('-o, --out <folder>', "the paper's folder")
    .option('--allow-outside', 'copy the tables and images that the plan names from outside its project')
    .addOption(limitOption())
    .action(async (file: string, { out, allowOutside, limit }: Flags) => {
      const { cwd, env, stdout } = terminal;
      const { importPlan } = await import('../../../exchange/import/run.js');
      const { summaryOf } = await import('../../../exchange/import/summary.js');
      const imported = await importPlan(file, { cwd, env, out, allowOutside, limits: limit });
      stdout.write(`${summaryOf(file, imported, cwd).map(printable).join('\n')}\n`);
      if (imported.written.length === 0) terminal.exit(1);
    });
};
