import { ParseSpeeds, PDFDocument, PDFName } from 'pdf-lib';
import { mmToPx, pxToPt } from '../../style/units.js';
import type { Capture } from '../capture.js';
import { xmpPacket, type Provenance } from '../provenance.js';

/** The browser's print, cut to the figure's size, with our dates and names in place of the browser's. */
export async function pdfFile(
  { print, widthMm, heightMm }: Capture,
  provenance: Provenance,
): Promise<Uint8Array> {
  const pdf = await PDFDocument.load(print!, { updateMetadata: false, parseSpeed: ParseSpeeds.Fastest });
  const points = (mm: number): number => Number(pxToPt(mmToPx(mm)).toFixed(4));
  pdf.getPage(0).setMediaBox(0, 0, points(widthMm), points(heightMm));
  pdf.setTitle(provenance.figure);
  pdf.setCreator(`figlint ${provenance.figlint}`);
  pdf.setCreationDate(new Date(provenance.created));
  pdf.setModificationDate(new Date(provenance.created));
  const metadata = pdf.context.stream(Buffer.from(xmpPacket(provenance)), {
    Type: 'Metadata',
    Subtype: 'XML',
  });
  pdf.catalog.set(PDFName.of('Metadata'), pdf.context.register(metadata));
  const bytes = await pdf.save({ useObjectStreams: false, objectsPerTick: Infinity });
  // pdf-lib calls every file 1.7, at which pdfTeX warns. Nothing in this one is newer than the browser's own version.
  bytes.set(print!.subarray(0, '%PDF-1.4'.length));
  return bytes;
}
