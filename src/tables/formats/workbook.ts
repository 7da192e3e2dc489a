import path from 'node:path';
import { unzipSync } from 'fflate';
import { FiglintError } from '../../base/errors.js';
import { enforce } from '../../base/limits.js';
import { listOf, suggest } from '../../base/words.js';
import type { RawTable, Request } from './format.js';
import { tableOfGrid, type Grid } from './grid.js';
import { readSheet, type Book } from './sheet.js';
import { marginLines } from './survey.js';
import { attribute, elements, textOf } from './xml.js';

const sheetRows = 2 ** 20;

interface Sheet {
  name: string;
  hidden: boolean;
  part: string;
}

/** Gives the text of a part of the archive, or nothing where there is no such part. */
function openArchive({ workspace, file, name }: Request): (part: string) => string {
  const bytes = workspace.bytes(file, 'table-bytes');
  let unpacked = 0;
  return (part) => {
    try {
      const [content = new Uint8Array()] = Object.values(
        unzipSync(bytes, {
          filter(entry) {
            if (entry.name.replaceAll('\\', '/').toLowerCase() !== part.toLowerCase()) return false;
            enforce(
              workspace.limits,
              'table-bytes',
              (unpacked += entry.originalSize),
              `${name}, once unpacked,`,
            );
            return true;
          },
        }),
      );
      const text = new TextDecoder().decode(content);
      if (text && !/<\/[\w:]+>\s*$|\/>\s*$/.test(text.slice(-200))) throw new Error('cut short');
      return text;
    } catch (error) {
      if (error instanceof FiglintError) throw error;
      throw new FiglintError(`${name} is damaged or cut short. Open it in a spreadsheet and save it again.`);
    }
  };
}

/** Whether each cell style shows a date. */
function dateStyles(styles: string): boolean[] {
  const codes = new Map(
    [...elements(styles, 'numFmt')].map(({ tag }) => [
      attribute(tag, 'numFmtId'),
      attribute(tag, 'formatCode'),
    ]),
  );
  const [cellStyles] = elements(styles, 'cellXfs');
  return [...elements(cellStyles?.body ?? '', 'xf')].map(({ tag }) => {
    const id = attribute(tag, 'numFmtId') ?? '0';
    const code = codes.get(id)?.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, '');
    return code === undefined ? /^(1[4-9]|2[0-27-9]|3[0-6]|4[57]|5[0-8])$/.test(id) : /[dmyhs]/i.test(code);
  });
}

function chooseSheet({ file, part }: Request, sheets: Sheet[], read: (sheet: Sheet) => Grid): [Sheet, Grid] {
  const fileName = path.basename(file);
  if (part !== undefined) {
    const plain = (text: string): string => text.trim().normalize().toLowerCase();
    const sheet = sheets.find(({ name }) => plain(name) === plain(part));
    if (sheet) return [sheet, read(sheet)];
    throw new FiglintError(
      `${fileName} has no sheet \`${part}\`.${suggest(
        part,
        sheets.map(({ name }) => name),
      )}`,
    );
  }
  const shown = sheets.filter((sheet) => !sheet.hidden);
  const used: [Sheet, Grid][] = [];
  for (const sheet of shown) {
    const grid = read(sheet);
    if (grid.height > 0 && used.push([sheet, grid]) > 1) {
      const names = listOf(shown.map(({ name }) => `\`${name}\``));
      throw new FiglintError(
        `${fileName} has the sheets ${names}. Name one, as in \`${fileName}#${used[0]![0].name}\`.`,
      );
    }
  }
  if (!used[0]) throw new FiglintError(`${fileName} is empty. A table needs a header and rows.`);
  return used[0];
}

export function readWorkbook(request: Request): RawTable {
  const partOf = openArchive(request);
  const workbook = partOf('xl/workbook.xml');
  if (!workbook) {
    throw new FiglintError(
      `${request.name} is an archive, but not an Excel workbook. Save it as .xlsx or CSV.`,
    );
  }
  const links = [...elements(partOf('xl/_rels/workbook.xml.rels'), 'Relationship')].map(({ tag }) => tag);
  const target = (matches: (tag: string) => boolean | undefined): string =>
    path.posix.resolve('/xl', attribute(links.find(matches) ?? '', 'Target') ?? '').slice(1);
  const partOfType = (type: string): string =>
    partOf(target((tag) => attribute(tag, 'Type')?.endsWith(type)));

  const sheets = [...elements(workbook, 'sheet')].map(({ tag }) => ({
    name: attribute(tag, 'name') ?? '',
    hidden: /hidden/i.test(attribute(tag, 'state') ?? ''),
    part: target((link) => attribute(link, 'Id') === attribute(tag, 'id')),
  }));
  const book: Book = {
    strings: Array.from(elements(partOfType('/sharedStrings'), 'si'), ({ body }) => textOf(body)),
    dateStyles: dateStyles(partOfType('/styles')),
    from1904: /date1904=["'](1|true)/.test(workbook),
  };
  const watch = (rows: number): void => {
    enforce(request.workspace.limits, 'table-rows', rows - marginLines, request.name);
    if (rows > sheetRows)
      throw new FiglintError(
        `${request.name} has more rows than a sheet can hold. Save it as CSV or Parquet.`,
      );
  };
  const [sheet, grid] = chooseSheet(request, sheets, ({ part }) => readSheet(partOf(part), book, watch));
  const table = tableOfGrid(request, grid);
  return { ...table, format: 'Excel workbook', notes: [`sheet ${sheet.name}`, ...table.notes] };
}
