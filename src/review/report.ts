import { relativePath } from '../base/files.js';
import { capitalise, countOf } from '../base/words.js';
import { printable, type Paint } from '../report/paint.js';
import { placeText } from '../report/terminal.js';
import { unifiedDiff } from './changes.js';
import type { Endpoint } from './endpoint.js';
import { itemsOf } from './passes.js';
import type { Assessment } from './reader.js';
import type { Round } from './refine.js';
import type { FigureReview, Review, ReviewPlan } from './review.js';
import { pictureWidth, reasonToSkip } from './subject.js';

/** What goes where, said before anything is sent. */
export function noticeText({ model, url }: Endpoint, contents: readonly string[]): string {
  const lines = contents.length > 0 ? contents : ['nothing'];
  return printable(`Sending to \`${model}\` at ${url}:\n${lines.map((line) => `  - ${line}\n`).join('')}`);
}

export function contentsOf({ draft: { paper }, figures, passes, options }: ReviewPlan): string[] {
  const ids = figures.filter((figure) => !reasonToSkip(figure)).map(({ id }) => id);
  const pictures = `${countOf(ids.length, 'picture')}, ${pictureWidth} px wide, and the claim of each (${ids.join(', ')})`;
  const specs =
    'for each that fails: its spec, the names, labels and units of its columns, and up to 3 new pictures';
  return [
    ...(ids.length > 0 ? [pictures, ...(options.refine ? [specs] : [])] : []),
    ...passes.map(
      (pass) => `the theses and the text of ${countOf(itemsOf(paper, pass).length, pass.slice(0, -1))}`,
    ),
  ];
}

const line = (text: string): string => printable(text.replace(/\s+/g, ' '));

function verdictLine({ reading, judgement, passed }: Assessment, paint: Paint): string {
  const message = judgement.matches ? 'the right message' : 'the wrong message';
  return `${passed ? paint('green', 'pass') : paint('red', 'fail')}  clarity ${reading.clarity} of 5, ${message}`;
}

function assessmentLines({ reading, judgement }: Assessment): string[] {
  const missed = Object.entries(reading.checklist).flatMap(([item, met]) => (met ? [] : item));
  const scores = (['faithfulness', 'readability', 'conciseness', 'aesthetics'] as const).map(
    (name) => `${name} ${judgement[name]}`,
  );
  return [
    `Takeaway: ${reading.takeaway}`,
    `Against the claim: ${judgement.reason}`,
    ...reading.confusions.map((confusion) => `Unclear: ${confusion}`),
    ...(missed.length > 0 ? [`Falls short on: ${missed.join(', ')}`] : []),
    `Scores: ${scores.join(', ')}`,
  ].map((text) => `  ${line(text)}`);
}

function roundLines(
  { spec, reason, assessment, refusal, kept }: Round,
  index: number,
  paint: Paint,
): string[] {
  const outcome = assessment
    ? `${verdictLine(assessment, paint)}; ${kept ? 'kept' : 'no better'}`
    : line(`Refused: ${refusal}`);
  return [`  Round ${index + 1}: ${line(`${JSON.stringify(spec)} ${reason}`)}`, `    ${outcome}`];
}

function figureLines({ figure, assessment, rounds, skipped, failure }: FigureReview, paint: Paint): string[] {
  const verdict = assessment ? verdictLine(assessment, paint) : paint('yellow', 'not reviewed');
  return [
    `${paint('bold', line(figure.id))}  ${verdict}`,
    ...(assessment ? assessmentLines(assessment) : []),
    ...rounds.flatMap((round, index) => roundLines(round, index, paint)),
    ...[skipped, failure].flatMap((cause) => (cause ? `  ${line(cause)}` : [])),
  ];
}

function passLines(
  { pass, reading, failure }: Review['passes'][number],
  cwd: string,
  paint: Paint,
): string[] {
  const gaps = reading?.gaps.map(
    ({ place, problem }) => `${place ? placeText(place, cwd) : 'Overall'}: ${problem}`,
  );
  const body = reading
    ? [`Read as: ${reading.argument}`, ...(gaps?.length ? gaps : ['No gap found.'])]
    : [failure!];
  return [paint('bold', `${capitalise(pass)} alone`), ...body.map((text) => `  ${line(text)}`)];
}

function diffsOf({ changes }: Review, cwd: string): { file: string; diff: string }[] {
  return changes.map(({ before, after }) => {
    const file = relativePath(cwd, before.path);
    return { file, diff: unifiedDiff(file, before.text, after.text) };
  });
}

export function reviewText(review: Review, cwd: string, paint: Paint): string {
  const blocks = [
    ...review.figures.map((figure) => figureLines(figure, paint).join('\n')),
    ...review.passes.map((pass) => passLines(pass, cwd, paint).join('\n')),
    ...diffsOf(review, cwd).map(({ diff }) => printable(diff.replaceAll('\r', '')).trimEnd()),
  ];
  return `${blocks.join('\n\n')}\n`;
}

export function reviewJson(review: Review, { model }: Endpoint, cwd: string): object {
  return {
    version: 1,
    model,
    figures: review.figures.map(({ figure, assessment, rounds, ...rest }) => ({
      id: figure.id,
      claims: figure.claims.map(({ id }) => id),
      ...assessment,
      rounds: rounds.map(({ assessment: earned, ...round }) => ({ ...round, ...earned })),
      ...rest,
    })),
    passes: review.passes.map(({ pass, reading, failure }) => ({
      pass,
      argument: reading?.argument,
      gaps: reading?.gaps.map(({ place, problem }) => ({
        file: place && relativePath(cwd, place.file),
        line: place?.line,
        problem,
      })),
      failure,
    })),
    changes: diffsOf(review, cwd),
  };
}
