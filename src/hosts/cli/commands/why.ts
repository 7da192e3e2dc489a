import { FiglintError } from '../../../base/errors.js';
import { printable } from '../../../report/paint.js';
import { paperOptions, withPaperFlags, type Commands, type PaperFlags } from '../command.js';

export const whyCommand: Commands = (program, terminal) => {
  withPaperFlags(
    program
      .command('why')
      .description('trace a claim, a figure or an image from the thesis to the paragraphs')
      .argument('<subject>', "a claim's id, a figure's id, or an image that figlint wrote")
      .argument('[file]', "a manuscript or a paper's folder", '.')
      .option('--commit-message', 'print a commit message whose trailers name the claim'),
  ).action(async (subject: string, target: string, flags: PaperFlags & { commitMessage?: boolean }) => {
    const options = paperOptions(flags, terminal);
    if (!flags.commitMessage) {
      const { explainWhy } = await import('../../../desk/why.js');
      return void terminal.stdout.write(await explainWhy(target, subject, options));
    }
    const { findSubject } = await import('../../../desk/subject.js');
    const { commitMessage } = await import('../../../desk/history.js');
    const { paper, claims } = await findSubject(target, subject, options);
    if (!paper || claims.length === 0)
      throw new FiglintError(`The claims of ${subject} are not in this paper.`);
    terminal.stdout.write(printable(commitMessage(paper, claims)));
  });
};
