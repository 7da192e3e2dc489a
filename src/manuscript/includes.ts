import path from 'node:path';
import type { Nodes, Parents, Root, RootContent } from 'mdast';
import { FiglintError } from '../base/errors.js';
import { realPath } from '../base/files.js';
import { LimitError } from '../base/limits.js';
import type { Place } from '../base/problem.js';
import { placeAt, type Source } from '../base/source.js';
import { isRecord } from '../base/yaml.js';
import type { Shortcode } from './nodes.js';
import { isNotebook, notebookExcerpt } from './notebook.js';
import { closeAtStrayFence } from './syntax/divs.js';
import type { Reading } from './reading.js';

/** The shortcode of this name that is all of a block. */
export function blockShortcode(node: Nodes, name: string): Shortcode | undefined {
  const only = node.type === 'paragraph' && node.children.length === 1 ? node.children[0] : undefined;
  return only?.type === 'shortcode' && only.name === name && only.args[0] ? only : undefined;
}

/** Quarto starts a path from the document that is rendered, or from the project's root if it opens with `/`. */
export function candidatesFor(reading: Reading, target: string, from: Source): string[] {
  const beside = [reading.document, from].map((source) => path.resolve(path.dirname(source.path), target));
  return target.startsWith('/') ? [path.join(reading.workspace.root, target), ...beside] : beside;
}

/** Each include counts for this many bytes more, so that empty files cannot multiply without end. */
const includeCost = 2000;
const commentOrInclude = /<!--[^]*?(?:-->|(?![^]))|^\{\{<\s*include\s+["']?([^\s"'>]+)["']?\s*>\}\}/gm;

interface Include {
  file: string;
  real: string;
  place: Place;
}

function includesIn(reading: Reading, source: Source): Include[] {
  return [...source.text.matchAll(commentOrInclude)].flatMap(({ 1: target, index }) => {
    const file =
      target && candidatesFor(reading, target, source).find((found) => reading.workspace.has(found));
    return file && !isNotebook(file) ? { file, real: realPath(file), place: placeAt(source, index) } : [];
  });
}

/** Opens the files that a document takes in, within the limits. */
export class Includes {
  private bytes: number;
  /** The files that are being read, outermost first. */
  private readonly chain: string[];
  private readonly notebooks = new Map<string, Root | undefined>();

  constructor(private readonly reading: Reading) {
    this.bytes = reading.document.text.length;
    this.chain = [realPath(reading.document.path)];
  }

  /** Follows the includes by their text alone, so that a document past a limit is refused before any is parsed. */
  survey(): void {
    const { reading } = this;
    const known = new Map<Source, Include[]>();
    let bytes = this.bytes;
    const follow = (source: Source, chain: string[]): void => {
      if (!known.has(source)) known.set(source, includesIn(reading, source));
      for (const { file, real, place } of known.get(source)!) {
        if (chain.includes(real)) continue;
        this.enforce('includes', chain.length, place);
        const child = reading.workspace.source(file);
        this.enforce('text-bytes', (bytes += child.text.length + includeCost), place);
        follow(child, [...chain, real]);
      }
    };
    follow(reading.document, this.chain);
  }

  /** A file's tree, with the files that it includes in place. */
  treeOf(source: Source): Root {
    const tree = this.reading.parse(source, isNotebook(source.path) ? notebookExcerpt(source) : undefined);
    if (source.text.includes('include')) this.expand(tree);
    return tree;
  }

  /** Hands over the tree of the file that `node` names. What keeps it from being read is reported at `node`. */
  child<Result>(target: string, node: Nodes, use: (tree: Root) => Result): Result | undefined {
    const { reading, chain } = this;
    const { workspace } = reading;
    const place = reading.placeOf(node);
    const file = candidatesFor(reading, target, reading.sourceOf(node)).find((found) => workspace.has(found));
    if (!file) return this.missing(target, place);
    const real = realPath(file);
    if (chain.includes(real)) {
      const cycle = [...chain.slice(chain.indexOf(real)), real].map((link) => path.basename(link));
      const message = `\`${target}\` includes itself: ${cycle.join(' → ')}. Remove one of these includes.`;
      return void reading.report('broken-reference', place, message);
    }
    this.enforce('includes', chain.length, place);
    const source = workspace.source(file);
    if (!isNotebook(file))
      this.enforce('text-bytes', (this.bytes += source.text.length + includeCost), place);
    chain.push(real);
    try {
      return use(this.treeOf(source));
    } finally {
      chain.pop();
    }
  }

  /** A notebook is parsed once, however many of its cells are embedded. */
  embedded(target: string, node: Nodes): Root | undefined {
    if (!this.notebooks.has(target))
      this.notebooks.set(
        target,
        this.child(target, node, (tree) => tree),
      );
    return this.notebooks.get(target);
  }

  private expand(parent: Parents): void {
    parent.children = (parent.children as RootContent[]).flatMap((node) => {
      const include = blockShortcode(node, 'include');
      if (include) return this.child(include.args[0]!, include, (tree) => tree.children) ?? node;
      if ('children' in node && node.type !== 'paragraph') this.expand(node);
      return node.type === 'containerDirective' ? [node, ...closeAtStrayFence(node)] : node;
    }) as typeof parent.children;
  }

  private enforce(name: 'includes' | 'text-bytes', amount: number, place: Place): void {
    const { limits } = this.reading.workspace;
    if (amount > limits[name])
      throw new FiglintError(new LimitError('This include', name, limits).message, { place });
  }

  private missing(target: string, place: Place): undefined {
    const { index, metadata } = this.reading;
    const mayBeMade = isRecord(metadata.project) && 'pre-render' in metadata.project;
    index.complete = false;
    index.problems.push({
      rule: 'broken-reference',
      place,
      message: `There is no file \`${target}\`. Give its path from the folder of ${path.basename(this.reading.document.path)}.`,
      ...(mayBeMade && { severity: 'warning' }),
    });
  }
}
