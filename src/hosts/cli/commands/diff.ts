import path from 'node:path';
import { isFile } from '../../../base/files.js';
import { loadPaper } from '../../../paper/load.js';
import { painter } from '../../../report/paint.js';
import { paperOptions, withPaperFlags, type Commands, type PaperFlags } from '../command.js';

export const diffCommand: Commands = (program, terminal) => {
  withPaperFlags(
    program
      .command('diff')
      .description('show which numbers and verdicts moved since a git revision')
      .argument('[revision]', 'a commit, a branch or a tag', 'HEAD')
      .argument('[file]', "a manuscript or a paper's folder"),
  ).action(async (first: string, second: string | undefined, flags: PaperFlags) => {
    const { cwd, env, stdout } = terminal;
    const { claimsAt } = await import('../../../desk/revision.js');
    const { diffText } = await import('../../../desk/diff.js');
    const namesFile = second === undefined && isFile(path.resolve(cwd, first));
    const [revision, target] = namesFile ? ['HEAD', first] : [first, second ?? '.'];
    const options = paperOptions(flags, terminal);
    const paper = await loadPaper(target, options);
    stdout.write(
      diffText(await claimsAt(paper, target, revision, options), paper.claims, painter(stdout, env)),
    );
  });
};
