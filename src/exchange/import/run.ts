import fs from 'node:fs';
import path from 'node:path';
import { FiglintError, fileError } from '../../base/errors.js';
import { isFolder, isInside, namesIn, relativePath } from '../../base/files.js';
import { limitsInForce } from '../../base/limits.js';
import { listOf } from '../../base/words.js';
import { findRoot, Workspace } from '../../base/workspace.js';
import { isRecord } from '../../base/yaml.js';
import type { TargetOptions } from '../../paper/target.js';
import { contentOf } from '../../render/store/folder.js';
import { isTaken } from '../taken.js';
import { dataIn } from './data.js';
import { readAris } from './formats/aris.js';
import { readMagi } from './formats/magi.js';
import { readManuscript } from './formats/manuscript.js';
import { readFigurePackage, readPlotManifest } from './formats/paperbanana.js';
import { readCaptions, readLog, readOutline } from './formats/paperorchestra.js';
import type { Input, Plan, Reader } from './plan.js';
import { readText } from './text.js';
import { claimMap, importNotes, manuscript, settleIds } from './write.js';

/** Those that are surest of their format come first. */
const readers: Reader[] = [
  ...[readOutline, readMagi, readFigurePackage, readPlotManifest, readCaptions],
  ...[readManuscript, readLog, readAris],
];

/** The files that a folder is searched for, where it is given in place of a file. */
const entries = [
  'figure_package.json',
  'outline.json',
  'write/write_inputs.json',
  'plots/plot_manifest.json',
];

export const notesFile = 'planning/import_notes.md';

export interface ImportOptions extends TargetOptions {
  /** The paper's folder. By default it is the working folder, or that of a manuscript. */
  out?: string;
}

export interface Imported {
  plan: Plan;
  folder: string;
  /** From `folder`. Empty where the file holds nothing to start a paper from. */
  written: string[];
}

function open(given: string, options: ImportOptions): Input {
  const { cwd = process.cwd(), env = process.env } = options;
  let file = path.resolve(cwd, given);
  if (!isTaken(file)) throw new FiglintError(`There is no file ${given}.`);
  if (isFolder(file)) {
    const entry = entries.find((name) => isTaken(path.join(file, name)));
    if (!entry) throw new FiglintError(`${given} is a folder. Name the plan in it.`);
    file = path.join(file, entry);
  }
  // magi's paths start one folder up.
  const folder = path.dirname(file);
  const root = findRoot(
    /^(plots|write|figures)$/.test(path.basename(folder)) ? path.dirname(folder) : folder,
  );
  const limits = limitsInForce(env, options.limits);
  const workspace = new Workspace(root, {
    limits,
    allowOutside: options.allowOutside || env.FIGLINT_ALLOW_OUTSIDE === '1',
  });
  const source = readText(file, workspace);
  return { source, workspace, data: dataIn(source, workspace) };
}

function unrecognised(given: string, { source, data }: Input): FiglintError {
  const isSchema = isRecord(data) && '$schema' in data && 'properties' in data;
  if (isSchema)
    return new FiglintError(`${given} is a JSON Schema: it describes a kind of file, and holds no claims.`, {
      exitCode: 1,
    });
  if (!source.text.trim())
    return new FiglintError(`${given} is empty, so it holds no claims.`, { exitCode: 1 });
  const hint = /\.(csv|tsv|parquet|xlsx)$/i.test(source.path) ? ' A table belongs in figure_inputs/.' : '';
  return new FiglintError(
    `${given} holds no claims that figlint can find. It is neither a manuscript with figures nor a plan of ARIS, PaperOrchestra, magi or PaperBanana.${hint}`,
    { exitCode: 1 },
  );
}

/** Reads a plan, whose format is told by its content. It writes nothing. */
export async function readPlan(
  given: string,
  options: ImportOptions = {},
): Promise<{ plan: Plan; file: string }> {
  const input = open(given, options);
  for (const read of readers) {
    const plan = await read(input);
    if (!plan) continue;
    settleIds(plan);
    if (input.source.encoding === 'windows-1252') {
      plan.omissions.push({
        text: 'Perhaps some accents and signs: the file is not in UTF-8, and was read as Windows-1252',
      });
    }
    plan.omissions.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    return { plan, file: input.source.path };
  }
  throw unrecognised(given, input);
}

function filesOf(plan: Plan, origin: string): Plan['files'] {
  const files = new Map(plan.files);
  const hasArgument = plan.claims.length > 0 || plan.thesis !== undefined || plan.antiClaims.length > 0;
  if (!hasArgument && plan.figures.length === 0 && files.size === 0) return files;
  if (hasArgument) files.set('planning/results_claims.md', claimMap(plan, origin));
  if (!plan.isManuscript) files.set('manuscript.qmd', manuscript(plan));
  if (plan.omissions.length > 0) files.set(notesFile, importNotes(plan, origin));
  return files;
}

/** Writes all the files or none. A table or an image that is there already, byte for byte, is left as it is. */
function writeNew(folder: string, files: Plan['files'], copies: Plan['files'], cwd: string): string[] {
  const isThere = (name: string): boolean =>
    copies.has(name) && (contentOf(path.join(folder, name))?.equals(Buffer.from(files.get(name)!)) ?? false);
  const fresh = [...files.keys()].filter((name) => !isThere(name));
  const maps = namesIn(path.join(folder, 'planning')).filter((name) => /claims.*\.md$/i.test(name));
  const inTheWay = [...new Set([...fresh, ...maps.map((name) => `planning/${name}`)])]
    .map((name) => path.join(folder, name))
    .filter((file) => isTaken(file) || !isInside(folder, file));
  if (inTheWay.length > 0) {
    const names = listOf(inTheWay.slice(0, 4).map((file) => relativePath(cwd, file)));
    throw new FiglintError(
      `Nothing was written: ${names} ${inTheWay.length > 1 ? 'are' : 'is'} in the way, and import never overwrites. Give \`--out\` a new folder.`,
    );
  }
  const made: string[] = [];
  for (const name of fresh) {
    const file = path.join(folder, name);
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, files.get(name)!, { flag: 'wx' });
      made.push(file);
    } catch (error) {
      for (const each of made) fs.rmSync(each);
      throw fileError('write', relativePath(cwd, file), error);
    }
  }
  return fresh;
}

/** Starts a paper from another tool's plan, or a claim map from a manuscript. */
export async function importPlan(given: string, options: ImportOptions = {}): Promise<Imported> {
  const { cwd = process.cwd(), out } = options;
  const { plan, file } = await readPlan(given, options);
  const folder = path.resolve(cwd, out ?? (plan.isManuscript ? path.dirname(file) : '.'));
  const files = filesOf(plan, path.basename(file));
  return { plan, folder, written: files.size > 0 ? writeNew(folder, files, plan.files, cwd) : [] };
}
