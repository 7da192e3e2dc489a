import { isUtf8 } from 'node:buffer';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import {
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
  snappyUncompress,
  type AsyncBuffer,
  type Compressors,
  type FileMetaData,
  type SchemaElement,
} from 'hyparquet';
import { FiglintError, messageOf } from '../../base/errors.js';
import { enforce } from '../../base/limits.js';
import { readRange } from '../bytes.js';
import { dayLength } from '../dates.js';
import type { Cell, RawColumn, RawTable, Request } from './format.js';

/** Dates stay numbers, since a million `Date` objects would not fit. */
const parsers = {
  timestampFromMilliseconds: (count: bigint) => Number(count),
  timestampFromMicroseconds: (count: bigint) => Number(count / 1000n),
  timestampFromNanoseconds: (count: bigint) => Number(count / 1_000_000n),
  dateFromDays: (days: number) => days * dayLength,
};

const yearZero = Date.parse('0000-01-01');

function kindOf({ type, converted_type, logical_type }: SchemaElement): 'number' | 'date' | 'other' {
  const meaning = logical_type?.type ?? converted_type ?? '';
  if (type === 'INT96' || /^(DATE|TIMESTAMP)/.test(meaning)) return 'date';
  return /^(INT|FLOAT|DOUBLE)/.test(type ?? '') || /^(DECIMAL|FLOAT16)/.test(meaning) ? 'number' : 'other';
}

/** Each codec stops at the size that its page declares, and `spend` is told that size first. */
async function codecsFor(codecs: Set<string>, spend: (bytes: number) => void): Promise<Compressors> {
  const rare = ['ZSTD', 'LZ4', 'LZ4_RAW'].some((codec) => codecs.has(codec))
    ? await import('hyparquet-compressors')
    : undefined;
  const all: Required<Omit<Compressors, 'UNCOMPRESSED' | 'LZO'>> = {
    SNAPPY(input, size) {
      const output = new Uint8Array(size);
      snappyUncompress(input, output);
      return output;
    },
    GZIP: (input, size) => new Uint8Array(gunzipSync(input, { maxOutputLength: size || 1 })),
    BROTLI: (input, size) => new Uint8Array(brotliDecompressSync(input, { maxOutputLength: size || 1 })),
    ZSTD: (input, size) => rare!.decompressZstd(input, new Uint8Array(size)),
    LZ4: (input, size) => rare!.decompressLz4(input, size),
    LZ4_RAW: (input, size) => rare!.decompressLz4Raw(input, size),
  };
  return Object.fromEntries(
    Object.entries(all).map(([codec, unpack]) => [
      codec,
      (input: Uint8Array, size: number) => {
        spend(size);
        return unpack(input, size);
      },
    ]),
  );
}

type EachValue = (take: (value: unknown, row: number) => void) => Promise<void>;

/** Reads one row group at a time, so that only the finished column is ever held whole. */
function valuesOf(
  file: AsyncBuffer,
  metadata: FileMetaData,
  name: string,
  compressors: Compressors,
): EachValue {
  return async (take) => {
    let rowStart = 0;
    for (const group of metadata.row_groups) {
      const rowEnd = rowStart + Number(group.num_rows);
      const chunks: { columnData: ArrayLike<unknown>; rowStart: number }[] = [];
      const onChunk = (chunk: (typeof chunks)[number]): void => void chunks.push(chunk);
      await parquetRead({ file, metadata, compressors, parsers, columns: [name], rowStart, rowEnd, onChunk });
      for (const { columnData, rowStart: first } of chunks) {
        for (let index = 0; index < columnData.length; index++) take(columnData[index], first + index);
        rowStart += columnData.length;
      }
      if (rowStart !== rowEnd) throw new Error(`the column ${name} has too few or too many values`);
    }
  };
}

function cellOf(value: unknown): Cell {
  if (value instanceof Uint8Array && isUtf8(value)) return Buffer.from(value).toString();
  return typeof value === 'bigint' ? String(value) : ((value ?? null) as Cell);
}

async function readColumn(element: SchemaElement, rowCount: number, each: EachValue): Promise<RawColumn> {
  const kind = kindOf(element);
  if (kind !== 'other') {
    const values = new Float64Array(rowCount);
    let exact = true;
    await each((value, row) => {
      values[row] = Number(value ?? NaN);
      // Spark's far dates overflow this type, and come out as Julian day 0, give or take 600 years.
      if (element.type === 'INT96' && values[row]! < yearZero) values[row] = Infinity;
      if (typeof value === 'bigint' && !Number.isSafeInteger(values[row])) exact = false;
    });
    // Ids too long for a number would run together, so they are read again as text.
    if (exact) return { kind, values };
  }
  const cells = new Array<Cell>(rowCount);
  await each((value, row) => (cells[row] = cellOf(value)));
  return { cells };
}

function refusal(name: string): (error: unknown) => never {
  return (error) => {
    if (error instanceof FiglintError) throw error;
    const cause = error instanceof TypeError ? '' : ` (${messageOf(error).replace(/^parquet /, '')})`;
    throw new FiglintError(
      `${name} cannot be read as Parquet${cause}. It may be damaged or cut short: write it again.`,
    );
  };
}

export function readParquet(request: Request, size: number): Promise<RawTable> {
  return openParquet(request, size).catch(refusal(request.name));
}

async function openParquet({ workspace, file: path, name }: Request, size: number): Promise<RawTable> {
  const limitBytes = (bytes: number): void =>
    enforce(workspace.limits, 'table-bytes', bytes, `${name}, once unpacked,`);
  const file: AsyncBuffer = {
    byteLength: size,
    slice: (start, end = size) => readRange(path, start, end).buffer,
  };
  const metadata = await parquetMetadataAsync(file);
  const rowCount = metadata.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
  if (!(rowCount >= 0)) throw new Error('it has no count of rows');
  enforce(workspace.limits, 'table-rows', rowCount, name);
  const chunks = metadata.row_groups.flatMap((group) =>
    group.columns.flatMap((chunk) => chunk.meta_data ?? []),
  );
  limitBytes(chunks.reduce((sum, chunk) => sum + Number(chunk.total_uncompressed_size), 0));

  const codecs = new Set(chunks.map((chunk) => chunk.codec));
  const fields = parquetSchema(metadata).children;
  return {
    format: 'Parquet',
    notes: [...codecs].map((codec) =>
      codec === 'UNCOMPRESSED' ? 'not compressed' : `compressed with ${codec.toLowerCase()}`,
    ),
    names: fields.map((field) => field.element.name.toString()),
    rowCount,
    typed: true,
    hasLines: false,
    rowNumber: (row) => row + 1,
    async column(index) {
      const { element, children } = fields[index]!;
      if (children.length > 0 || element.repetition_type === 'REPEATED')
        return { cells: new Array<Cell>(rowCount).fill([]) };
      let unpacked = 0;
      const compressors = await codecsFor(codecs, (bytes) => limitBytes((unpacked += bytes)));
      return readColumn(element, rowCount, valuesOf(file, metadata, element.name, compressors)).catch(
        refusal(name),
      );
    },
  };
}
