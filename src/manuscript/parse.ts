import type { Nodes, Root } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import type { Limits } from '../base/limits.js';
import { placeAt, type Source } from '../base/source.js';
import { checkNesting, checkTreeDepth } from './nesting.js';
import { quartoFromMarkdown, quartoSyntax } from './syntax.js';

/** Markdown that is not a whole file as it stands, such as a caption in a cell's options. */
export interface Excerpt {
  text: string;
  /** The offset in the file of an index of `text`. */
  offsetOf(index: number): number;
}

const entity = /^&#?\w{1,31};/;

/** Finds each character of `text` in the stretch of a file that it was unquoted, unescaped or unindented from. */
export function excerptOf(text: string, source: Source, start: number, end: number): Excerpt {
  if (source.text.startsWith(text, start)) return { text, offsetOf: (index) => start + index };
  let offsets: number[] | undefined;
  const align = (): number[] => {
    const typed = source.text.slice(start, end);
    let cursor = 0;
    const found = text.split('').map((character, index) => {
      const ahead = typed.slice(cursor, cursor + 80);
      const name = entity.exec(ahead)?.[0];
      const skip = name && !text.startsWith(name, index) ? name.length : 0;
      const distance = skip ? 0 : /\s/.test(character) ? ahead.search(/^\s/) : ahead.indexOf(character);
      const offset = start + cursor + Math.max(0, distance);
      cursor += skip || distance + 1;
      return offset;
    });
    return [...found, start + cursor];
  };
  return { text, offsetOf: (index) => (offsets ??= align())[Math.min(index, text.length)]! };
}

/** The children of a node, or the caption of an image. */
export function childrenOf(node: Nodes): Nodes[] {
  return 'children' in node ? node.children : (node.data?.caption ?? []);
}

function moveInto(source: Source, node: Nodes, { offsetOf }: Excerpt): void {
  if (node.position) {
    const [from, to] = [node.position.start.offset!, node.position.end.offset!];
    const [start, end] = [offsetOf(from), to > from ? offsetOf(to - 1) + 1 : offsetOf(from)].map((offset) => {
      const { line, column } = placeAt(source, offset);
      return { line, column, offset };
    });
    node.position = { start: start!, end: end! };
  }
  for (const child of childrenOf(node)) moveInto(source, child, { text: '', offsetOf });
}

export type Parser = (source: Source, excerpt?: Excerpt) => Root;

/** A parser of files, and of excerpts from them. Positions are always those in the file. */
export function parserFor(limits: Limits, customKinds: readonly string[]): Parser {
  const processor = unified()
    .use(remarkParse)
    .data('micromarkExtensions', quartoSyntax(customKinds))
    .data('fromMarkdownExtensions', quartoFromMarkdown());
  return (source, excerpt) => {
    const text = excerpt?.text ?? source.text;
    checkNesting(text, limits, (index) => placeAt(source, excerpt?.offsetOf(index) ?? index));
    // micromark drops a leading mark without counting it, which would shift every offset.
    const tree = processor.parse(text.replace(/^\uFEFF/, ' '));
    checkTreeDepth(tree, limits, (index) => placeAt(source, excerpt?.offsetOf(index) ?? index));
    if (excerpt) moveInto(source, tree, excerpt);
    return tree;
  };
}
