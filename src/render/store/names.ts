import path from 'node:path';
import { isFile, sha256 } from '../../base/files.js';
import { isRecord } from '../../base/yaml.js';
import type { ClaimFigure, Paper } from '../../paper/types.js';
import { formats } from '../../style/types.js';
import { stampOf, type OutputFolder } from './folder.js';
import { updateJson } from './update.js';

/** A document, a figure id, and how many figures before it in that document have the same id. */
type Owner = [document: string, id: string, repeat: number];

/** Only letters, digits, `-` and `_`, so that it names no other folder and suits LaTeX and URLs. */
function safe(text: string): string {
  return [...text.normalize().replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '-')].slice(0, 30).join('');
}

/** The names that a figure would like, best first. The last is its own for certain. */
function candidatesFor(owner: Owner): string[] {
  const [document, id] = owner;
  const stem = /^fig-/i.test(id) ? id : `fig-${id}`;
  const unique = `${safe(stem)}-${sha256(JSON.stringify(owner)).slice(0, 10)}`;
  const usable = /^[\p{L}\p{M}\p{N}_-]+$/u.test(stem) && Buffer.byteLength(stem) <= 120;
  return usable ? [stem, `${stem}-${safe(document.replace(/\.\w+$/, ''))}`, unique] : [unique];
}

function ownerOf(figure: ClaimFigure, paper: Paper): Owner {
  const twins = paper.figures.filter(
    (other) => other.kind === 'directive' && other.document === figure.document && other.id === figure.id,
  );
  return [paper.workspace.name(figure.document.source.path), figure.id, Math.max(0, twins.indexOf(figure))];
}

/**
 * The name of each figure's files. The first document to ask for a name keeps it for as long as that document exists.
 * Names are compared without case, as on macOS and Windows.
 */
export async function nameFigures(
  figures: ClaimFigure[],
  paper: Paper,
  folder: OutputFolder,
): Promise<string[]> {
  /** With the cache gone, the files themselves still say whose they are. */
  function stampedOwner(name: string): Owner | undefined {
    const stamp = formats.map((format) => stampOf(folder.file(`${name}.${format}`))).find(Boolean);
    return stamp && [stamp.document, stamp.figure, 0];
  }
  const exists = ([document]: Owner): boolean =>
    paper.workspace.alreadyRead(path.join(paper.workspace.root, document)) !== undefined ||
    isFile(path.join(paper.workspace.root, document));

  let names: string[] = [];
  await updateJson(folder, folder.file('cache', 'names.json'), (old) => {
    const isOwner = (entry: [string, unknown]): entry is [string, Owner] =>
      Array.isArray(entry[1]) && typeof entry[1][0] === 'string';
    const owners = new Map(Object.entries(isRecord(old) ? old : {}).filter(isOwner));
    names = figures.map((figure) => {
      const owner = ownerOf(figure, paper);
      const candidates = candidatesFor(owner);
      const isFree = (name: string): boolean => {
        const holder = owners.get(name.toLowerCase()) ?? stampedOwner(name);
        return !holder || holder.join() === owner.join() || !exists(holder);
      };
      const name = candidates.find(isFree) ?? candidates.at(-1)!;
      owners.set(name.toLowerCase(), owner);
      return name;
    });
    return Object.fromEntries(owners);
  });
  return names;
}
