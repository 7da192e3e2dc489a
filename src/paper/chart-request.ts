import type { KeyPath } from '../base/errors.js';
import type { Finding, Place } from '../base/problem.js';
import { isRecord, type YamlBlock } from '../base/yaml.js';
import type { ChartRequest } from '../charts/types.js';
import { figureSchema, type FigureSpec } from '../claims/figure-spec.js';
import { validate } from '../claims/validate.js';
import type { Directive } from '../manuscript/types.js';
import type { PaperClaim } from './types.js';

/** Attributes that Quarto gives a meaning to. They pass through to it. */
const quartoAttribute = /^(fig-|layout|data-|class$|style$|lightbox$|group$|description$)/;

/** An attribute is always text, so `columns=2` has to be read as the number that it spells. */
function attributeValue(text: string): string | number | boolean {
  if (text === 'true' || text === 'false') return text === 'true';
  return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
}

/** The directive's attributes and YAML as one block, so that both are held to the figure schema. */
function overridesOf(directive: Directive): YamlBlock {
  const { attributes, yaml, place } = directive;
  const entries = Object.entries(attributes).filter(([key]) => !quartoAttribute.test(key));
  const typed = Object.fromEntries(entries.map(([key, text]) => [key, attributeValue(text)]));
  if (attributes['fig-alt'] !== undefined) typed.alt = attributes['fig-alt'];

  // The body may repeat the claim map's `figure:` key, or give what stands under it.
  const body = yaml?.value;
  const wrapped = isRecord(body) && isRecord(body.figure) && Object.keys(body).length === 1;
  const spec = wrapped ? body.figure : body;
  return {
    value: spec === undefined || isRecord(spec) ? { ...typed, ...spec } : spec,
    errors: yaml?.errors ?? [],
    locate(path, part) {
      const inBody = yaml && (!isRecord(spec) || String(path[0]) in spec);
      return inBody ? yaml.locate(wrapped ? ['figure', ...path] : path, part) : place;
    },
  };
}

/** What a directive asks to have drawn: each claim's spec, under the directive's own. */
export function chartRequest(
  directive: Directive,
  claims: PaperClaim[],
): { request: ChartRequest; findings: Finding[] } {
  const block = overridesOf(directive);
  const { value: overrides = {}, findings } =
    block.errors.length > 0 ? { findings: block.errors } : validate(figureSchema, block);
  const { width, height, aspect, columns, ...shared }: FigureSpec = overrides;

  const parts = claims.map((claim) => {
    const own = typeof claim.claim.figure === 'object' ? claim.claim.figure : {};
    return {
      claim,
      spec: { ...own, ...(claims.length === 1 ? overrides : shared) },
      locate: (path: KeyPath): Place =>
        String(path[0]) in overrides ? block.locate(path) : claim.claim.locate(['figure', ...path]),
    };
  });
  return { request: { parts, size: { width, height, aspect, columns }, place: directive.place }, findings };
}
