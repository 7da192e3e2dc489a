import { relativePath } from '../../../base/files.js';
import { printable } from '../../../report/paint.js';
import { paperOptions, withPaperFlags, type Commands, type PaperFlags } from '../command.js';

export const stubsCommand: Commands = (program, terminal) => {
  withPaperFlags(
    program
      .command('stubs')
      .description('draft a paragraph for each claim that nothing argues')
      .argument('[file]', "a manuscript, a paper's folder or a Quarto project", '.')
      .option('--write', 'put each stub into the source, before its figure'),
  ).action(async (target: string, flags: PaperFlags & { write?: boolean }) => {
    const [{ draftedStubs, writeStubs }, { papersAt }, { loadPaper }] = await Promise.all([
      import('../../../edit/stubs.js'),
      import('../../../engine/targets.js'),
      import('../../../paper/load.js'),
    ]);
    const options = paperOptions(flags, terminal);
    const name = (file: string): string => printable(relativePath(terminal.cwd, file));
    let count = 0;
    for (const found of papersAt(target, options)) {
      const paper = await loadPaper(found, options);
      const stubs = draftedStubs(paper);
      const written = flags.write ? writeStubs(paper) : [];
      count += stubs.length;
      for (const { claim, place, markdown } of stubs) {
        const entry = written.includes(place.file)
          ? `Wrote a stub for ${claim} into ${name(place.file)}\n`
          : `${name(place.file)}:${place.line} ${claim}\n${printable(markdown)}\n\n`;
        terminal.stdout.write(entry);
      }
    }
    if (count === 0)
      terminal.stderr.write('No stub is needed: each claim with a directive has its paragraph.\n');
  });
};
