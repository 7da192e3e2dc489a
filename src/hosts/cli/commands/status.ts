import { runLint } from '../../../engine/run.js';
import { painter } from '../../../report/paint.js';
import { paperOptions, withPaperFlags, type Commands, type PaperFlags } from '../command.js';

export const statusCommand: Commands = (program, terminal) => {
  withPaperFlags(
    program
      .command('status')
      .description("show each claim's place in the seven phases, and the next step")
      .argument('[file]', "a manuscript or a paper's folder", '.'),
  ).action(async (target: string, flags: PaperFlags) => {
    const { cwd, env, stdout } = terminal;
    const { standingsOf } = await import('../../../desk/phases.js');
    const { statusText } = await import('../../../desk/status.js');
    const outcome = await runLint(target, paperOptions(flags, terminal));
    stdout.write(statusText(outcome, standingsOf(outcome, cwd, env), painter(stdout, env)));
  });
};
