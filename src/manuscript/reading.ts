import type { Nodes, Root } from 'mdast';
import type { Edit, Place } from '../base/problem.js';
import { placeAt, type Source } from '../base/source.js';
import type { Workspace } from '../base/workspace.js';
import { floatKinds, referenceKinds } from './kinds.js';
import { rangeOf } from './nodes.js';
import { childrenOf, parserFor, type Excerpt, type Parser } from './parse.js';
import type { Float, Manuscript, Reference } from './types.js';

/** What the divs around a node make of it. */
export interface Around {
  scope: string[];
  stub: boolean;
  /** The conditions on which it is shown. */
  condition: string;
  /** What a paragraph is here: in a float or a note it is not part of the argument. */
  within: Reference['within'];
  float?: Float;
}

export const outermost: Around = { scope: [], stub: false, condition: '', within: 'paragraph' };

type Index = Omit<Manuscript, 'source' | 'tree' | 'placeOf' | 'frontMatter' | 'lang' | 'metadata'>;

/** The state of reading one document: where each node came from, and all that has been found. */
export class Reading {
  readonly index: Index;
  readonly floatKinds: string[];
  /** The headings above the cursor, by level. */
  readonly headings: (string | undefined)[] = [];
  private readonly parser: Parser;
  private readonly origins = new WeakMap<Nodes, Source>();
  private order = 0;

  constructor(
    readonly workspace: Workspace,
    readonly document: Source,
    customKinds: string[],
    /** The front matter over the project's settings. */
    readonly metadata: Record<string, unknown>,
  ) {
    this.parser = parserFor(workspace.limits, customKinds);
    this.floatKinds = [...floatKinds, ...customKinds];
    this.index = {
      ...{ sources: [document], directives: [], floats: [], images: [], paragraphs: [], passages: [] },
      ...{ labels: [], references: [], numbers: [], scopes: [], ignores: [], problems: [], complete: true },
      referenceKinds: [...referenceKinds, ...customKinds],
    };
  }

  parse(source: Source, excerpt?: Excerpt): Root {
    const tree = this.parser(source, excerpt);
    const claim = (node: Nodes): void => {
      this.origins.set(node, source);
      childrenOf(node).forEach(claim);
    };
    if (source !== this.document) claim(tree);
    if (!this.index.sources.includes(source)) this.index.sources.push(source);
    return tree;
  }

  sourceOf(node: Nodes): Source {
    return this.origins.get(node) ?? this.document;
  }

  placeOf(node: Nodes): Place {
    return placeAt(this.sourceOf(node), ...rangeOf(node));
  }

  nextOrder(): number {
    return this.order++;
  }

  report(rule: string, place: Place, message: string, fix?: Edit[]): void {
    this.index.problems.push({ rule, place, message, ...(fix && { fix }) });
  }
}
