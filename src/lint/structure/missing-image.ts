import path from 'node:path';
import { visit } from 'unist-util-visit';
import { isInside, namesIn } from '../../base/files.js';
import type { Finding } from '../../base/problem.js';
import { nearest } from '../../base/words.js';
import type { Manuscript } from '../../manuscript/types.js';
import type { Paper } from '../../paper/types.js';
import { imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import type { Rule } from '../rule.js';

/** The names of the image files that a document's code mentions, and so may write when it runs. */
function namedInCode({ tree }: Manuscript): Set<string> {
  const names = new Set<string>();
  visit(tree, 'code', ({ lang, value }) => {
    if (!/^\{\w/.test(lang ?? '')) return;
    for (const [name] of value.matchAll(/(?<=["'/])[^"'/\n]+\.\w{3,4}(?=["'])/g)) names.add(name);
  });
  return names;
}

function missingIn(document: Manuscript, { workspace }: Paper): Finding[] {
  const missing = document.images.filter(({ file }) => file && !workspace.has(file));
  if (missing.length === 0) return [];
  const made = namedInCode(document);
  return missing.flatMap(({ target, file, place }) => {
    const name = path.basename(file!);
    if (made.has(name) || /(?:^|\/)[^/]+_files\/figure-/.test(target)) return [];
    // A manuscript may not learn the names of files outside its project.
    const folder = path.dirname(file!);
    const images = (isInside(workspace.root, folder) ? namesIn(folder) : []).filter((other) =>
      /\.(png|jpe?g|svg|pdf|eps|gif|tiff?|webp)$/i.test(other),
    );
    const near = nearest(name, images);
    const advice = near ? `Did you mean \`${near}\`?` : 'Add the file, or correct its path.';
    return { place, message: `There is no image at \`${target}\`. ${advice}` };
  });
}

export const missingImage: Rule = {
  id: 'missing-image',
  severity: 'warning',
  summary: 'An image’s file does not exist.',
  details:
    'A path starts from the folder of the document that is rendered, or from the project’s root if it opens with `/`. ' +
    'An address on the web passes, and so does a file that a cell of the document names, since the cell may write it.',
  examples: [
    {
      title: 'A file of another type',
      files: { ...manuscriptOf(imageOf('Gentoo penguins are heavy.')), 'mass.svg': '<svg/>' },
      findings: [{ line: 1, message: 'There is no image at `mass.png`. Did you mean `mass.svg`?' }],
    },
    {
      title: 'A file that a cell writes',
      files: manuscriptOf('```{r}\nggsave("mass.png")\n```', imageOf('Gentoo penguins are heavy.')),
      findings: [],
    },
  ],
  check: ({ paper }) => paper.project.documents.flatMap((document) => missingIn(document, paper)),
};
