import type { Nodes, Paragraph } from 'mdast';
import type { Edit, Place } from '../../base/problem.js';
import { lineAt, lineEnding, placeAt, type Source } from '../../base/source.js';
import { rangeOf, type Container } from '../nodes.js';
import { readOpener } from '../opener.js';
import type { Reading } from '../reading.js';
import type { Directive } from '../types.js';
import { directiveId } from './directives.js';
import { isComment } from './inlines.js';

const rule = 'directive-syntax';
const example = '`:::figure<claim=C1>`';
const specKey =
  /^(type|x|y|color|facet|where|data|error|highlight|labels|scale|width|height|aspect|spec|alt|baselines|panels|columns|image|plotly|figure):(\s|$)/;
const validId = /^fig-[\p{L}\p{N}_](?:[\p{L}\p{N}_]|[.:-](?=[\p{L}\p{N}_]))*$/u;

function typedAs(reading: Reading, node: Nodes): string {
  return reading.sourceOf(node).text.slice(...rangeOf(node));
}

export function isBareSpec(reading: Reading, node: Nodes): boolean {
  return node.type === 'paragraph' && specKey.test(typedAs(reading, node));
}

/** A line ending, and what keeps the next line inside the lists and quotes that `place` stands in. */
export function newLineAt(source: Source, place: Place): string {
  return (
    lineEnding(source) +
    lineAt(source, place.line)
      .slice(0, place.column - 1)
      .replace(/[^>\t]/g, ' ')
  );
}

function edit(source: Source, start: number, end: number, text: string): Edit[] {
  return [{ file: source.path, start, end, text }];
}

function reportOpener(reading: Reading, { place, claims, id }: Directive, opener: string): void {
  const { fault, mended } = readOpener(opener)!;
  const source = reading.index.sources.find(({ path }) => path === place.file)!;
  if (fault) {
    const fits = mended && source.text.startsWith(opener, place.start);
    const fix = fits ? edit(source, place.start!, place.start! + opener.length, mended) : undefined;
    reading.report(rule, place, `${fault} Write ${mended ? `\`${mended}\`` : `it like ${example}`}.`, fix);
  } else if (claims.length === 0) {
    reading.report(rule, place, `This directive names no claim. Write it like ${example}.`);
  } else if (!validId.test(id)) {
    const message = `\`${id}\` cannot be a figure's id. Use \`fig-\` and then letters, digits, \`-\` or \`_\`.`;
    reading.report(rule, place, message);
  }
}

function reportBody(reading: Reading, { strays, place }: Directive, node: Container): void {
  const source = reading.sourceOf(node);
  const fenced = (block: Nodes, yaml: string): Edit[] =>
    edit(source, ...rangeOf(block), ['```yaml', yaml, '```'].join(newLineAt(source, place)));
  const dashed = (node.children as Nodes[]).find((child) => child.type === 'yaml');
  if (dashed) {
    const message =
      "YAML between `---` lines overwrites the document's metadata. Put it between ```yaml and ``` lines.";
    reading.report(rule, reading.placeOf(dashed), message, fenced(dashed, dashed.value));
  }
  const blocks = strays.filter((stray) => !isComment(stray));
  const bare = blocks.find((block) => isBareSpec(reading, block));
  if (bare) {
    const message =
      'This YAML has no fence, so Pandoc reads it as text. Put it between ```yaml and ``` lines.';
    const whole =
      node.children.length === 1 && /^(?:(?:[\w-]+:|[ \t>]).*(?:[\r\n]+|$))+$/.test(typedAs(reading, bare));
    reading.report(
      rule,
      reading.placeOf(bare),
      message,
      whole ? fenced(bare, typedAs(reading, bare)) : undefined,
    );
  } else if (blocks.length > 0) {
    const message =
      'A directive holds at most one `yaml` block and one paragraph, and this one holds more. Close it with `:::` before the rest.';
    reading.report(rule, place, message);
  }
}

/** Reports what is wrong with a directive that Pandoc reads as a div. */
export function reportDirective(reading: Reading, directive: Directive, node: Container): void {
  const { opener, closed, contested } = node.data!.fence!;
  const { place } = directive;
  const source = reading.sourceOf(node);
  reportOpener(reading, directive, opener);
  if (!closed) {
    const fix = edit(source, place.end!, place.end!, newLineAt(source, place) + /^:+/.exec(opener)![0]);
    const message =
      'This directive is never closed, so Pandoc takes all that follows for its body. Add a line of `:::` after it.';
    reading.report(rule, place, message, fix);
  } else if (contested) {
    const message =
      'This directive and the div around it have one closing fence between them. Give each its own line of `:::`.';
    reading.report(rule, place, message);
  } else reportBody(reading, directive, node);
}

const quotesIn = (margin: string): number => margin.split('>').length - 1;

/** Reports each line of a paragraph that starts like the directive, and says whether the first line does. */
export function reportUnread(reading: Reading, paragraph: Paragraph): boolean {
  const source = reading.sourceOf(paragraph);
  const [start, end] = rangeOf(paragraph);
  const margin = reading.placeOf(paragraph).column - 1;
  const opening = lineAt(source, reading.placeOf(paragraph).line).slice(0, margin);
  const inText = (offset: number): boolean =>
    paragraph.children.some(
      (child) => child.type === 'text' && rangeOf(child)[0] <= offset && offset < rangeOf(child)[1],
    );

  let opens = false;
  for (const { 1: prefix = '', 2: line = '', index } of source.text
    .slice(start, end)
    .matchAll(/^([ \t>]*)(::.*)/gm)) {
    const at = start + index + prefix.length;
    const opener = readOpener(line);
    if (!opener || !inText(at)) continue;
    opens ||= index === 0;
    const place = placeAt(source, at, at + line.length);
    const before = lineAt(source, place.line).slice(0, place.column - 1);
    const indent = /^ {1,3}$/.test(before) && (index === 0 || margin === 0) ? before.length : 0;
    const spelling = opener.fault ? opener.mended : line;
    const apart = index === 0 ? '' : lineEnding(source) + before.slice(indent);
    // A `>` that Pandoc reads as text would be part of the text still, after any repair.
    const isSure = spelling !== undefined && quotesIn(before) === quotesIn(opening);
    const fix = !isSure ? undefined : edit(source, at - indent, at + line.length, apart + spelling);
    let message = 'This directive is indented, so Pandoc reads it as plain text. Start it at the margin.';
    if (opener.fault)
      message = `${opener.fault} Write ${spelling ? `\`${spelling}\`` : `it like ${example}`}.`;
    else if (index > 0)
      message =
        'This directive follows text directly, so Pandoc reads it as more text. Put a blank line above it.';
    reading.report(
      rule,
      place,
      message,
      fix?.[0]!.text === source.text.slice(at - indent, at + line.length) ? undefined : fix,
    );
    reading.index.labels.push({ id: directiveId(opener.attributes), place, loose: true });
  }
  return opens;
}
