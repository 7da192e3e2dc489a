import path from 'node:path';
import { FiglintError } from '../base/errors.js';
import { isFile, isInside } from '../base/files.js';
import { suggest } from '../base/words.js';
import { findRoot } from '../base/workspace.js';
import { loadPaper, type PaperOptions } from '../paper/load.js';
import type { Figure, Paper, PaperClaim } from '../paper/types.js';
import { readProvenance, type Provenance } from '../render/provenance.js';
import { outputFolderName } from '../render/store/folder.js';
import type { Table } from '../tables/types.js';

/** What `why` was asked about. An image may have come from a paper that is not here. */
export interface Subject {
  paper?: Paper;
  claims: PaperClaim[];
  /** Set where one figure was asked about. */
  figure?: Figure;
  image?: Provenance;
}

/** The tables that a claim's checks and figures read. */
export function tablesOf(claim: PaperClaim): Table[] {
  const panels = claim.figures.flatMap(
    (figure) => (figure.kind === 'directive' && figure.chart?.panels) || [],
  );
  const tables = [...claim.checks, ...panels.filter((panel) => panel.claim.claim === claim.claim)].flatMap(
    ({ table }) => (table?.hash ? table : []),
  );
  return [...new Map(tables.map((table) => [`${table.path}\n${table.name}`, table])).values()];
}

async function imageSubject(target: string, file: string, options: PaperOptions): Promise<Subject> {
  if (options.fence && !isInside(options.fence, file)) {
    throw new FiglintError(`${path.basename(file)} lies outside the folder that is served.`);
  }
  const image = readProvenance(file);
  if (!image)
    throw new FiglintError(`${path.basename(file)} holds no provenance, so figlint did not write it.`);

  // An image names its document from the project's root. It is data, so the name may not climb out of there.
  const asked = path.resolve(options.cwd ?? '', target);
  const roots = [findRoot(isFile(asked) ? path.dirname(asked) : asked)];
  if (path.basename(path.dirname(file)) === outputFolderName) roots.unshift(path.resolve(file, '..', '..'));
  const inside = !path.isAbsolute(image.document) && !image.document.split(/[\\/]/).includes('..');
  const document = inside ? roots.map((root) => path.join(root, image.document)).find(isFile) : undefined;
  if (!document) return { claims: [], image };

  const paper = await loadPaper(document, options);
  const figure = paper.figures.find(
    ({ id, document: { source } }) => id === image.figure && source.path === document,
  );
  return { paper, image, figure, claims: image.claims.flatMap((id) => paper.findClaim(id) ?? []) };
}

/** Finds a claim or a figure by its id, or by the provenance in an image file. */
export async function findSubject(target: string, name: string, options: PaperOptions): Promise<Subject> {
  if (/\.(svg|pdf|png|tiff?)$/i.test(name))
    return imageSubject(target, path.resolve(options.cwd ?? '', name), options);

  const paper = await loadPaper(target, options);
  const claim = paper.findClaim(name);
  if (claim) return { paper, claims: [claim] };
  const figure = paper.figures.find(
    ({ id }) => id?.toLowerCase() === name.toLowerCase().replace(/^[@#]/, ''),
  );
  if (figure?.claims.length === 0) {
    throw new FiglintError(
      `\`${figure.id}\` shows no claim. Join it to one with \`claim=ID\` among its attributes.`,
    );
  }
  if (figure) return { paper, figure, claims: figure.claims };
  const known = [...paper.claims, ...paper.figures].flatMap(({ id }) => id ?? []);
  throw new FiglintError(`There is no claim or figure called \`${name}\`.${suggest(name, known)}`);
}
