import path from 'node:path';
import { usual, writePaper } from './paper.js';
import { coldBuild, figlint, ratioRow, sideBySide } from './timing.js';

/** Ten times the words, the figures or the rows. */
export async function scale(scratch, rounds) {
  const paper = (name, changes) => writePaper(path.join(scratch, name), changes);
  const [plain, words, figures, rows] = [
    paper('usual', {}),
    ...['words', 'figures', 'rows'].map((name) => paper(name, { [name]: usual[name] * 10 })),
  ];
  const times = await sideBySide(rounds, {
    lint: () => figlint(plain, []).seconds,
    words: () => figlint(words, []).seconds,
    build: () => coldBuild(plain, usual.figures),
    figures: () => coldBuild(figures, usual.figures * 10),
    rows: () => coldBuild(rows, usual.figures),
  });
  return [
    ratioRow('Lint of 100,000 words', times.words, '10,000 words', times.lint, 11),
    ratioRow('Cold build of 240 figures', times.figures, '24 figures', times.build, 11),
    ratioRow('Cold build on 6,000 rows', times.rows, '600 rows', times.build, 11),
  ];
}
