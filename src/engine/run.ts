import path from 'node:path';
import { lintPaper } from '../lint/run.js';
import type { Message } from '../lint/rule.js';
import { loadPaper, type PaperOptions } from '../paper/load.js';
import type { Paper } from '../paper/types.js';
import type { Renderer } from '../render/renderer.js';
import type { Build } from '../render/types.js';
import type { Format } from '../style/types.js';

export interface Outcome {
  paper: Paper;
  build?: Build;
  messages: Message[];
  /** Whether there is an error or, under `strict`, a warning. */
  failed: boolean;
}

export interface BuildOptions extends PaperOptions {
  /** One that the caller keeps warm. Otherwise the build has its own, and closes it. */
  renderer?: Renderer;
  /** A browser's path or `ws://` address, over `FIGLINT_BROWSER`. */
  browser?: string;
  formats?: Format[];
  onProgress?(done: number, total: number): void;
}

async function judge(paper: Paper, build?: Build): Promise<Outcome> {
  const messages = await lintPaper(paper, build);
  const fails = ({ severity }: Message): boolean =>
    severity === 'error' || (severity === 'warning' && paper.settings.strict);
  return { paper, build, messages, failed: messages.some(fails) };
}

/** Lints a paper. It starts no browser and writes nothing. */
export async function runLint(target: string, options: PaperOptions = {}): Promise<Outcome> {
  return judge(await loadPaper(target, options));
}

/** Fills the time in which the browser starts. Where it fails, the build meets that failure again and explains it. */
async function loadExport(): Promise<void> {
  await new Promise(setImmediate);
  await import('../render/export.js').catch(() => undefined);
}

/** Draws a paper's figures, and lints the paper and the drawings. */
export async function runBuild(target: string, options: BuildOptions = {}): Promise<Outcome> {
  const { env = process.env, browser, formats, onProgress } = options;
  const [{ createRenderer }, { isFirstBuild }] = await Promise.all([
    import('../render/renderer.js'),
    import('../render/early.js'),
  ]);
  const renderer = options.renderer ?? createRenderer({ env, browser });
  try {
    if (!options.renderer && isFirstBuild(path.resolve(options.cwd ?? '', target)))
      await Promise.all([renderer.headStart(), loadExport()]);
    const paper = await loadPaper(target, options);
    const { buildFigures } = await import('../render/build.js');
    const build = await buildFigures(paper, { renderer, env, formats, onProgress });
    const closing = options.renderer ? undefined : renderer.close();
    return await judge(paper, build).finally(() => closing);
  } finally {
    if (!options.renderer) await renderer.close();
  }
}
