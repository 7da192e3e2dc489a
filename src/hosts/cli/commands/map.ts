import { FiglintError } from '../../../base/errors.js';
import { loadPaper } from '../../../paper/load.js';
import { paperOptions, withPaperFlags, type Commands, type PaperFlags } from '../command.js';

export const mapCommand: Commands = (program, terminal) => {
  withPaperFlags(
    program
      .command('map')
      .description('print the argument as a Mermaid flowchart')
      .argument('[file]', "a manuscript, a claims file or a paper's folder", '.'),
  ).action(async (target: string, flags: PaperFlags) => {
    const { argumentMap } = await import('../../../desk/map.js');
    const paper = await loadPaper(target, paperOptions(flags, terminal));
    if (paper.sections.length === 0)
      throw new FiglintError('There is no claim map. `figlint init` starts one.');
    terminal.stdout.write(argumentMap(paper));
  });
};
