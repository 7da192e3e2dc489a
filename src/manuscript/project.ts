import path from 'node:path';
import { isFolder, isInside } from '../base/files.js';
import { projectFileIn, type Workspace } from '../base/workspace.js';
import { isRecord } from '../base/yaml.js';
import { chaptersOf, documentsIn, includerOf, renderTargets } from './documents.js';
import { withMetadataFiles, yamlFile } from './metadata.js';
import { readManuscript } from './read.js';
import type { Manuscript, Project } from './types.js';

function kindOf(settings: Record<string, unknown>): Project['kind'] {
  const type = isRecord(settings.project) ? settings.project.type : undefined;
  if (type === 'website' || type === 'site') return 'website';
  // An extension's project type may build on a book.
  return type === 'book' || (isRecord(settings.book) && type !== undefined && type !== 'default')
    ? 'book'
    : 'separate';
}

/** A file that another includes is not whole by itself, so it borrows the labels and references of the whole. */
function inContext(workspace: Workspace, part: Manuscript, known: Manuscript[]): Manuscript {
  const defined = new Set(part.labels.map((label) => label.id));
  const resolved = part.references.every((reference) => defined.has(reference.label));
  if (resolved && !path.basename(part.source.path).startsWith('_')) return part;
  const includer = includerOf(workspace, part.source.path);
  if (!includer) return part;
  const whole = [readManuscript(workspace, workspace.source(includer)), ...known];
  const borrowed = <Item extends { place: { file: string } }>(items: Item[]): Item[] =>
    items.filter((item) => item.place.file !== part.source.path).map((item) => ({ ...item, loose: true }));
  const own = whole[0]!.images.filter((image) => image.place.file === part.source.path);
  return {
    ...part,
    images: own,
    labels: [...part.labels, ...borrowed(whole.flatMap((document) => document.labels))],
    references: [...part.references, ...borrowed(whole.flatMap((document) => document.references))],
  };
}

/** A file that another includes is read as a part of that one. Of two that include each other, the first stays. */
function withoutParts(documents: Manuscript[]): Manuscript[] {
  const includes = (whole: Manuscript, part: Manuscript): boolean => whole.sources.includes(part.source);
  return documents.filter(
    (part, index) =>
      part.frontMatter ||
      !documents.some(
        (whole, at) => at !== index && includes(whole, part) && (at < index || !includes(part, whole)),
      ),
  );
}

const bearsOnArgument = /claim|[@#](?:fig|tbl)-|\{\{< *(?:include|embed)/i;

/** Reads a document, or the documents in a folder, with the others of the book or website that they belong to. */
export function readProject(workspace: Workspace, target: string): Project {
  const config = yamlFile(workspace, projectFileIn(workspace.root));
  const settings = Object.assign({}, ...withMetadataFiles(workspace, config)) as Record<string, unknown>;
  const kind = kindOf(settings);
  const read = (file: string): Manuscript => readManuscript(workspace, workspace.source(file));
  const members = (): string[] =>
    kind === 'book' ? chaptersOf(workspace, settings) : renderTargets(workspace, settings);

  if (!isFolder(target)) {
    const files = kind === 'separate' ? [] : members();
    // Most pages of a large website have no part in the argument, and need not be parsed.
    const matters = (file: string): boolean =>
      kind === 'book' || file === target || bearsOnArgument.test(workspace.source(file).text);
    const all = kind === 'book' || files.includes(target) ? files.filter(matters).map(read) : [];
    const pages = kind === 'book' ? all : withoutParts(all);
    const own = pages.find((page) => page.source.path === target);
    if (own) {
      // What the document includes is judged as a part of it, even if the project also renders that file alone.
      const documents = pages.filter((page) => page === own || !own.sources.includes(page.source));
      return { config, kind, documents, asked: [own] };
    }
    const asked = [inContext(workspace, read(target), kind === 'book' ? all : [])];
    return { config, kind: 'separate', documents: asked, asked };
  }

  const listed = config ? members() : [];
  const belongs = listed.some((file) => isInside(target, file));
  const files = belongs
    ? listed.filter((file) => kind !== 'separate' || isInside(target, file))
    : documentsIn(target);
  const documents = kind === 'book' && belongs ? files.map(read) : withoutParts(files.map(read));
  const asked = documents.filter((document) => isInside(target, document.source.path));
  return { config, kind: belongs ? kind : 'separate', documents, asked };
}
