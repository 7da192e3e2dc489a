/*
 * A plan is read line by line. Those that models write have tables with no blank line before them, rows with stray
 * bars, and fields on consecutive lines, all of which a Markdown parser would merge or drop.
 */

export interface Row {
  cells: string[];
  line: number;
}

export type Block = { line: number } & (
  | { kind: 'paragraph'; text: string }
  /** `parts` are the items nested in it. */
  | { kind: 'item'; text: string; parts: string[]; indent: number }
  | { kind: 'table'; header: string[]; rows: Row[]; typed: string[] }
  | { kind: 'code' }
);
export type Table = Extract<Block, { kind: 'table' }>;
export type Prose = Extract<Block, { text: string }>;

/** A heading and the blocks up to the next one. The first section has no heading. */
export interface Section {
  heading: string;
  depth: number;
  line: number;
  parent?: Section;
  blocks: Block[];
}

export function isProse(block: Block | undefined): block is Prose {
  return block?.kind === 'paragraph' || block?.kind === 'item';
}

/** Text without its emphasis and code marks, to be matched against. */
export function bare(markdown: string): string {
  return markdown.replace(/[*`]|(?<![\p{L}\d])_+|_+(?![\p{L}\d])/gu, '').trim();
}

/** What follows `prefix` in `text`, without the end of a bold stretch that opened in the prefix. */
export function after(prefix: string, text: string): string {
  const rest = text.slice(prefix.length);
  const mark = ['**', '__'].find((each) => prefix.split(each).length % 2 === 0);
  return (mark ? rest.replace(mark, '') : rest).trim();
}

/** Splits `**Label**: text`, `**Label:** text` or `Label: text`. */
export function fieldOf(text: string): { label: string; value: string } | undefined {
  const prefix = /^[^:：]{1,80}[:：](?!\/\/)(?:\*(?!\*)(?=\s))?/.exec(text)?.[0];
  return prefix ? { label: bare(prefix).slice(0, -1).trim(), value: after(prefix, text) } : undefined;
}

function cellsOf(line: string, width?: number): string[] {
  const inner = line.trim().replace(/^\||(?<!\\)\|$/g, '');
  const split = (text: string): string[] =>
    text.split(/(?<!\\)\|/).map((cell) => cell.replace(/\\\||\uffff/g, '|').trim());
  // Bars in code, in maths or tight round a word, as in |x|, are kept where the row has too many.
  for (const kept of [/$^/g, /`[^`]*`|\$[^$]*\$/g, /`[^`]*`|\$[^$]*\$|(?<=\S)\||\|(?=\S)/g]) {
    const cells = split(inner.replace(kept, (span) => span.replaceAll('|', '\uffff')));
    if (width === undefined || cells.length === width || (cells.length < width && kept.source === '$^'))
      return cells;
  }
  const cells = split(inner);
  return [...cells.slice(0, width! - 1), cells.slice(width! - 1).join(' | ')];
}

const isRule = (line = ''): boolean => line.includes('|') && /^[\s|:-]*-[\s|:]*$/.test(line.slice(0, 2000));

function tableAt(lines: string[], at: number): Table {
  const header = cellsOf(lines[at]!);
  let end = at + 2;
  while (lines[end]?.includes('|') && !/^\s*#{1,6}\s/.test(lines[end]!)) end++;
  const rows = lines
    .slice(at + 2, end)
    .flatMap((line, index) =>
      isRule(line) ? [] : { cells: cellsOf(line, header.length), line: at + index + 3 },
    );
  return {
    kind: 'table',
    line: at + 1,
    header,
    rows,
    typed: lines.slice(at, end).map((line) => line.trim()),
  };
}

/** Without front matter, comments and the marks of block quotes. Every line keeps its number. */
function linesOf(text: string): string[] {
  const blank = (found: string): string => found.replace(/[^\n]/g, '');
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/^---[ \t]*\n[\w-]+:[^]*?\n---[ \t]*(?=\n|$)/, blank)
    .replace(/^[ \t]*<!--[^]*?(?:-->|$(?![^]))/gm, (comment) =>
      comment.endsWith('-->') ? blank(comment) : comment,
    )
    .split('\n')
    .map((line) => line.replace(/^(?: {0,3}> ?)+/, '').replace(/[\u00a0\u3000]/g, ' '));
}

/** Adds a line of prose: to the block before it, or as a new one. */
function addProse(blocks: Block[], line: string, number: number, afterBlank: boolean): void {
  const last = blocks.at(-1);
  const [marker = '', spaces = ''] = /^(\s*)(?:(?:[-*+•]|\d{1,3}[.)])\s+(?:\[[ x]\]\s+)?|\d{1,2}、)?/.exec(
    line,
  )!;
  const indent = spaces.replaceAll('\t', '    ').length;
  const text = line.slice(marker.length).trim();
  const within = last?.kind === 'item' && indent > last.indent + 1;
  const opensField = /^(?:\*\*[^*]+(?:\*\*\s*[:：]|[:：]\*\*)|[\p{Lu}\p{Lo}][\p{L}\d /-]{0,24}[:：])/u.test(
    text,
  );
  const endsList = last?.kind === 'item' && indent === 0 && !/^\p{Ll}/u.test(text);
  if (marker !== spaces) {
    if (within) last.parts.push(text);
    else blocks.push({ kind: 'item', line: number, text, parts: [], indent });
  } else if (within && last.parts.length > 0) last.parts.push(`${last.parts.pop()} ${text}`);
  else if (isProse(last) && (within || (!afterBlank && !opensField && !endsList))) last.text += ` ${text}`;
  else blocks.push({ kind: 'paragraph', line: number, text });
}

export function sectionsOf(text: string): Section[] {
  const lines = linesOf(text);
  const sections: Section[] = [{ heading: '', depth: 0, line: 1, blocks: [] }];
  function open(heading: string, depth: number, line: number): void {
    let parent = sections.at(-1);
    while (parent && parent.depth >= depth) parent = parent.parent;
    sections.push({ heading: heading.trim(), depth, line, parent, blocks: [] });
  }
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!;
    const { blocks } = sections.at(-1)!;
    const afterBlank = !lines[at - 1]?.trim();
    const fence = /^\s*(`{3,}(?!.*`)|~{3,}(?!.*~))/.exec(line)?.[1];
    const heading = /^ {0,3}(#{1,6})\s+(.*)$/.exec(line);
    const underline = /^(=|-)\1{2,}\s*$/.exec(lines[at + 1] ?? '')?.[1];
    if (fence) {
      blocks.push({ kind: 'code', line: at + 1 });
      // A fence that is never closed hides nothing.
      at = Math.max(
        at,
        lines.findIndex((other, index) => index > at && other.trim().startsWith(fence)),
      );
    } else if (heading) open(heading[2]!.replace(/\s#+\s*$/, ''), heading[1]!.length, at + 1);
    else if (line.includes('|') && isRule(lines[at + 1])) {
      const table = tableAt(lines, at);
      blocks.push(table);
      at += table.typed.length - 1;
    } else if (underline && afterBlank && /^[\p{L}\d][^:：.]*$/u.test(line)) {
      open(line, underline === '=' ? 1 : 2, ++at);
    } else if (line.trim() && !/^\s*(?:[*_=-]\s*){3,}$/.test(line))
      addProse(blocks, line, at + 1, afterBlank);
  }
  return sections;
}

/** The items that follow a paragraph such as "It must show:". */
export function listAfter(blocks: readonly Block[], lead: Block): Prose[] {
  if (lead.kind !== 'paragraph') return [];
  const rest = blocks.slice(blocks.indexOf(lead) + 1);
  const end = rest.findIndex(({ kind }) => kind !== 'item');
  return (end < 0 ? rest : rest.slice(0, end)) as Prose[];
}

/** `text` and the items under it, on one line. */
export function joined(text: string, parts: readonly string[]): string {
  const items = parts.map((part, index) =>
    index < parts.length - 1 ? part.replace(/[;；,.。]$/, '') : part,
  );
  return `${text} ${items.join('; ')}`.trim();
}

export function wholeText(block: Prose): string {
  return joined(block.text, block.kind === 'item' ? block.parts : []);
}
