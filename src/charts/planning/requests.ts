import type { KeyPath } from '../../base/errors.js';
import type { Place } from '../../base/problem.js';
import type { PanelSpec } from '../../claims/figure-spec.js';
import type { TestedClaim } from '../../evidence/types.js';
import type { ChartPart } from '../types.js';

/** What an author asked of one panel. */
export interface PanelRequest {
  claim: TestedClaim;
  spec: PanelSpec;
  /** The keys that stand beside `panels`. A type that does not take one passes it over. */
  inherited: string[];
  locate(path: KeyPath): Place;
}

const figureKeys = ['width', 'height', 'aspect', 'columns', 'panels'];

/** One request for each of a claim's panels, under the keys that they share. */
export function panelRequests({ claim, spec, locate }: ChartPart): PanelRequest[] {
  const shared: PanelSpec = Object.fromEntries(
    Object.entries(spec).filter(([key, value]) => value !== undefined && !figureKeys.includes(key)),
  );
  if (!spec.panels?.length) return [{ claim, spec: shared, inherited: [], locate }];
  return spec.panels.map((own, index) => {
    const merged = { ...shared, ...own };
    if (shared.labels && own.labels) merged.labels = { ...shared.labels, ...own.labels };
    if (shared.where && own.where) merged.where = { ...shared.where, ...own.where };
    const inherited = Object.keys(shared).filter((key) => !(key in own));
    return {
      claim,
      spec: merged,
      inherited,
      locate: (path) => locate(inherited.includes(String(path[0])) ? path : ['panels', index, ...path]),
    };
  });
}
