import { escapeMarkdown } from '../../base/markdown.js';
import type { Outcome } from '../../engine/run.js';
import { kindOf } from '../../manuscript/kinds.js';
import { asTex, liveNumber } from '../../output/live-numbers.js';
import { numberingOf, type Numbered } from '../../output/numbering.js';
import { stubMark } from '../../output/tree/divs.js';
import type { ClaimFigure } from '../../paper/types.js';
import type { Terminal } from '../cli/command.js';
import { pairUp } from './directives.js';
import { figureReply, type FigureReply } from './figure.js';
import { failureOf, findingLines, titleLines } from './findings.js';
import { outcomeFor } from './paper.js';
import { protocol, readRequest, type Request } from './request.js';

type LabelReply = Omit<Numbered, 'document'> & { isFloat: boolean };

interface Reply {
  protocol: number;
  failure?: string;
  numbers: { use: string; text: string; tex: string }[];
  /** One for each directive in the request. `false` leaves a div as it is. */
  figures: (FigureReply | false)[];
  stubMark: string;
  /** For plain Pandoc, which numbers nothing itself. */
  labels: Record<string, LabelReply>;
}

function figuresFor(request: Request, { paper }: Outcome): (ClaimFigure | undefined)[] {
  const figures = paper.figures.filter(
    (figure): figure is ClaimFigure =>
      figure.kind === 'directive' && paper.project.asked.includes(figure.document),
  );
  const byDirective = new Map(figures.map((figure) => [figure.directive, figure]));
  // Those in the source come first, as they did when the others were told from them.
  const inSource = paper.project.asked.flatMap(({ directives }) => directives);
  const known = [...new Set([...inSource, ...byDirective.keys()])];
  return pairUp(request.directives, known).map((directive) => directive && byDirective.get(directive));
}

function labelsOf({ paper: { project } }: Outcome): Reply['labels'] {
  const [document] = project.asked;
  if (!document) return {};
  const floatKinds = new Set(['fig', ...document.floats.map(({ kind }) => kind)]);
  const entries = [...numberingOf(project, document).byLabel].map(
    ([id, { number, prefix, title, delimiter }]) =>
      [id, { number, prefix, title, delimiter, isFloat: floatKinds.has(kindOf(id)) }] as const,
  );
  return Object.fromEntries(entries.filter(([id]) => kindOf(id)));
}

/** Answers one request of the Lua filter, and prints the findings. */
export async function answer(json: string, { cwd, env, stderr }: Terminal): Promise<Reply> {
  const request = readRequest(json);
  const outcome = await outcomeFor(request, { cwd, env });
  const reports = request.task !== 'numbers';
  if (reports) stderr.write(findingLines(outcome, cwd));
  if (reports && request.host === 'quarto') stderr.write(titleLines(outcome, cwd));
  return {
    protocol,
    failure: reports ? failureOf(outcome) : undefined,
    numbers: request.numbers.map((use) => {
      const text = liveNumber(use.split(' '), outcome.paper);
      return { use, text, tex: asTex(text) };
    }),
    figures: figuresFor(request, outcome).map((figure) =>
      figure ? figureReply(figure, outcome, request, cwd) : false,
    ),
    stubMark: `**${escapeMarkdown(stubMark)}**`,
    labels: request.host === 'pandoc' ? labelsOf(outcome) : {},
  };
}
