import type { ClaimFigure, Paper } from '../paper/types.js';
import { capture } from './capture.js';
import { paint } from './files/raster.js';
import type { Renderer } from './renderer.js';

/** An opaque PNG of a figure that has a chart, at most `widthPx` wide. It records no provenance, and nothing is written. */
export async function drawPicture(
  figure: ClaimFigure,
  paper: Paper,
  renderer: Renderer,
  widthPx: number,
): Promise<Buffer> {
  const captured = await capture(figure, paper, renderer, {
    pdf: false,
    dpi: (widthMm) => (widthPx * 25.4) / widthMm,
  });
  return paint(captured, paper.style.theme.background).png().toBuffer();
}
