import type { Source } from '../../base/source.js';

export interface Bibtex {
  entries: unknown[];
  /** The keys of the entries that could not be read. */
  unread: string[];
}

/** The preview asks again at every edit, and BibTeX is slow to read. */
const known = new Map<string, Bibtex & { text: string }>();

async function parse(text: string): Promise<Bibtex> {
  const { plugins } = await import('@citation-js/core');
  await import('@citation-js/plugin-bibtex');
  function tried(part: string): unknown[] | undefined {
    try {
      // Left to guess the type, the library would fetch a text that looks like an address.
      return plugins.input.chain(part, { forceType: '@biblatex/text', generateGraph: false });
    } catch {
      return undefined;
    }
  }
  const whole = tried(text);
  if (whole) return { entries: whole, unread: [] };

  const parts = text.replace(/^[ \t]*%.*$/gm, '').split(/^(?=[ \t]*@\w+\s*[{(])/m);
  const strings = parts.filter((part) => /^\s*@string\b/i.test(part) && tried(part)).join('');
  const result: Bibtex = { entries: [], unread: [] };
  for (const part of parts) {
    const key = /^\s*@(?!comment\b|preamble\b)\w+\s*[{(]\s*([^\s,=]*)/i.exec(part)?.[1];
    if (key === undefined) continue;
    const entries = tried(strings + part);
    if (entries) result.entries.push(...entries);
    else result.unread.push(key);
  }
  return result;
}

/** A BibTeX file's entries, as CSL. A mistake in one entry costs only that entry. */
export async function readBibtex({ path, text }: Source): Promise<Bibtex> {
  if (known.get(path)?.text !== text) known.set(path, { text, ...(await parse(text)) });
  return known.get(path)!;
}
