/*
 * A claim map is read line by line and not by a Markdown parser. To a parser, one forgotten closing fence turns the
 * claims after it into code, and here they have to go on working.
 */

interface Range {
  start: number;
  end: number;
}

/** `inner` is a heading's words, a paragraph's lines or what a fence encloses. */
export type Block = Range & { inner: Range } & (
    | { kind: 'heading'; depth: number }
    | { kind: 'paragraph' }
    | { kind: 'fence'; language: string; closed: boolean }
  );

interface Line extends Range {
  text: string;
}

const headingMark = /^\s{0,3}(#{1,6})(?:\s+|$)/;
const underline = /^ {0,3}(?:=+|-{2,})\s*$/;
const fenceMark = /^\s*(`{3,}(?!.*`)|~{3,})(.*)$/;
const commentMark = /^\s*<!--/;
const claimHeading = /^#{1,6}\s+[*`]*\p{L}[\p{L}\d_-]*[*`]*:/u;

function linesOf(text: string): Line[] {
  return Array.from(text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g), ({ 1: line, index }) => ({
    text: line!,
    start: index,
    end: index + line!.length,
  }));
}

/** The first line from `from` on that passes `test`, or else the count of lines. */
function seek(lines: Line[], from: number, test: (text: string) => boolean): number {
  let index = from;
  while (index < lines.length && !test(lines[index]!.text)) index++;
  return index;
}

function trimmed(text: string, start: number): Range {
  const from = start + text.length - text.trimStart().length;
  return { start: from, end: from + text.trim().length };
}

function heading(line: Line, mark: string, depth: number, end = line.end): Block {
  const words = line.text
    .slice(mark.length)
    .trimEnd()
    .replace(/\s(?:#+|\{(?:[#.][^{}]*|-)\}|<!--[^<>]*-->)$/, '');
  return { kind: 'heading', depth, start: line.start, end, inner: trimmed(words, line.start + mark.length) };
}

function fence(lines: Line[], at: number): [Block, next: number] {
  const opener = lines[at]!;
  const [, mark = '', info = ''] = fenceMark.exec(opener.text)!;
  const language = /[a-z]+/i.exec(info)?.[0].toLowerCase().replace(/^yml$/, 'yaml') ?? '';
  const stop = seek(lines, at + 1, (text) => {
    const found = fenceMark.exec(text);
    return Boolean(found?.[1]!.startsWith(mark)) && (language === 'yaml' || found![2]!.trim() === '');
  });
  const closed = stop < lines.length && fenceMark.exec(lines[stop]!.text)![2]!.trim() === '';
  let last = stop;
  if (!closed) for (last = at + 1; last < stop && !claimHeading.test(lines[last]!.text);) last++;
  const end = lines[last]?.start ?? lines.at(-1)!.end;
  const inner = { start: lines[at + 1]?.start ?? end, end };
  const block: Block = { kind: 'fence', language, closed, inner, start: opener.start, end };
  return closed ? [{ ...block, end: lines[stop]!.end }, stop + 1] : [block, last];
}

function paragraph(lines: Line[], at: number): [Block, next: number] {
  const first = lines[at]!;
  const second = lines[at + 1];
  if (second && underline.test(second.text)) {
    return [heading(first, '', second.text.includes('=') ? 1 : 2, second.end), at + 2];
  }
  const next = seek(
    lines,
    at + 1,
    (text) =>
      !text.trim() || [headingMark, fenceMark, commentMark, underline].some((mark) => mark.test(text)),
  );
  const range = { start: trimmed(first.text, first.start).start, end: lines[next - 1]!.end };
  return [{ kind: 'paragraph', ...range, inner: range }, next];
}

function afterFrontMatter(lines: Line[]): number {
  if (lines[0]!.text.trimEnd() !== '---' || !/^[\w-]+:/.test(lines[1]?.text ?? '')) return 0;
  const closer = seek(lines, 1, (text) => /^(---|\.\.\.)\s*$/.test(text));
  return closer < lines.length ? closer + 1 : 0;
}

/** The headings, paragraphs and fenced blocks of a file, without its front matter and comments. */
export function blocksOf(text: string): Block[] {
  const lines = linesOf(text);
  const lastCommentEnd = text.lastIndexOf('-->');
  const blocks: Block[] = [];
  for (let at = afterFrontMatter(lines); at < lines.length;) {
    const line = lines[at]!;
    const mark = headingMark.exec(line.text);
    let block: Block | undefined;
    if (!line.text.trim() || underline.test(line.text)) at++;
    else if (commentMark.test(line.text) && line.start < lastCommentEnd) {
      at = seek(lines, at, (other) => other.includes('-->')) + 1;
    } else if (mark) [block, at] = [heading(line, mark[0], mark[1]!.length), at + 1];
    else [block, at] = (fenceMark.test(line.text) ? fence : paragraph)(lines, at);
    if (block) blocks.push(block);
  }
  return blocks;
}
