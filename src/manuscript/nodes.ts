import type { Literal, Nodes, Parent, PhrasingContent } from 'mdast';
import type {} from 'remark-directive';

/*
 * The nodes that Quarto's Markdown adds to mdast. Three are remark-directive's, with its `attributes`:
 * the directive is a `containerDirective` named `figure`, a fenced div is one named `div`, and a span is a
 * `textDirective` named `span`. Tables and footnotes are GFM's, and a metadata block is `yaml`.
 */

/** Pandoc's `{#id .a .b key=value}`, as `{ id, class: 'a b', key }`. */
export type Attributes = Record<string, string>;

/** `{{< claim C1 value >}}`. */
export interface Shortcode extends Literal {
  type: 'shortcode';
  name: string;
  /** Without their quotes. A named one stays `key=value`. */
  args: string[];
}

/** `@fig-a`, `[-@fig-a]` or `[@fig-a; @tbl-b]`. `value` is as typed. */
export interface CrossReference extends Literal {
  type: 'crossReference';
  /** The first of `labels`. */
  label: string;
  /** As Quarto looks them up: `@Fig-a` gives `fig-a`. */
  labels: string[];
  /** The word of `[Panel @fig-a]`, which is printed in place of "Figure". */
  prefix?: string;
}

/** `@knuth84` or `[see @knuth84, p. 3]`. `value` is as typed. */
export interface Citation extends Literal {
  type: 'citation';
}

/** `$$…$$` that is a block of its own. */
export interface Math extends Literal {
  type: 'math';
}

/** `$…$`, or `$$…$$` inside a paragraph, which has `data.display`. */
export interface InlineMath extends Literal {
  type: 'inlineMath';
}

/** `^[A note.]`. */
export interface InlineNote extends Parent {
  type: 'inlineNote';
  children: PhrasingContent[];
}

/** A TeX command or environment, as typed. Only LaTeX output keeps it. */
export interface RawTex extends Literal {
  type: 'rawTex';
}

/** The fences of a div or a directive, as they stand in the source. */
export interface Fence {
  /** The opening fence, as typed. */
  opener: string;
  /** False where the closing fence is missing. */
  closed: boolean;
  /** The div around it has no closing fence, and this one may have taken it. */
  contested?: boolean;
}

declare module 'mdast' {
  interface Data {
    /** Of an image, link, heading, code, equation or table caption. */
    attributes?: Attributes;
    /** An image's caption, of which `alt` is the plain text. */
    caption?: PhrasingContent[];
    /** Marks the paragraph `: A caption {#tbl-a}` beside a table. Its children are the caption alone. */
    tableCaption?: boolean;
    display?: boolean;
    fence?: Fence;
  }
  interface PhrasingContentMap {
    shortcode: Shortcode;
    crossReference: CrossReference;
    citation: Citation;
    inlineMath: InlineMath;
    inlineNote: InlineNote;
    rawTex: RawTex;
  }
  interface BlockContentMap {
    math: Math;
  }
  interface RootContentMap {
    shortcode: Shortcode;
    crossReference: CrossReference;
    citation: Citation;
    inlineMath: InlineMath;
    inlineNote: InlineNote;
    rawTex: RawTex;
    math: Math;
  }
}

export type Container = Extract<Nodes, { type: 'containerDirective' }>;

/** The attributes of any node, wherever its type keeps them. */
export function attributesOf(node: Nodes): Attributes {
  return (('attributes' in node ? node.attributes : node.data?.attributes) ?? {}) as Attributes;
}

export function hasClass(node: Nodes, name: string): boolean {
  return attributesOf(node).class?.split(' ').includes(name) ?? false;
}

/** The offsets of a parsed node in its file. */
export function rangeOf(node: Nodes): [start: number, end: number] {
  return [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
}
