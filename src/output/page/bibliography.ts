import { FiglintError, messageOf } from '../../base/errors.js';
import { listOf } from '../../base/words.js';
import { isRecord, readYaml } from '../../base/yaml.js';
import type { Edition } from '../edition.js';
import { bibliographyFiles, optionOf, textOf, valueAt } from '../metadata.js';
import { readBibtex } from './bibtex.js';

/** One entry of a bibliography, in CSL's terms. Its text may hold CSL's few HTML tags. */
export type Work = Record<string, unknown>;

export interface Bibliography {
  works: Map<string, Work>;
  /** What could not be read, and why. */
  faults: string[];
}

async function entriesOf(
  file: string,
  { paper: { workspace } }: Edition,
  faults: string[],
): Promise<unknown> {
  const source = workspace.source(file);
  if (/\.bib(la)?(tex)?$/i.test(file)) {
    const { entries, unread } = await readBibtex(source);
    if (unread.length > 0)
      faults.push(
        `Cannot read ${workspace.name(file)} at ${listOf(unread)}. Check the braces and commas there.`,
      );
    return entries;
  }
  if (/\.json$/i.test(file)) return JSON.parse(source.text);
  if (!/\.ya?ml$/i.test(file)) throw new Error('This page reads BibTeX, and CSL in JSON or YAML.');
  // Pandoc writes such a file between two lines of `---`.
  const { value, errors } = readYaml(
    source,
    workspace.limits,
    0,
    source.text.replace(/\n---\s*$/, '').length,
  );
  if (errors[0]) throw new Error(errors[0].message);
  return valueAt(value, ['references']) ?? value;
}

/** The works in the `bibliography` files of the project and the document, and under `references`. */
export async function readBibliography(edition: Edition): Promise<Bibliography> {
  const { paper, document } = edition;
  const lists: unknown[] = [];
  const faults: string[] = [];
  for (const file of bibliographyFiles(paper, document)) {
    try {
      lists.push(await entriesOf(file, edition, faults));
    } catch (error) {
      const opening = error instanceof FiglintError ? '' : `Cannot read ${paper.workspace.name(file)}: `;
      faults.push(
        opening +
          messageOf(error)
            .split('\n')[0]!
            .replace(/[.:]?$/, '.'),
      );
    }
  }
  const entries = [...lists, optionOf(paper.project, document, 'references')].flat().filter(isRecord);
  return { works: new Map(entries.map((work) => [textOf(work.id) ?? '', work])), faults };
}
