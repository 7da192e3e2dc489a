import { chartRequest } from '../paper/chart-request.js';
import type { ClaimFigure } from '../paper/types.js';
import type { PageJob } from './page/protocol.js';

/** Only the browser knows the size of a diagram. One on its own keeps that size, as far as the author left it open. */
export function elasticSides({ chart, directive, claims }: ClaimFigure): PageJob['elastic'] {
  if (chart?.panels.length !== 1 || chart.panels[0]!.type !== 'diagram') return undefined;
  const { size, parts } = chartRequest(directive, claims).request;
  const specs = [size, ...parts.map(({ spec }) => spec)];
  if (specs.some(({ height, aspect }) => (height ?? aspect) !== undefined)) return undefined;
  return specs.some(({ width }) => width !== undefined) ? 'height' : 'both';
}
