import type { Block } from './blocks.js';

/** A heading or a paragraph that opens a claim. The offsets are those of its statement. */
export interface Opener {
  id: string;
  /** figure_generator has two dialects: `**C2 — Statement.**`, and a heading of a slug with a `**Headline:**`. */
  dialect: 'figlint' | 'bold' | 'slug';
  start: number;
  end: number;
}

const id = String.raw`\p{L}[\p{L}\d_-]{0,99}`;
const idHeading = new RegExp(String.raw`^(\*{0,2}|\x60)(${id})(?:\1\s?[:：]|[:：]\1|([:：]))\s*`, 'u');
const slugHeading = new RegExp(String.raw`^\x60(${id})\x60(?:\s*[—–(-]|$)`, 'u');
const boldOpener = new RegExp(
  String.raw`^(\*\*(\p{L}{1,3}\d{1,4}[a-z]?)\s+(?:[—–]|-{1,3})\s+)([^]+?)\*\*`,
  'u',
);

/** Where the sentence after a label such as `**Thesis:**` stands, in the spellings that people give it. */
export function labelled(text: string, block: Block, label: string): Block['inner'] | undefined {
  if (block.kind === 'fence') return undefined;
  const { start, end } = block.inner;
  const words = text.slice(start, end).trimEnd();
  const pattern = String.raw`^(?:[>*-]\s+)?([*_]{0,3})${label}(?:\1\s?[:：]|\s?[:：.]\1|([:：]))\s*`;
  const found = new RegExp(pattern, 'i').exec(words);
  if (!found) return undefined;
  const closer = found[2] && words.endsWith(found[1]!) ? found[1]!.length : 0;
  return { start: start + found[0].length, end: start + words.length - closer };
}

function headingOpener(text: string, { inner }: Block, under: Block[]): Opener | undefined {
  const words = text.slice(inner.start, inner.end);
  const hasYaml = under.some((block) => block.kind === 'fence' && block.language === 'yaml');
  const found = idHeading.exec(words);
  if (found && (hasYaml || /\d/.test(found[2]!))) {
    const closer = found[3] && words.endsWith(found[1]!) ? found[1]!.length : 0;
    return {
      id: found[2]!,
      dialect: 'figlint',
      start: inner.start + found[0].length,
      end: inner.end - closer,
    };
  }
  const slug = slugHeading.exec(words)?.[1];
  const headline = slug && under.map((block) => labelled(text, block, 'Headline')).find(Boolean);
  return headline ? { id: slug, dialect: 'slug', ...headline } : undefined;
}

function paragraphOpener(text: string, { inner }: Block): Opener | undefined {
  const found = boldOpener.exec(text.slice(inner.start, inner.end));
  if (!found) return undefined;
  const start = inner.start + found[1]!.length;
  // That tool ends a claim that it cannot test with a warning sign.
  const statement = found[3]!.replace(/⚠\uFE0F?$/, '').trimEnd();
  return { id: found[2]!, dialect: 'bold', start, end: start + statement.length };
}

/** The claim that the block at `index` opens, if it opens one. */
export function openerAt(text: string, blocks: Block[], index: number): Opener | undefined {
  const block = blocks[index]!;
  if (block.kind !== 'heading') return block.kind === 'paragraph' ? paragraphOpener(text, block) : undefined;
  let next = index + 1;
  while (next < blocks.length && blocks[next]!.kind !== 'heading') next++;
  return headingOpener(text, block, blocks.slice(index + 1, next));
}
