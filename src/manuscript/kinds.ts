import { isRecord } from '../base/yaml.js';

export const floatKinds = ['fig', 'tbl', 'lst'];

const theorems = ['thm', 'lem', 'cor', 'prp', 'cnj', 'def', 'exm', 'exr', 'sol', 'rem', 'alg'];
const callouts = ['tip', 'nte', 'wrn', 'imp', 'cau'];

/** The prefixes that Quarto takes for a cross-reference. Any other `@key` is a citation. */
export const referenceKinds = [...floatKinds, 'eq', 'sec', ...theorems, ...callouts];

/** `fig` for `fig-mass`. */
export function kindOf(id: string | undefined): string {
  return /^([^-]+)-./.exec(id ?? '')?.[1] ?? '';
}

/** The keys under `crossref.custom`, at the top of some metadata or under one of its formats. */
export function customKinds(metadata: unknown): string[] {
  if (!isRecord(metadata)) return [];
  const scopes = [metadata, ...(isRecord(metadata.format) ? Object.values(metadata.format) : [])];
  return scopes
    .flatMap((scope) => (isRecord(scope) && isRecord(scope.crossref) ? scope.crossref.custom : []))
    .flatMap((kind) => (isRecord(kind) && typeof kind.key === 'string' ? kind.key : []));
}
