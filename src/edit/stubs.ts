import type { Edit, Place } from '../base/problem.js';
import { newLineAt } from '../manuscript/index/directive-faults.js';
import type { ClaimFigure, Paper } from '../paper/types.js';
import { applyRepairs } from './fix.js';

export interface DraftedStub {
  claim: string;
  /** The directive that it stands before. */
  place: Place;
  markdown: string;
}

function figuresWithStubs(paper: Paper): ClaimFigure[] {
  return paper.figures
    .filter((figure) => figure.kind === 'directive')
    .filter((figure) => figure.stubs.length > 0 && paper.project.asked.includes(figure.document));
}

/** A paragraph for each claim that has a directive, and that nothing argues. */
export function draftedStubs(paper: Paper): DraftedStub[] {
  return figuresWithStubs(paper).flatMap(({ stubs, place }) =>
    stubs.map(({ claim, markdown }) => ({ claim: claim.id, place, markdown })),
  );
}

/** Stubs go above the comments that lead up to the directive, so that an ignore comment keeps its block. */
function insertion(paper: Paper, { stubs, place, document }: ClaimFigure): Edit {
  const source = paper.workspace.source(place.file);
  const count = document.ignores.filter(
    ({ file, firstLine }) => file === place.file && firstLine === place.line,
  ).length;
  const ignores = new RegExp(String.raw`(?:^<!--\s*figlint[ -]ignore\b.*-->\s*){0,${count}}(?![^])`, 'm');
  const from = Math.max(0, place.start! - 1000);
  const start =
    place.column === 1 ? from + source.text.slice(from, place.start).search(ignores) : place.start!;
  const next = newLineAt(source, place);
  const blank = next.replace(/[ \t]+$/, '');
  const text = stubs.map(
    ({ claim, live }) => [`::: {.figlint-stub claim=${claim.id}}`, live, ':::'].join(next) + blank + next,
  );
  return { file: place.file, start, end: start, text: text.join('') };
}

/** Puts each stub into the source, with live numbers, and gives the files that changed. */
export function writeStubs(paper: Paper): string[] {
  return applyRepairs(
    paper,
    figuresWithStubs(paper).map((figure) => [insertion(paper, figure)]),
  );
}
