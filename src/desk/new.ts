import { encode } from '../base/encoding.js';
import { FiglintError } from '../base/errors.js';
import { statOf, writeAtomic } from '../base/files.js';
import type { Source } from '../base/source.js';
import { loadPaper, type PaperOptions } from '../paper/load.js';
import type { Paper } from '../paper/types.js';
import { draftCheck } from './draft-check.js';
import { newTable, type NewTable } from './new-table.js';
import { claimsFileFor, documentFor, withClaim, withDirective, type NewClaim } from './new-text.js';

export interface NewOptions extends PaperOptions {
  id: string;
  data: string;
  statement?: string;
}

/** A new claim, drafted and not yet written. */
export interface Addition {
  target: string;
  options: NewOptions;
  paper: Paper;
  table: NewTable;
  claim: NewClaim;
}

export async function planAddition(target: string, options: NewOptions): Promise<Addition> {
  const { id, cwd = process.cwd() } = options;
  if (!/^\p{L}[\p{L}\d_-]{0,99}$/u.test(id)) {
    throw new FiglintError(
      `\`${id}\` cannot be a claim's id. Use a letter and then letters, digits, \`-\` or \`_\`.`,
    );
  }
  const paper = await loadPaper(target, options);
  const taken = paper.findClaim(id)?.claim;
  if (taken) {
    throw new FiglintError(`There is a claim \`${taken.id}\` already. Choose another id.`, {
      place: taken.place,
    });
  }
  const table = await newTable(paper, options.data, cwd);
  const drafted = draftCheck(table.table);
  const claim = {
    ...drafted,
    id,
    data: table.data,
    statement: options.statement?.trim() || drafted.statement,
  };
  return { target, options, paper, table, claim };
}

/** The claim map and the manuscript as they would be. */
export function editedSources({ paper, claim }: Addition): Source[] {
  const document = documentFor(paper);
  const placed = paper.project.documents.some(({ directives }) =>
    directives.some(({ claims }) => claims.some((id) => id.toLowerCase() === claim.id.toLowerCase())),
  );
  const map = withClaim(claimsFileFor(paper, claim.id), claim);
  return document && !placed ? [map, withDirective(document, claim.id)] : [map];
}

/** Tries the claim in memory, and says why it or its figure would not work, if so. */
export async function refusalOf(addition: Addition): Promise<string | undefined> {
  const { target, options, paper, table, claim } = addition;
  const sources = editedSources({ ...addition, claim: { ...claim, data: table.present } });
  const settings = { ...options.settings, claims: [sources[0]!.path] };
  const tried = await loadPaper(target, { ...options, settings, sources, allowOutside: true });
  const added = tried.findClaim(claim.id);
  const unread = sources.find((_, index) => (index === 0 ? !added : added?.figures.length === 0));
  if (unread)
    return `${paper.workspace.name(unread.path)} leaves a fence or a comment open, which would hide the new text.`;
  const { file, line } = added!.claim.place;
  return tried.problems.find(
    ({ rule, place }) => rule === 'claim-syntax' && place.file === file && place.line >= line,
  )?.message;
}

/** Writes the addition, and gives each file with whether it is new. */
export function writeAddition(addition: Addition): { file: string; made: boolean }[] {
  const { workspace } = addition.paper;
  const files = new Map(addition.table.files);
  for (const source of editedSources(addition)) {
    const read = workspace.alreadyRead(source.path);
    // Drafting with a model takes a while, and an edit that was saved meanwhile must not be lost.
    if (read ? !encode(read).equals(workspace.bytes(read.path, 'text-bytes')) : statOf(source.path)) {
      throw new FiglintError(
        `${workspace.name(source.path)} has changed since it was read. Nothing was written.`,
      );
    }
    files.set(source.path, encode(source));
  }
  return [...files].map(([file, content]) => {
    const made = !statOf(file);
    writeAtomic(file, content);
    return { file, made };
  });
}
