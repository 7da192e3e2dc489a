import path from 'node:path';
import { messageOf } from '../base/errors.js';
import { writeAtomic } from '../base/files.js';
import type { ClaimFigure, Paper } from '../paper/types.js';
import type { Format } from '../style/types.js';
import { BrowserError } from './browser/faults.js';
import { pxPerMm } from './page/protocol.js';
import type { Renderer } from './renderer.js';
import type { Build } from './types.js';

export interface BuildOptions {
  renderer: Renderer;
  env: NodeJS.ProcessEnv;
  formats?: Format[];
  figures?: ClaimFigure[];
  onProgress?(done: number, total: number): void;
}

export async function buildFigures(paper: Paper, options: BuildOptions): Promise<Build> {
  const build: Build = { drawn: new Map(), failed: new Map() };
  const figures =
    options.figures ??
    paper.figures.filter(
      (figure): figure is ClaimFigure =>
        figure.kind === 'directive' && paper.project.asked.includes(figure.document),
    );
  for (const figure of figures) {
    if (!figure.chart) continue;
    try {
      const drawing = await figure.chart.draw();
      const { body, measurements, pdf } = await options.renderer.use(async (studio) => ({
        ...(await studio.draw({ drawing, style: paper.style, prefix: figure.id })),
        pdf: await studio.print(drawing),
      }));
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${drawing.widthMm}mm" height="${drawing.heightMm}mm" viewBox="0 0 ${drawing.widthMm * pxPerMm} ${drawing.heightMm * pxPerMm}">${body}</svg>`;
      const file = (format: Format): string =>
        path.join(paper.workspace.root, '_figlint', `${path.basename(figure.id)}.${format}`);
      const { default: sharp } = await import('sharp');
      writeAtomic(file('svg'), svg);
      writeAtomic(file('pdf'), pdf);
      writeAtomic(
        file('png'),
        await sharp(Buffer.from(svg.replace(/mm"/g, '"')), { density: (72 * 300) / 25.4 })
          .png()
          .toBuffer(),
      );
      build.drawn.set(figure, {
        drawing,
        measurements,
        cached: false,
        files: { svg: file('svg'), pdf: file('pdf'), png: file('png') },
      });
    } catch (error) {
      if (error instanceof BrowserError) throw error;
      build.failed.set(figure, messageOf(error));
    }
  }
  return build;
}
