import { relativePath } from '../base/files.js';
import { countOf } from '../base/words.js';
import { groupTitles } from '../lint/rule.js';
import { printable, wrapLines, type Tone } from './paint.js';
import type { Pass, Reading, ReadingEntry, ReadingSection } from './reading.js';
import type { TerminalOptions } from './terminal.js';

/** Prose is hard to read in longer lines. */
const widest = 100;

const marks: Record<ReadingEntry['kind'], string> = {
  passage: '',
  repeat: 'REPEAT',
  gap: 'GAP',
  stub: 'STUB',
  placeholder: 'PLACEHOLDER',
};

function block(text: string, indent: string, options: TerminalOptions, tone?: Tone): string[] {
  const width = Math.min(options.columns ?? widest, widest) - indent.length;
  return wrapLines(printable(text), width).map((line) => indent + (tone ? options.paint(tone, line) : line));
}

function bodyOf({ kind, text }: ReadingEntry, pass: Pass): string {
  if (kind === 'gap')
    return `${pass === 'paragraphs' ? 'No paragraph argues' : 'No figure shows'} this claim: ${text}`;
  return text || '(No caption in the source.)';
}

function entryLines(entry: ReadingEntry, pass: Pass, options: TerminalOptions): string[] {
  const { paint, cwd, all } = options;
  const { kind, figure, claims, place, findings } = entry;
  const label = [figure && `@${figure}`, claims.join(', '), `${relativePath(cwd, place.file)}:${place.line}`];
  const shown = kind === 'gap' ? [] : findings.filter(({ severity }) => all || severity !== 'info');
  const advice = all
    ? []
    : [...new Set(findings.filter(({ severity }) => severity === 'info').map(({ rule }) => rule))];
  return [
    `  ${marks[kind] && `${paint('yellow', `[${marks[kind]}]`)} `}${paint('dim', printable(label.filter(Boolean).join(' · ')))}`,
    ...block(bodyOf(entry, pass), '  ', options, kind === 'gap' ? 'yellow' : undefined),
    ...shown.flatMap(({ rule, message, severity }) =>
      block(`^ ${rule}: ${message}`, '    ', options, severity === 'info' ? 'blue' : 'yellow'),
    ),
    ...(advice.length > 0 ? block(`^ ${advice.join(', ')}`, '    ', options, 'blue') : []),
    '',
  ];
}

function sectionLines(
  { title, thesis, entries }: ReadingSection,
  pass: Pass,
  options: TerminalOptions,
): string[] {
  const lines = title
    ? [
        options.paint('bold', printable(title)),
        ...block(thesis ? `Thesis: ${thesis}` : 'No thesis is stated.', '', options, 'bold'),
        '',
      ]
    : [];
  let heading = title;
  for (const entry of entries) {
    const path = entry.headings.join(' › ');
    if (path && path !== heading) lines.push(options.paint('bold', printable(path)), '');
    heading = path || heading;
    lines.push(...entryLines(entry, pass, options));
  }
  return lines;
}

/** A reading for the terminal. */
export function readingText({ pass, sections }: Reading, options: TerminalOptions): string {
  const entries = sections.flatMap((section) => section.entries);
  const count = (kind: ReadingEntry['kind']): number => entries.filter((entry) => entry.kind === kind).length;
  const told = countOf(entries.length - count('gap'), pass === 'paragraphs' ? 'paragraph' : 'caption');
  return [
    options.paint('bold', groupTitles[pass]),
    '',
    ...sections.flatMap((section) => sectionLines(section, pass, options)),
    `${told}, ${countOf(count('gap'), 'gap')}, ${countOf(count('repeat'), 'repeat')}.`,
    '',
  ].join('\n');
}
