/* eslint-disable no-control-regex -- files are told apart by their first bytes */
import path from 'node:path';
import { decode } from '../../base/encoding.js';
import { FiglintError } from '../../base/errors.js';
import { statOf } from '../../base/files.js';
import { enforce } from '../../base/limits.js';
import { readRange } from '../bytes.js';
import { readDelimited } from './delimited.js';
import { settingIn, type RawTable, type Request } from './format.js';
import { surveyText } from './survey.js';

const foreignFormats: [RegExp, string][] = [
  [/^\xd0\xcf\x11\xe0/, 'is an old or password-protected Excel file. Save it as .xlsx, with no password'],
  [/^\x1f\x8b/, 'is compressed. Unpack it, or save it as CSV or Parquet'],
  [/^(ARROW1|FEA1)/, 'is an Arrow file. Save it as Parquet'],
  [/^version https:\/\/git-lfs/, 'is a Git LFS pointer, and not the table. Run `git lfs pull`'],
  [/^\s*<(!doctype|html|\?xml|table)/i, 'is a web page or XML, and not a table. Save it as CSV'],
];

function decodeAs(request: Request, bytes: Buffer, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new FiglintError(
      `${request.name} cannot be read as \`${encoding}\`. Give its encoding, such as \`shift_jis\`, or save it as UTF-8.`,
      { place: request.schema.locate(['read', 'encoding']) },
    );
  }
}

/** Accents come one or two at a time in Western words. Longer runs, or symbols inside words, are another script. */
const notWestern = /[\x80-\uffff]{4}|[\x81\x8d\x8f\x90\x9d]|[a-z][¹¼½¾‡ˆ‰‹›¡£¤¥§¨¯¸][a-z]|Ã[\x80-\xbf]/;

function readText(request: Request): { text: string; encoding: string } {
  const { workspace, file, name, schema } = request;
  const bytes = workspace.bytes(file, 'table-bytes');
  const { encoding } = schema.read;
  const named = encoding !== undefined && !/^(windows-|cp)1252$|^latin-?1$/i.test(encoding);
  const source = named ? { text: decodeAs(request, bytes, encoding), encoding } : decode(file, bytes);
  if (source.text.includes('\0')) {
    throw new FiglintError(
      `${name} holds NUL bytes, so it is not text, nor another kind of table that figlint reads. Save it as CSV, Parquet, xlsx or JSON.`,
    );
  }
  if (!encoding && source.encoding === 'windows-1252' && notWestern.test(source.text)) {
    throw new FiglintError(
      `${name} is not in UTF-8, and does not look like Windows-1252. Save it as UTF-8, or name its encoding, as with ${settingIn(request, 'encoding: shift_jis')}.`,
    );
  }
  return source;
}

function isJson({ file }: Request, start: string): boolean {
  return /\.(json|jsonl|ndjson)$/i.test(file) || /^\s*(\[\s*)?\{\s*"/.test(start);
}

async function parseText(request: Request, text: string): Promise<RawTable> {
  const extension = path.extname(request.file).toLowerCase();
  if (/^\.(q?md|markdown)$/.test(extension))
    return (await import('./markdown.js')).readMarkdown(request, text);
  if (isJson(request, text)) return (await import('./json.js')).readJson(request, text);
  return readDelimited(request, text);
}

/** Opens a table by what its file holds, whatever its name. Each format's code is loaded only when it is met. */
export async function openRaw(request: Request): Promise<RawTable> {
  const { workspace, file, name } = request;
  const size = statOf(file)?.size ?? 0;
  enforce(workspace.limits, 'table-bytes', size, name);
  const head = Buffer.from(readRange(file, 0, 64)).toString('latin1');
  if (/^PAR1[^\w,;\t |]/.test(head)) return (await import('./parquet.js')).readParquet(request, size);
  if (head.startsWith('PK\x03\x04')) return (await import('./workbook.js')).readWorkbook(request);
  const foreign = foreignFormats.find(([start]) => start.test(head));
  if (foreign) throw new FiglintError(`${name} ${foreign[1]}.`);

  surveyText(request, size, isJson(request, head));
  const { text, encoding } = readText(request);
  if (!/\S/.test(text)) throw new FiglintError(`${name} is empty. A table needs a header and rows.`);
  const raw = await parseText(request, text);
  return { ...raw, notes: [`encoded as ${encoding}`, ...raw.notes] };
}
