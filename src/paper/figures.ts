import { enforce } from '../base/limits.js';
import type { Problem } from '../base/problem.js';
import { planCharts } from '../charts/plan.js';
import type { ChartContext, ChartRequest, ChartResult } from '../charts/types.js';
import type { Directive, Float, Manuscript } from '../manuscript/types.js';
import { chartRequest } from './chart-request.js';
import { findAll, type FindClaim } from './claims.js';
import { figureWords } from './figure-words.js';
import type { ClaimFigure, Figure, OrdinaryFigure, PaperClaim } from './types.js';

/** A directive, and the document that it is rendered in. */
export interface PlacedDirective {
  directive: Directive;
  document: Manuscript;
}

interface Draft extends PlacedDirective {
  claims: PaperClaim[];
  request: ChartRequest;
  /** Set where it is known before planning that nothing can be drawn. */
  result?: ChartResult;
}

function draftOf(placed: PlacedDirective, findClaim: FindClaim, problems: Problem[]): Draft {
  const { directive } = placed;
  const claims = findAll(directive.claims, findClaim);
  const { request, findings } = chartRequest(directive, claims);
  problems.push(...findings.map((finding) => ({ ...finding, rule: 'directive-syntax' })));

  const unknown = directive.claims.find((id) => !findClaim(id));
  const broken = claims.find(({ claim }) => claim.broken);
  let reason = findings[0]?.message;
  if (unknown !== undefined) reason ??= `There is no claim ${unknown} in the claim map.`;
  if (claims.length === 0) reason ??= 'The directive names no claim.';
  if (broken) reason ??= `The YAML of ${broken.id} in the claim map has a mistake.`;
  return {
    ...placed,
    claims,
    request,
    result: reason === undefined ? undefined : { status: 'broken', reason },
  };
}

/** A mistake in a spec belongs to the directive or to the claim map, whichever holds it. */
function specProblem(result: ChartResult, document: Manuscript): Problem[] {
  if (result.status !== 'broken' || !result.place) return [];
  const { place, reason } = result;
  const inManuscript = document.sources.some((source) => source.path === place.file);
  return [{ rule: inManuscript ? 'directive-syntax' : 'claim-syntax', place, message: reason }];
}

/** Plans the chart of every directive, and writes its caption. */
export async function claimFigures(
  directives: PlacedDirective[],
  findClaim: FindClaim,
  context: ChartContext,
): Promise<{ figures: ClaimFigure[]; problems: Problem[] }> {
  enforce(context.workspace.limits, 'figures', directives.length, 'This paper');
  const problems: Problem[] = [];
  const drafts = directives.map((placed) => draftOf(placed, findClaim, problems));
  const open = drafts.filter((draft) => !draft.result);
  const planned = await planCharts(
    open.map((draft) => draft.request),
    context,
  );
  open.forEach((draft, index) => (draft.result = planned[index]));

  const figures = drafts.map(({ directive, document, claims, request, result }): ClaimFigure => {
    problems.push(...specProblem(result!, document));
    return {
      kind: 'directive',
      id: directive.id,
      claims,
      document,
      directive,
      place: directive.place,
      order: directive.order,
      chart: result!.status === 'ready' ? result!.chart : undefined,
      ...figureWords(directive, request, result!, findClaim),
      stubs: [],
    };
  });
  return { figures, problems };
}

function claimsOf(float: Float): string[] {
  return [...float.claims, ...float.subfigures.flatMap(claimsOf)];
}

/** A document's directives and its ordinary figures together, in reading order. */
export function figuresOf(document: Manuscript, drawn: ClaimFigure[], findClaim: FindClaim): Figure[] {
  const ordinary = document.floats
    .filter(
      (float) => float.shown && (float.kind === 'fig' || (float.kind !== 'tbl' && float.claims.length > 0)),
    )
    .map((float): OrdinaryFigure => ({
      kind: 'ordinary',
      id: float.id,
      claims: findAll(claimsOf(float), findClaim),
      document,
      float,
      place: float.place,
      order: float.order,
    }));
  return [...drawn.filter((figure) => figure.document === document), ...ordinary].sort(
    (a, b) => a.order - b.order,
  );
}
