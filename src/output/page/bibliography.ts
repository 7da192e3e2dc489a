import path from 'node:path';
import { FiglintError, messageOf } from '../../base/errors.js';
import type { Source } from '../../base/source.js';
import { isRecord, readYaml } from '../../base/yaml.js';
import { stringsIn } from '../../manuscript/metadata.js';
import type { Edition } from '../edition.js';
import { optionOf, textOf, valueAt } from '../metadata.js';

/** One entry of a bibliography, in CSL's terms. Its text may hold CSL's few HTML tags. */
export type Work = Record<string, unknown>;

export interface Bibliography {
  works: Map<string, Work>;
  /** Why a file gave no works. */
  faults: string[];
}

/** The preview asks again at every edit, and BibTeX is slow to read. */
const parsed = new Map<string, { text: string; entries: unknown }>();

async function bibtexEntries({ path: file, text }: Source): Promise<unknown> {
  if (parsed.get(file)?.text !== text) {
    const { plugins } = await import('@citation-js/core');
    await import('@citation-js/plugin-bibtex');
    // Left to guess the type, the library would fetch a text that looks like an address.
    const entries = plugins.input.chain(text, { forceType: '@biblatex/text', generateGraph: false });
    parsed.set(file, { text, entries });
  }
  return parsed.get(file)!.entries;
}

async function entriesOf(file: string, { paper: { workspace } }: Edition): Promise<unknown> {
  const source = workspace.source(file);
  if (/\.bib(la)?(tex)?$/i.test(file)) return bibtexEntries(source);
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
  const named = (settings: unknown, folder: string): string[] =>
    stringsIn(valueAt(settings, ['bibliography'])).map((file) => path.resolve(folder, file));
  const files = new Set([
    ...named(paper.project.config?.value, paper.workspace.root),
    ...named(document.frontMatter?.value, path.dirname(document.source.path)),
  ]);
  const lists: unknown[] = [];
  const faults: string[] = [];
  for (const file of files) {
    try {
      lists.push(await entriesOf(file, edition));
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
