import { FiglintError } from '../base/errors.js';
import { suggest } from '../base/words.js';
import { drawableFigures } from '../paper/figure-parts.js';
import type { ClaimFigure, Paper } from '../paper/types.js';
import { asSentence, plainText } from '../prose/sentence.js';

export const pictureWidth = 800;

/** Draws a figure as the PNG that a model is shown. */
export type Look = (figure: ClaimFigure, paper: Paper) => Promise<Buffer>;

export function claimText(figure: ClaimFigure): string {
  return figure.claims.map(({ statement }) => plainText(asSentence(statement))).join(' ');
}

/** The figures that can be drawn: all of them, or those that `names` gives by their ids or their claims'. */
export function figuresToReview(paper: Paper, names: readonly string[] = []): ClaimFigure[] {
  const drawn = drawableFigures(paper);
  const isCalled = (figure: ClaimFigure, name: string): boolean =>
    figure.id === name || figure.claims.some((claim) => claim === paper.findClaim(name));
  const unknown = names.find((name) => !drawn.some((figure) => isCalled(figure, name)));
  if (unknown !== undefined) {
    const ids = drawn.map(({ id }) => id);
    throw new FiglintError(`figlint draws no figure called \`${unknown}\`.${suggest(unknown, ids)}`);
  }
  return drawn.filter((figure) => names.length === 0 || names.some((name) => isCalled(figure, name)));
}

/** Why a figure is not worth a reader's time: no drawing should persuade anyone of a claim that its data do not bear. */
export function reasonToSkip({ claims }: ClaimFigure): string | undefined {
  const doubtful = claims.find(({ verdict }) => verdict === 'contradicted' || verdict === 'inconclusive');
  return doubtful && `${doubtful.id} is ${doubtful.verdict}. Mend the claim first.`;
}
