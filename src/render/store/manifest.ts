import path from 'node:path';
import { isFile } from '../../base/files.js';
import { isRecord } from '../../base/yaml.js';
import type { ClaimFigure, Paper } from '../../paper/types.js';
import type { Format } from '../../style/types.js';
import type { Provenance } from '../provenance.js';
import type { Entry, Shelf } from './cache.js';
import type { OutputFolder } from './folder.js';
import { updateJson } from './update.js';

/** A figure in `manifest.json`. Paths are relative to the project's root. */
interface Listing extends Pick<Provenance, 'document' | 'claims' | 'data' | 'commit' | 'created'> {
  id: string;
  caption: string;
  alt: string;
  widthMm: number;
  heightMm: number;
  fonts: string[];
  files: Partial<Record<Format, string>>;
}

export function listingOf(figure: ClaimFigure, paper: Paper, shelf: Shelf, entry: Entry): Listing {
  const { document, claims, data, commit, created } = entry.provenance;
  const { widthMm, heightMm } = entry.drawing;
  const files = (Object.keys(entry.hashes) as Format[])
    .sort()
    .map((format) => [format, paper.workspace.name(shelf.file(format))]);
  return {
    ...{
      id: figure.id,
      document,
      claims,
      caption: figure.caption.markdown,
      alt: figure.alt,
      widthMm,
      heightMm,
    },
    ...{ fonts: entry.measurements.fonts, files: Object.fromEntries(files), data, commit, created },
  };
}

/** Lists the figures that were just built. Those of other documents stay, as do others of these that still exist. */
export async function updateManifest(
  folder: OutputFolder,
  paper: Paper,
  built: ClaimFigure[],
  listings: Listing[],
): Promise<void> {
  const { workspace, project } = paper;
  const nameOf = ({ document, id }: ClaimFigure): string => `${workspace.name(document.source.path)}#${id}`;
  const asked = new Set(project.asked.map(({ source }) => workspace.name(source.path)));
  const untouched = paper.figures.filter(
    (figure): figure is ClaimFigure =>
      figure.kind === 'directive' && !!figure.chart && !built.includes(figure),
  );
  const standing = new Set(untouched.map(nameOf));
  const stays = (old: unknown): old is Listing =>
    isRecord(old) &&
    typeof old.document === 'string' &&
    (standing.has(`${old.document}#${old.id}`) ||
      (!asked.has(old.document) &&
        !listings.some(({ document }) => document === old.document) &&
        isFile(path.join(workspace.root, old.document))));

  await updateJson(folder, folder.file('manifest.json'), (old) => {
    const kept =
      isRecord(old) && old.version === 1 && Array.isArray(old.figures) ? old.figures.filter(stays) : [];
    const byDocument = (a: Listing, b: Listing): number =>
      Number(a.document > b.document) - Number(a.document < b.document);
    return { version: 1, figures: [...kept, ...listings].sort(byDocument) };
  });
}
