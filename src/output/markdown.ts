import { parseDocument, visit } from 'yaml';
import type { Edit } from '../base/problem.js';
import type { Outcome } from '../engine/run.js';
import { rangeOf } from '../manuscript/nodes.js';
import { editionOf, type Edition } from './edition.js';
import { fillNumbers } from './live-numbers.js';
import { editsOf } from './text/edits.js';
import { withIncludes } from './text/includes.js';

/** A value that holds a live number is written again in quotes, since the number may hold a colon or a bracket. */
function frontMatterEdits({ paper, document }: Edition): Edit[] {
  const [first] = document.tree.children;
  if (first?.type !== 'yaml') return [];
  const { path: file, text } = document.source;
  const offset = text.indexOf(first.value, rangeOf(first)[0]);
  const edits: Edit[] = [];
  visit(parseDocument(first.value), {
    Scalar(_, { value, range }) {
      if (typeof value !== 'string' || !range || offset < 0) return;
      const filled = fillNumbers(value, paper, String);
      const end = range[0] + first.value.slice(range[0], range[1]).trimEnd().length;
      if (filled !== value)
        edits.push({ file, start: offset + range[0], end: offset + end, text: JSON.stringify(filled) });
    },
  });
  return edits;
}

/** The author's own text with its figures, numbers and references in place, to be written to `file`. */
export function renderMarkdown(outcome: Outcome, file?: string): string {
  const edition = editionOf(outcome);
  const { document } = edition;
  const edits = editsOf(document.tree, { edition, output: file ?? document.source.path });
  return withIncludes([document.source], [...frontMatterEdits(edition), ...edits], edition);
}
