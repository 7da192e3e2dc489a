import { runLint } from '../../../engine/run.js';
import { papersAt } from '../../../engine/targets.js';
import { painter } from '../../../report/paint.js';
import { paperOptions, withPaperFlags, type Commands, type PaperFlags } from '../command.js';

interface ReadFlags extends PaperFlags {
  paragraphs?: boolean;
  captions?: boolean;
  all?: boolean;
}

export const readCommand: Commands = (program, terminal) => {
  withPaperFlags(
    program
      .command('read')
      .description('print the prose alone, or the captions alone, with gaps and repeats marked')
      .argument('[file]', "a manuscript, a paper's folder or a Quarto project", '.')
      .option('--paragraphs', 'only the paragraph pass')
      .option('--captions', 'only the caption pass')
      .option('--all', 'print each information finding in full'),
  ).action(async (given: string, flags: ReadFlags) => {
    const [{ readingOf }, { readingText }] = await Promise.all([
      import('../../../report/reading.js'),
      import('../../../report/reading-text.js'),
    ]);
    const { cwd, env, stdout } = terminal;
    const options = paperOptions(flags, terminal);
    const look = {
      cwd,
      paint: painter(stdout, env),
      all: flags.all,
      columns: (stdout.isTTY && stdout.columns) || undefined,
    };
    const passes = (['paragraphs', 'captions'] as const).filter(
      (pass) => flags[pass] || !(flags.paragraphs || flags.captions),
    );
    const texts: string[] = [];
    for (const target of papersAt(given, options)) {
      const outcome = await runLint(target, options);
      texts.push(...passes.map((pass) => readingText(readingOf(outcome, pass), look)));
    }
    stdout.write(texts.join('\n'));
  });
};
