import type { Manuscript } from '../../manuscript/types.js';
import type { Paper } from '../../paper/types.js';

/** The runs of documents that share their labels: a whole book, or else each document by itself. */
export function namespacesOf({ project }: Paper): Manuscript[][] {
  return project.kind === 'book' ? [project.documents] : project.documents.map((document) => [document]);
}
