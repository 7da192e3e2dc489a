import fs from 'node:fs';
import path from 'node:path';
import { FiglintError, messageOf } from '../../base/errors.js';
import { isFolder, isInside } from '../../base/files.js';
import type { Finding, Place } from '../../base/problem.js';
import { findRoot } from '../../base/workspace.js';
import type { Outcome } from '../../engine/run.js';
import { lintPaper } from '../../lint/run.js';
import { bibliographyFiles, brokenFrontMatter } from '../../output/metadata.js';
import { drawableFigures } from '../../paper/figure-parts.js';
import { loadPaper, type PaperOptions } from '../../paper/load.js';
import type { ClaimFigure, Paper } from '../../paper/types.js';
import { buildFigures } from '../../render/build.js';
import { capture } from '../../render/capture.js';
import { createRenderer } from '../../render/renderer.js';
import { outputFolderName } from '../../render/store/folder.js';
import type { Build } from '../../render/types.js';
import type { Format } from '../../style/types.js';
import { watchSources, type Sources } from './watch.js';

export interface DeskOptions extends PaperOptions {
  browser?: string;
}

/** Why the files as they stand cannot be shown. */
export interface Fault {
  message: string;
  place?: Place;
}

export interface DeskState {
  /** The last one that could be made. */
  outcome?: Outcome;
  faults: Fault[];
  /** The files whose change led here. */
  changed: string[];
}

/** The errors of a half-typed file, which would turn a good figure into a placeholder. */
const halfTyped = new Set(['claim-syntax', 'data-unreadable']);

function faultsIn({ problems, project, workspace }: Paper): Finding[] {
  return [
    ...problems.filter(({ rule, severity = 'error' }) => halfTyped.has(rule) && severity === 'error'),
    ...project.asked.flatMap((document) => brokenFrontMatter(document, workspace.limits)?.fault ?? []),
  ];
}

function sourcesOf(paper: Paper): Sources {
  const { workspace, home, tables, sections, settings, project } = paper;
  const works = project.asked.flatMap((document) => bibliographyFiles(paper, document));
  const images = project.asked.flatMap((document) => document.images).flatMap(({ file }) => file ?? []);
  const output = path.join(workspace.root, outputFolderName);
  return {
    files: [...workspace.touched, ...images, ...works].filter((file) => !isInside(output, file)),
    folders: [
      path.join(home, 'planning'),
      path.join(tables.folder, 'claims'),
      ...sections.map(({ source }) => path.dirname(source.path)).filter((folder) => folder !== home),
      ...(settings.claims ?? []).filter(isFolder),
    ],
  };
}

/** One paper, kept up to date with its files by one warm browser. Its work is done in turn. */
export class Desk {
  state: DeskState = { faults: [], changed: [] };
  private readonly renderer;
  private readonly watcher = watchSources((files) => this.notice(files));
  private queue: Promise<unknown> = Promise.resolve();
  private waiting: Set<string> | undefined;
  private sources: Sources = { files: [], folders: [] };
  /** The files that were changed when the last good page began to be held. */
  private held: string[] = [];
  private closed = false;

  constructor(
    private readonly target: string,
    private readonly options: DeskOptions,
    private readonly onState: (state: DeskState) => void,
  ) {
    this.renderer = createRenderer({ env: options.env ?? process.env, browser: options.browser });
  }

  /** Makes the first page, and then draws once for nothing if need be, since a browser's first drawing is slow. */
  async open(): Promise<void> {
    await this.inTurn(() => this.refresh([]));
    const [[figure, drawn] = []] = this.state.outcome?.build?.drawn ?? [];
    if (!figure || !drawn?.cached) return;
    await capture(figure, this.state.outcome!.paper, this.renderer, { pdf: false }).catch(() => undefined);
  }

  /** A figure of the page in any format. Only the SVG is made unasked. */
  export(id: string, index: number, format: Format): Promise<{ name: string; content: Buffer } | undefined> {
    return this.inTurn(async () => {
      const paper = this.state.outcome?.paper;
      const figure = paper && drawableFigures(paper)[index];
      if (figure?.id !== id) return undefined;
      const { drawn, failed } = await this.draw(paper!, [format], [figure]);
      const file = drawn.get(figure)?.files[format];
      if (!file) throw new FiglintError(failed.get(figure) ?? `${id} could not be drawn.`);
      return { name: path.basename(file), content: fs.readFileSync(file) };
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    this.watcher.close();
    await this.renderer.close();
    await this.queue;
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = this.queue.then(work);
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  /** Changes that come while a page is being made share the next one. */
  private notice(files: string[]): void {
    if (this.waiting) return files.forEach((file) => this.waiting!.add(file));
    const changed = (this.waiting = new Set(files));
    void this.inTurn(() => {
      this.waiting = undefined;
      return this.refresh([...changed]);
    });
  }

  /** With no browser, or nowhere to write, the words of the paper are still worth showing. */
  private async draw(paper: Paper, formats: Format[], figures?: ClaimFigure[]): Promise<Build> {
    const { env = process.env } = this.options;
    try {
      return await buildFigures(paper, { renderer: this.renderer, env, formats, figures });
    } catch (error) {
      if (!(error instanceof FiglintError)) throw error;
      return {
        drawn: new Map(),
        failed: new Map(drawableFigures(paper).map((each) => [each, error.message])),
      };
    }
  }

  /** New errors hold the last good page, until they are mended or the author turns to another file. */
  private holding(paper: Paper, changed: string[]): Fault[] {
    const shown = this.state.outcome?.paper;
    const faults = faultsIn(paper);
    if (!shown || faults.length <= faultsIn(shown).length) return [];
    if (this.held.length === 0) this.held = [...changed, ...faults.map(({ place }) => place.file)];
    return changed.every((file) => this.held.includes(file)) ? faults : [];
  }

  private async refresh(changed: string[]): Promise<void> {
    if (this.closed) return;
    const started = Date.now();
    let { outcome } = this.state;
    let faults: Fault[];
    let paper: Paper | undefined;
    try {
      paper = await loadPaper(this.target, this.options);
      faults = this.holding(paper, changed);
      if (faults.length === 0) {
        const build = await this.draw(paper, ['svg']);
        const messages = await lintPaper(paper, build);
        outcome = { paper, build, messages, failed: messages.some(({ severity }) => severity === 'error') };
        this.held = [];
      }
    } catch (error) {
      const isKnown = error instanceof FiglintError;
      const message = isKnown ? error.message : `${messageOf(error)} This is a fault in figlint.`;
      faults = [{ message, place: isKnown ? error.place : undefined }];
    }
    if (this.closed) return;
    this.state = { outcome, faults, changed };
    this.follow(paper, started);
    this.onState(this.state);
  }

  /** Where the paper could not be read, the cure may be in any file near it. */
  private follow(paper: Paper | undefined, since: number): void {
    const target = path.resolve(this.options.cwd ?? '', this.target);
    const folder = isFolder(target) ? target : path.dirname(target);
    if (paper) this.sources = sourcesOf(paper);
    const roots = [folder, findRoot(folder)];
    const blamed = this.state.faults.flatMap(({ place }) => place?.file ?? []);
    const near = [...roots, path.join(folder, 'planning'), ...blamed.map((file) => path.dirname(file))];
    this.watcher.follow(
      {
        files: [
          ...this.sources.files,
          target,
          ...blamed,
          ...roots.map((root) => path.join(root, '_quarto.yml')),
        ],
        folders: [...this.sources.folders, ...(!paper ? near : target === folder ? [folder] : [])],
      },
      since,
    );
  }
}
