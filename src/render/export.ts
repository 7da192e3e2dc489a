import type { ClaimFigure, Paper } from '../paper/types.js';
import type { Format } from '../style/types.js';
import { capture, type Capture } from './capture.js';
import { pdfFile } from './files/pdf.js';
import { paint, rasterFile } from './files/raster.js';
import { svgFile } from './files/svg.js';
import type { Provenance } from './provenance.js';
import type { Renderer } from './renderer.js';

/** Draws a figure once, and gives the bytes of each format. */
export async function exportFigure(
  figure: ClaimFigure,
  paper: Paper,
  renderer: Renderer,
  formats: Format[],
  provenance: Provenance,
): Promise<{ captured: Capture; contents: [Format, Uint8Array][] }> {
  const { journal, theme } = paper.style;
  const dpi = formats.includes('png') || formats.includes('tiff') ? () => journal.dpi : undefined;
  const captured = await capture(figure, paper, renderer, { pdf: formats.includes('pdf'), dpi });
  async function contentOf(format: Format): Promise<[Format, Uint8Array]> {
    if (format === 'svg') return [format, svgFile(captured, provenance)];
    if (format === 'pdf') return [format, await pdfFile(captured, provenance)];
    return [format, await rasterFile(paint(captured, theme.background), format, journal.dpi, provenance)];
  }
  // The page gets its next figure before Node turns to this one's files.
  await new Promise(setImmediate);
  return { captured, contents: await Promise.all(formats.map(contentOf)) };
}
