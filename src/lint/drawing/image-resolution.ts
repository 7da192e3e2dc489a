import fs from 'node:fs';
import type { Finding } from '../../base/problem.js';
import { isFile } from '../../base/files.js';
import { countOf } from '../../base/words.js';
import type { Float } from '../../manuscript/types.js';
import type { Journal } from '../../style/types.js';
import { parseLength } from '../../style/units.js';
import type { RuleContext } from '../rule.js';
import { drawnPanels, journalName, severityOf } from './drawn.js';

/** A preset's resolution is for line art. Publishers ask no more than this of a photograph, which an image may be. */
const photographDpi = 300;
/** Enough to pass the colour profiles and thumbnails that may stand before a JPEG's size. */
const headerBytes = 2 ** 20;

function headerOf(file: string): Buffer {
  const header = Buffer.allocUnsafe(headerBytes);
  const descriptor = fs.openSync(file, 'r');
  try {
    return header.subarray(0, fs.readSync(descriptor, header));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The width of a PNG, GIF or JPEG. A JPEG with Exif may be stored on its side, so its longer side is taken. */
function widthIn(bytes: Buffer): number | undefined {
  if (bytes.toString('latin1', 1, 4) === 'PNG') return bytes.readUInt32BE(16);
  if (bytes.toString('latin1', 0, 3) === 'GIF') return bytes.readUInt16LE(6);
  let hasExif = false;
  for (let at = 2; bytes[0] === 0xff && bytes[at] === 0xff; at += 2 + bytes.readUInt16BE(at + 2)) {
    hasExif ||= bytes[at + 1] === 0xe1;
    if ([0xc0, 0xc1, 0xc2].includes(bytes[at + 1]!))
      return Math.max(bytes.readUInt16BE(at + 7), hasExif ? bytes.readUInt16BE(at + 5) : 0);
  }
  return undefined;
}

function pixelsAcross(file: string | undefined): number | undefined {
  try {
    return file && isFile(file) ? widthIn(headerOf(file)) : undefined;
  } catch {
    // A damaged image has no resolution to judge.
    return undefined;
  }
}

/** With no length given, it is printed at least one column wide, which its subfigures share. */
function printedWidthMm(width: string | undefined, sharing: number, journal: Journal): number {
  const percent = /^([\d.]+)%$/.exec(width ?? '')?.[1];
  return parseLength(width ?? '') ?? (journal.widths.single * Number(percent ?? 100)) / 100 / sharing;
}

const imagesOf = (float: Float): Float['images'] => [
  ...new Set([...float.images, ...float.subfigures.flatMap(imagesOf)]),
];

/** Bitmaps with too few pixels for their printed size: those in drawn figures, and those of ordinary figures. */
export function coarseImages(context: RuleContext): Finding[] {
  const { journal } = context.paper.style;
  const least = Math.min(journal.dpi, photographDpi);
  const isCoarse = (dpi: number | undefined): dpi is number => dpi !== undefined && dpi < least * 0.97;
  const demand = `${journalName(journal)} asks for at least ${least} dpi`;
  const severity = severityOf(journal, 'dpi');

  const drawn = drawnPanels(context).flatMap(({ name, measured: { imageDpi }, finding }) =>
    isCoarse(imageDpi)
      ? finding(
          `The image in ${name} prints at ${imageDpi} dpi, and ${demand}. Use one with more pixels, or a smaller \`width\`.`,
          severity,
        )
      : [],
  );
  const ordinary = context.paper.figures
    .flatMap((figure) => (figure.kind === 'ordinary' ? [imagesOf(figure.float)] : []))
    .flatMap((images) =>
      images.flatMap(({ target, file, width, place }) => {
        const [pixels, mm] = [pixelsAcross(file), printedWidthMm(width, images.length, journal)];
        const dpi = pixels && Math.round((pixels * 25.4) / mm);
        if (!isCoarse(dpi)) return [];
        const found = `${target} is ${countOf(pixels!, 'pixel')} wide, which is ${dpi} dpi at ${Math.round(mm)} mm`;
        return {
          place,
          severity,
          message: `${found}, and ${demand}. Export it with more pixels, or as PDF or SVG.`,
        };
      }),
    );
  return [...drawn, ...ordinary];
}
