import { FiglintError, type KeyPath } from '../../base/errors.js';
import type { Place } from '../../base/problem.js';
import type { PanelSpec, WrittenPanel } from '../../claims/figure-spec.js';
import type { TestedClaim } from '../../evidence/types.js';
import type { ChartPart } from '../types.js';
import { foldedSeries, foldedValues } from './fold.js';

/** What an author asked of one panel. */
export interface PanelRequest {
  claim: TestedClaim;
  spec: PanelSpec;
  /** The keys that stand beside `panels`. A type that does not take one passes it over. */
  inherited: string[];
  /** The columns of a list in `y`. */
  folded?: string[];
  locate(path: KeyPath): Place;
}

const figureKeys = ['width', 'height', 'aspect', 'columns', 'panels'];

function unlisted({
  spec: { y, ...spec },
  ...request
}: Omit<PanelRequest, 'spec'> & { spec: WrittenPanel }): PanelRequest {
  const names = [y ?? []].flat();
  if (names.length < 2) return { ...request, spec: y === undefined ? spec : { ...spec, y: names[0] } };
  if (spec.color !== undefined) {
    throw new FiglintError(
      'The columns in `y` are the series, so `color` cannot name others. Use `facet` for them.',
      {
        place: request.locate(['color']),
      },
    );
  }
  return {
    ...request,
    spec: { ...spec, y: foldedValues(names), color: foldedSeries },
    folded: names,
    locate: (path) => request.locate(path[0] === 'color' ? ['y'] : path),
  };
}

/** One request for each of a claim's panels, under the keys that they share. */
export function panelRequests({ claim, spec, locate }: ChartPart): PanelRequest[] {
  const shared: WrittenPanel = Object.fromEntries(
    Object.entries(spec).filter(([key, value]) => value !== undefined && !figureKeys.includes(key)),
  );
  if (!spec.panels?.length) return [unlisted({ claim, spec: shared, inherited: [], locate })];
  return spec.panels.map((own, index) => {
    const merged = { ...shared, ...own };
    if (typeof shared.labels === 'object' && typeof own.labels === 'object')
      merged.labels = { ...shared.labels, ...own.labels };
    if (shared.where && own.where) merged.where = { ...shared.where, ...own.where };
    const inherited = Object.keys(shared).filter((key) => !(key in own));
    return unlisted({
      claim,
      spec: merged,
      inherited,
      locate: (path) => locate(inherited.includes(String(path[0])) ? path : ['panels', index, ...path]),
    });
  });
}
