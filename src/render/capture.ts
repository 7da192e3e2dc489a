import { enforce } from '../base/limits.js';
import type { ClaimFigure, Paper } from '../paper/types.js';
import { sha256 } from '../base/files.js';
import { elasticSides } from './elastic.js';
import { foreignCharacters, loadTypefaces } from './files/typeface.js';
import type { Lettering, PageJob, PrintedSize, Size } from './page/protocol.js';
import type { Renderer } from './renderer.js';
import type { Studio } from './studio.js';
import type { DrawnFigure, Measurements } from './types.js';

/** All that is taken from the page for one figure. Every format is made from this. */
export interface Capture extends Pick<DrawnFigure['drawing'], 'widthMm' | 'heightMm' | 'panels'> {
  /** In CSS pixels, and in the pixels of a raster. */
  size: Size;
  pixels: Size;
  body: string;
  lettering: Lettering[];
  measurements: Measurements;
  /** Whether some text needs more than the shipped fonts, and so depends on those that are installed. */
  foreign: boolean;
  print?: Buffer;
  /** The browser's own raster, which is slow and so taken only of foreign text. */
  photograph?: Buffer;
}

export interface Wanted {
  pdf: boolean;
  /** The resolution of a raster, by the figure's width. */
  dpi?(widthMm: number): number;
}

async function jobFor(figure: ClaimFigure, paper: Paper): Promise<PageJob> {
  const drawing = await figure.chart!.draw();
  const name = `${paper.workspace.name(figure.document.source.path)}#${figure.id}`;
  return {
    drawing,
    style: paper.style,
    prefix: `f${sha256(name).slice(0, 8)}`,
    elastic: elasticSides(figure),
  };
}

async function examineFonts(
  studio: Studio,
  lettering: Lettering[],
): Promise<Pick<Measurements, 'fonts' | 'missingGlyphs'> & { foreign: boolean }> {
  const runs = lettering.flatMap((text) => text.runs);
  const lacking = runs.flatMap((run) =>
    foreignCharacters(run).map((character): [string, string] => [character, run.font]),
  );
  const foreign = lacking.length > 0 || runs.some((run) => !run.plain);
  const fonts = foreign ? await studio.fontsUsed() : runs.map((run) => run.face.family);
  const distinct = [...new Map(lacking.map((pair) => [pair.join(), pair])).values()];
  return {
    foreign,
    fonts: [...new Set(fonts)].sort(),
    missingGlyphs: foreign ? await studio.call('missingGlyphs', distinct) : [],
  };
}

/** Draws a figure once, and takes from the page what is `wanted`. */
export async function capture(
  figure: ClaimFigure,
  paper: Paper,
  renderer: Renderer,
  wanted: Wanted,
): Promise<Capture> {
  const [job] = await Promise.all([jobFor(figure, paper), loadTypefaces()]);
  const { panels } = job.drawing;
  const perMm = (wanted.dpi?.(job.drawing.widthMm) ?? 0) / 25.4;
  function pixelsOf({ widthMm, heightMm }: PrintedSize): Size {
    const along = (mm: number): number => Math.max(1, Math.round(mm * perMm));
    const [width, height] = [along(widthMm), along(heightMm)];
    enforce(paper.workspace.limits, 'pixels', width * height, `A raster of ${width} by ${height} pixels`);
    return { width, height };
  }
  if (!job.elastic) pixelsOf(job.drawing);

  return renderer.use(async (studio) => {
    const { body, lettering, widthMm, heightMm, size, measurements } = await studio.draw(job);
    const { foreign, ...fonts } = await examineFonts(studio, lettering);
    const pixels = pixelsOf({ widthMm, heightMm });
    return {
      ...{ widthMm, heightMm, panels, size, pixels, body, lettering, foreign },
      measurements: { ...measurements, ...fonts },
      print: wanted.pdf ? await studio.print(size) : undefined,
      photograph: wanted.dpi && foreign ? await studio.photograph(size, pixels) : undefined,
    };
  });
}
