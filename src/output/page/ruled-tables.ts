import type { RootContent } from 'mdast';
import { container } from '../tree/build.js';

type Alignment = 'left' | 'center' | 'right' | undefined;

/** The Markdown of each cell of one of Pandoc's tables that are drawn with characters. */
interface Ruled {
  head: string[][];
  body: string[][];
  alignments: Alignment[];
}

const alignment = (left: boolean, right: boolean): Alignment =>
  right ? (left ? 'center' : 'right') : undefined;

function cellText(lines: string[]): string {
  const indents = lines.filter((line) => line.trim()).map((line) => line.search(/\S/));
  return lines.map((line) => line.slice(Math.min(...indents)).trimEnd()).join('\n');
}

/** A grid whose rules all meet the first one's corners, so that no cell spans another. */
function gridTable(lines: string[]): Ruled | undefined {
  const isRule = (line: string): boolean => /^\+[-=:+]+\+$/.test(line);
  const corners = [...lines[0]!.matchAll(/\+/g)].map(({ index }) => index);
  const meets = (line: string): boolean =>
    line.length === lines[0]!.length && corners.every((at) => line[at] === (isRule(line) ? '+' : '|'));
  if (!isRule(lines[0]!) || !isRule(lines.at(-1)!) || !lines.every(meets)) return undefined;

  const piecesOf = (line: string): string[] =>
    corners.slice(1).map((end, at) => line.slice(corners[at]! + 1, end));
  const rules = lines.flatMap((line, at) => (isRule(line) ? at : []));
  const rows = rules.slice(1).map((end, at) => {
    const pieces = lines.slice(rules[at]! + 1, end).map(piecesOf);
    return corners.slice(1).map((_, column) => cellText(pieces.map((piece) => piece[column]!)));
  });
  const headRows = Math.max(
    0,
    rules.findIndex((at) => lines[at]!.includes('=')),
  );
  return {
    head: rows.slice(0, headRows),
    body: rows.slice(headRows),
    alignments: piecesOf(lines[rules[headRows]!]!).map((rule) =>
      alignment(rule.startsWith(':'), rule.endsWith(':')),
    ),
  };
}

/** A line of names over a line of dashes, where no word runs from one column into the next. */
function simpleTable([names, rule, ...rest]: string[]): Ruled | undefined {
  if (!rule || !/^ *-+( +-+)+$/.test(rule)) return undefined;
  const dashes = [...rule.matchAll(/-+/g)];
  const starts = dashes.map(({ index }, column) => (column === 0 ? 0 : index));
  const lines = [names!, ...rest.filter((line) => !/^[ -]+$/.test(line))];
  if (lines.some((line) => starts.slice(1).some((at) => /\S\S/.test(line.slice(at - 1, at + 1)))))
    return undefined;
  const [head, ...body] = lines.map((line) =>
    starts.map((start, at) => line.slice(start, starts[at + 1]).trim()),
  );
  const alignments = dashes.map(({ index, 0: { length } }) =>
    alignment(!names![index + length - 1]?.trim(), names![index] === ' '),
  );
  return { head: [head!], body, alignments };
}

/** A grid table or a simple table as a real one. Any other shape has none, and is best read as typed. */
export function ruledTable(
  typed: string,
  blocksOf: (markdown: string) => RootContent[],
): RootContent | undefined {
  const lines = typed.split(/\r\n?|\n/).map((line) => line.trimEnd());
  const table = gridTable(lines) ?? simpleTable(lines);
  if (!table) return undefined;
  const element = (name: string, children: RootContent[]): RootContent =>
    container('div', name, {}, children);
  function cell(name: string, markdown: string, column: number): RootContent {
    const made = element(name, blocksOf(markdown));
    made.data!.hProperties = { align: table!.alignments[column] };
    return made;
  }
  const part = (name: string, cellName: string, rows: string[][]): RootContent[] =>
    rows.length === 0
      ? []
      : [
          element(
            name,
            rows.map((row) =>
              element(
                'tr',
                row.map((markdown, column) => cell(cellName, markdown, column)),
              ),
            ),
          ),
        ];
  return element('table', [...part('thead', 'th', table.head), ...part('tbody', 'td', table.body)]);
}
