import { FiglintError } from '../base/errors.js';
import { runLint } from '../engine/run.js';
import type { PaperOptions } from '../paper/load.js';
import type { ClaimFigure, Paper } from '../paper/types.js';
import { drawPicture } from '../render/picture.js';
import { createRenderer } from '../render/renderer.js';
import type { Change } from './changes.js';
import type { Endpoint } from './endpoint.js';
import { NoAnswer, openModel, type Model } from './model.js';
import { itemsOf, passes, readPass, type Pass, type PassReading } from './passes.js';
import { assess, type Assessment } from './reader.js';
import { refine, type Draft, type Round } from './refine.js';
import { claimText, figuresToReview, pictureWidth, reasonToSkip, type Look } from './subject.js';

export interface ReviewOptions extends PaperOptions {
  figures?: readonly string[];
  refine?: boolean;
  /** Reads the two passes in place of the figures, unless figures are asked for too. */
  passes?: boolean;
  browser?: string;
}

/** What a review would send. Making it sends nothing. */
export interface ReviewPlan {
  draft: Draft;
  figures: ClaimFigure[];
  passes: Pass[];
  options: ReviewOptions;
}

export interface FigureReview {
  figure: ClaimFigure;
  /** Of the figure as the author has it. */
  assessment?: Assessment;
  rounds: Round[];
  skipped?: string;
  failure?: string;
}

export interface Review {
  figures: FigureReview[];
  passes: { pass: Pass; reading?: PassReading; failure?: string }[];
  changes: Change[];
}

export async function planReview(target: string, options: ReviewOptions): Promise<ReviewPlan> {
  const { paper, messages } = await runLint(target, options);
  const wantsFigures = !options.passes || options.refine || options.figures?.length;
  const figures = wantsFigures ? figuresToReview(paper, options.figures) : [];
  const readable = options.passes ? passes.filter((pass) => itemsOf(paper, pass).length > 0) : [];
  if (figures.length + readable.length === 0) {
    throw new FiglintError(
      options.passes
        ? 'There is no paragraph or caption to read.'
        : 'figlint draws no figure in this paper. `--passes` has its paragraphs and captions read.',
    );
  }
  return { draft: { target, options, paper, messages }, figures, passes: readable, options };
}

/** The failure of one question is reported, and the review goes on. Any other ends it. */
function unanswered(error: unknown): { failure: string } {
  if (error instanceof NoAnswer) return { failure: error.message };
  throw error;
}

function changesOf(original: Paper, { options }: Draft): Change[] {
  return (options.sources ?? [])
    .map((after) => ({ before: original.workspace.source(after.path), after }))
    .filter(({ before, after }) => before.text !== after.text);
}

async function reviewFigures(plan: ReviewPlan, model: Model, look: Look): Promise<Omit<Review, 'passes'>> {
  const { paper } = plan.draft;
  let { draft } = plan;

  async function reviewOne(figure: ClaimFigure): Promise<Partial<FigureReview>> {
    const skipped = reasonToSkip(figure);
    if (skipped) return { skipped };
    const image = await look(figure, paper).catch((error: Error) => error);
    if (image instanceof Error) return { failure: image.message };
    const assessment = await assess(model, image, claimText(figure));
    if (!plan.options.refine) return { assessment };
    const refined = await refine(model, look, { draft, index: paper.figures.indexOf(figure), assessment });
    draft = refined.draft;
    return { assessment, rounds: refined.rounds, failure: refined.failure };
  }

  const figures: FigureReview[] = [];
  for (const figure of plan.figures)
    figures.push({ figure, rounds: [], ...(await reviewOne(figure).catch(unanswered)) });
  return { figures, changes: changesOf(paper, draft) };
}

/** Carries out a plan. It writes only its cache. */
export async function runReview(plan: ReviewPlan, endpoint: Endpoint): Promise<Review> {
  const { paper } = plan.draft;
  const { env = process.env, browser } = plan.options;
  const model = openModel(endpoint, paper.workspace.root);
  const renderer = createRenderer({ env, browser });
  const look: Look = (figure, of) => drawPicture(figure, of, renderer, pictureWidth);
  const review: Review = {
    ...(await reviewFigures(plan, model, look).finally(() => renderer.close())),
    passes: [],
  };
  for (const pass of plan.passes) {
    const outcome = await readPass(model, paper, pass).then((reading) => ({ reading }), unanswered);
    review.passes.push({ pass, ...outcome });
  }
  return review;
}

/** 2 where a question went unanswered, and 1 where a figure, as it now stands in the files, does not pass. */
export function statusOf({ figures, passes }: Review, written: boolean): number {
  if ([...figures, ...passes].some(({ failure }) => failure)) return 2;
  const holds = ({ assessment, rounds }: FigureReview): boolean =>
    ((written && rounds.findLast(({ kept }) => kept)?.assessment) || assessment)?.passed ?? false;
  return figures.every(holds) ? 0 : 1;
}
