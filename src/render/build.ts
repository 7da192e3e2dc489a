import { FiglintError, messageOf } from '../base/errors.js';
import { isFile } from '../base/files.js';
import type { ClaimFigure, Paper } from '../paper/types.js';
import type { Format } from '../style/types.js';
import { BrowserError } from './browser/faults.js';
import { Origin } from './origin.js';
import type { Renderer } from './renderer.js';
import { Shelf, type Entry } from './store/cache.js';
import { OutputFolder } from './store/folder.js';
import { listingOf, updateManifest } from './store/manifest.js';
import { nameFigures } from './store/names.js';
import type { Build } from './types.js';

export interface BuildOptions {
  renderer: Renderer;
  env: NodeJS.ProcessEnv;
  /** By default, `formatsOf` the paper. */
  formats?: Format[];
  /** By default, those of the documents that were asked for. */
  figures?: ClaimFigure[];
  /** Counts only the figures that are drawn anew. */
  onProgress?(done: number, total: number): void;
}

interface Task {
  figure: ClaimFigure;
  shelf: Shelf;
  key: string;
  entry?: Entry;
  missing: Format[];
  failure?: string;
}

/** One figure is on the page, one waits for it, and the files of the others are being made. */
const figuresInHand = 4;

/** The `formats` setting, or else SVG, PDF and PNG, with TIFF for a journal that takes nothing else. */
export function formatsOf({ settings, style }: Paper): Format[] {
  const needsTiff = style.journal.formats.join() === 'tiff';
  return settings.formats ?? ['svg', 'pdf', 'png', ...(needsTiff ? (['tiff'] as const) : [])];
}

function taskFor(figure: ClaimFigure, shelf: Shelf, formats: Format[], origin: Origin): Task {
  const key = origin.key(figure);
  const stored = shelf.read(key);
  const entry =
    stored?.installedFonts && stored.installedFonts !== origin.installedFonts() ? undefined : stored;
  return { figure, shelf, key, entry, missing: formats.filter((format) => !entry?.hashes[format]) };
}

/** A fault of the figure is noted on its task. One of the browser or the disk ends the build. */
async function redraw(task: Task, paper: Paper, origin: Origin, renderer: Renderer): Promise<void> {
  const { figure, shelf, key, entry, missing } = task;
  const { exportFigure } = await import('./export.js').catch((error: unknown) => {
    throw new FiglintError(
      `A part of figlint that writes figures cannot be loaded. Install figlint again. ${messageOf(error)}`,
    );
  });
  const provenance = entry?.provenance ?? origin.provenance(figure, key);
  const exported = await exportFigure(figure, paper, renderer, missing, provenance).catch(
    (error: unknown) => {
      if (error instanceof BrowserError) throw error;
      task.failure = messageOf(error);
    },
  );
  if (!exported) return shelf.removeStale(key);
  const { widthMm, heightMm, panels, measurements, foreign } = exported.captured;
  const installedFonts = foreign ? origin.installedFonts() : undefined;
  const drawing = { widthMm, heightMm, panels };
  task.entry = shelf.write(
    { provenance, drawing, measurements, installedFonts, hashes: entry?.hashes ?? {} },
    exported.contents,
  );
}

async function redrawAll(tasks: Task[], paper: Paper, origin: Origin, options: BuildOptions): Promise<void> {
  if (tasks.length === 0) return;
  options.onProgress?.(0, tasks.length);
  await options.renderer.warm();
  const waiting = [...tasks];
  const faults: unknown[] = [];
  let done = 0;
  async function work(): Promise<void> {
    while (waiting.length > 0 && faults.length === 0) {
      await redraw(waiting.shift()!, paper, origin, options.renderer).catch((error: unknown) =>
        faults.push(error),
      );
      options.onProgress?.(++done, tasks.length);
    }
  }
  await Promise.all(Array.from({ length: figuresInHand }, work));
  if (faults.length > 0) throw faults[0];
}

/** Brings the files of a paper's figures up to date. With nothing to draw, it starts no browser. */
export async function buildFigures(paper: Paper, options: BuildOptions): Promise<Build> {
  const isAsked = (figure: Paper['figures'][number]): figure is ClaimFigure =>
    figure.kind === 'directive' && paper.project.asked.includes(figure.document);
  const figures = (options.figures ?? paper.figures.filter(isAsked)).filter((figure) => figure.chart);
  const formats = options.formats ?? formatsOf(paper);
  const folder = new OutputFolder(paper.workspace);
  const build: Build = { drawn: new Map(), failed: new Map() };
  if (figures.length === 0 && !isFile(folder.file('manifest.json'))) return build;

  folder.sweep();
  const origin = new Origin(paper, options.env);
  const names = await nameFigures(figures, paper, folder);
  const tasks = figures.map((figure, index) =>
    taskFor(figure, new Shelf(folder, names[index]!), formats, origin),
  );
  await redrawAll(
    tasks.filter(({ missing }) => missing.length > 0),
    paper,
    origin,
    options,
  );

  const listings = tasks.flatMap(({ figure, shelf, entry, missing, failure }) => {
    if (failure !== undefined) build.failed.set(figure, failure);
    if (failure !== undefined || !entry) return [];
    const files = Object.fromEntries(formats.map((format) => [format, shelf.file(format)]));
    build.drawn.set(figure, {
      drawing: entry.drawing,
      measurements: entry.measurements,
      files,
      cached: missing.length === 0,
    });
    return listingOf(figure, paper, shelf, entry);
  });
  await updateManifest(folder, paper, figures, listings);
  return build;
}
