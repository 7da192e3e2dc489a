import { lineEnding, type Source } from '../base/source.js';
import { isRecord } from '../base/yaml.js';
import type { ClaimFigure, Paper } from '../paper/types.js';
import type { Design } from './design.js';
import { setKeys } from './yaml-edit.js';

/** `source` with keys set in the fenced YAML block around `offset`. */
function inBlock(source: Source, offset: number, path: string[], design: Design): Source {
  const { text } = source;
  const fences = [...text.matchAll(/^[ \t]*(?:`{3,}|~{3,}).*(?:\r?\n|$)/gm)];
  const opening = fences.findLast((fence) => fence.index < offset);
  const closing = fences.find((fence) => fence.index >= offset);
  if (!opening || !closing) return source;
  const start = opening.index + opening[0].length;
  const block = setKeys(text.slice(start, closing.index), path, design, lineEnding(source));
  return { ...source, text: text.slice(0, start) + block + text.slice(closing.index) };
}

/** `source` with a new YAML block under the line at `offset`. */
function inNewBlock(source: Source, offset: number, design: Design): Source {
  const { text } = source;
  const eol = lineEnding(source);
  const margin = /[^\r\n]*$/.exec(text.slice(Math.max(0, offset - 200), offset))![0].replace(/[^\s>]/g, ' ');
  const end = offset + /^[^\r\n]*/.exec(text.slice(offset))![0].length;
  const lines = ['```yaml', ...setKeys('', [], design, '\n').trimEnd().split('\n'), '```'];
  const block = lines.map((line) => eol + margin + line).join('');
  return { ...source, text: text.slice(0, end) + block + text.slice(end) };
}

/**
 * The file that holds a figure's spec, with `design` set in it. That is the claim map, unless the change would there
 * reach another figure or lose to the directive's own keys.
 */
export function withDesign(paper: Paper, figure: ClaimFigure, design: Design): Source {
  const { directive, claims } = figure;
  const { claim, figures, section } = claims[0]!;
  const overridden = directive.yaml || Object.keys(design).some((key) => key in directive.attributes);
  if (claims.length === 1 && figures.length === 1 && !overridden && claim.data !== undefined) {
    const { file, start = 0 } = claim.locate(['data']);
    if (file === section.source.path && start > (claim.place.end ?? 0)) {
      return inBlock(section.source, start, ['figure'], design);
    }
  }
  const source = paper.workspace.source(directive.place.file);
  if (!directive.yaml) return inNewBlock(source, directive.place.start ?? 0, design);
  const wrapped = isRecord(directive.yaml.value) && 'figure' in directive.yaml.value;
  return inBlock(source, directive.yaml.locate([]).start ?? 0, wrapped ? ['figure'] : [], design);
}
