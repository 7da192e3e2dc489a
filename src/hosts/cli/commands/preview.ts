import { InvalidArgumentError } from 'commander';
import { browserOption, withPaperFlags, type Commands } from '../command.js';

function portOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text);
  throw new InvalidArgumentError('A port is a whole number below 65536.');
}

export const previewCommand: Commands = (program, terminal) => {
  withPaperFlags(
    program
      .command('preview')
      .description('serve a page of the paper and its argument that follows every edit')
      .argument('[file]', "a manuscript, a paper's folder or a Quarto project", '.')
      .option('--port <number>', 'the port to listen on, or 0 for any', portOf)
      .option('--open', 'open the page in your web browser')
      .addOption(browserOption()),
  ).action(async (target: string, flags) => {
    const { runPreview } = await import('../../preview/run.js');
    await runPreview(target, flags, terminal);
  });
};
