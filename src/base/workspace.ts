import fs from 'node:fs';
import path from 'node:path';
import { decodeProse } from './encoding.js';
import { FiglintError, fileError } from './errors.js';
import { foldersUp, isFile, isInside, relativePath, statOf } from './files.js';
import { enforce, parseLimits, type LimitName, type Limits } from './limits.js';
import type { Source } from './source.js';

export interface WorkspaceOptions {
  limits?: Limits;
  /** Lets claims read tables, images and Plotly JSON from outside the project. */
  allowOutside?: boolean;
  /** A folder outside which nothing at all is read, not even an include. It overrides `allowOutside`. */
  fence?: string;
  /** Text that stands in for files on disk, such as the document in a remark pipeline. */
  sources?: readonly Source[];
}

/** The one way in to a paper's files. It holds the limits, and remembers what was read for those who watch. */
export class Workspace {
  readonly limits: Limits;
  readonly allowOutside: boolean;
  /** Every file that was read or looked for. */
  readonly touched = new Set<string>();
  private readonly fence: string | undefined;
  private readonly sources = new Map<string, Source>();

  constructor(
    readonly root: string,
    options: WorkspaceOptions = {},
  ) {
    this.limits = options.limits ?? parseLimits();
    this.fence = options.fence;
    this.allowOutside = !options.fence && (options.allowOutside ?? false);
    for (const source of options.sources ?? []) this.sources.set(source.path, source);
  }

  /** How a message names a file: relative to the project's root. */
  name(file: string): string {
    return relativePath(this.root, file);
  }

  has(file: string): boolean {
    this.touched.add(file);
    return this.sources.has(file) || (!this.isFencedOff(file) && isFile(file));
  }

  private isFencedOff(file: string): boolean {
    return this.fence !== undefined && !isInside(this.fence, file);
  }

  bytes(file: string, limit: LimitName): Buffer {
    this.touched.add(file);
    if (this.isFencedOff(file)) this.confine(file);
    const stat = statOf(file);
    if (stat && !stat.isFile() && !stat.isDirectory()) {
      throw new FiglintError(`Cannot read ${this.name(file)}: it is not an ordinary file.`);
    }
    enforce(this.limits, limit, stat?.size ?? 0, this.name(file));
    try {
      return fs.readFileSync(file);
    } catch (error) {
      throw fileError('read', this.name(file), error);
    }
  }

  /** A manuscript, claim map or settings file, read once. */
  source(file: string): Source {
    let source = this.sources.get(file);
    if (!source) this.sources.set(file, (source = decodeProse(file, this.bytes(file, 'text-bytes'))));
    return source;
  }

  /** A file's text, if it has been read as a source. */
  alreadyRead(file: string): Source | undefined {
    return this.sources.get(file);
  }

  /** Refuses a file that a claim or a setting takes from outside the project. */
  confine(file: string): void {
    if (this.isFencedOff(file))
      throw new FiglintError(`${this.name(file)} lies outside the folder that is served.`);
    if (this.allowOutside || isInside(this.root, file)) return;
    throw new FiglintError(
      `${this.name(file)} lies outside the project. Move it inside, or allow this with \`--allow-outside\`.`,
    );
  }
}

/** The Quarto project file in `folder`, if it has one. */
export function projectFileIn(folder: string): string | undefined {
  return ['_quarto.yml', '_quarto.yaml'].map((name) => path.join(folder, name)).find(isFile);
}

/** The nearest folder with `_quarto.yml`, else the git root, else `folder` itself. */
export function findRoot(folder: string): string {
  const above = foldersUp(folder);
  return above.find(projectFileIn) ?? above.find((up) => statOf(path.join(up, '.git'))) ?? folder;
}
