import type { Nodes, Root } from 'mdast';
import type { Place, Problem } from '../base/problem.js';
import type { Source } from '../base/source.js';
import type { YamlBlock } from '../base/yaml.js';

/** A stretch of `Passage.text` that is not the author's plain words. */
export type Mark = { from: number; to: number; place: Place } & (
  | { kind: 'reference'; label: string }
  | { kind: 'number'; use: ClaimNumber }
  | { kind: 'citation' | 'math' | 'code' | 'shortcode' | 'link' | 'strong' }
);

/** A paragraph or a caption. */
export interface Passage {
  /** As the author typed it. */
  markdown: string;
  /** Without markup, comments or notes, on one line. References, maths, code and shortcodes stay as typed. */
  text: string;
  /** In order of `from`. Only `link`, `strong` and a typed `number` cover words. */
  marks: Mark[];
  place: Place;
  /** Where a stretch of `text` stands in its file. */
  locate(from: number, to?: number): Place;
}

/** `{{< claim C1 value >}}`, or `[37%]{claim=C1}`. */
export interface ClaimNumber {
  claim: string;
  /** `value`, or `name.value` for a named check. */
  field?: string;
  /** What a span holds and where that text stands. A shortcode has none. */
  typed?: { text: string; place: Place };
  node: Nodes;
  place: Place;
}

export interface Paragraph extends Passage {
  node: Nodes;
  /** The headings above it, outermost first. */
  headings: string[];
  /** The claims of the `::: {claim=C2}` divs around it. */
  scope: string[];
  /** Whether it stands in a `::: {.figlint-stub}` div. */
  stub: boolean;
  /** Its position in the document, on one scale with `Directive.order` and `Float.order`. */
  order: number;
}

/** `:::figure<claim=C2>` in any of its spellings. */
export interface Directive {
  /** The given id, or else `fig-` and the claims' ids in lower case. */
  id: string;
  /** As typed. */
  claims: string[];
  /** All the others, such as `width`. */
  attributes: Record<string, string>;
  yaml?: YamlBlock;
  /** The paragraph that replaces the caption's first sentence. */
  caption?: Passage;
  /** A `containerDirective` named `figure`. */
  node: Nodes;
  /** Blocks in its body that are neither spec nor caption. Hosts put them back after the figure. */
  strays: Nodes[];
  place: Place;
  order: number;
}

export interface Picture {
  target: string;
  /** Where Quarto would find it. A URL or a computed path has none. */
  file?: string;
  width?: string;
  place: Place;
}

/** An ordinary Quarto float: an image, div or cell that is a figure, a table, or a custom kind. */
export interface Float {
  /** An image may have a caption and no label. */
  id?: string;
  /** `fig`, `tbl`, `lst` or a custom key. */
  kind: string;
  form: 'image' | 'div' | 'cell' | 'embed' | 'table';
  claims: string[];
  /** `computed` where code makes the caption, so that it cannot be judged. */
  caption?: Passage | 'computed';
  images: Picture[];
  subfigures: Float[];
  /** False for a cell that prints nothing, such as one with `include: false`. */
  shown: boolean;
  node: Nodes;
  place: Place;
  order: number;
}

export interface Label {
  id: string;
  /** It may exist once code has run, or in some format. It satisfies a reference, and clashes with nothing. */
  loose?: boolean;
  /** A cell's label, which also gives `fig-x-1` and `fig-x-2` to its outputs. */
  numbered?: boolean;
  /** The conditions of the `content-visible` and `content-hidden` divs around it. */
  condition?: string;
  place: Place;
}

export interface Reference {
  /** As Quarto looks it up: `@Fig-x` gives `fig-x`. */
  label: string;
  /** Where it stands. */
  within: 'paragraph' | 'caption' | 'other';
  /** A link, a TeX `\ref` or a mention in code. It cites its target, and is never reported as broken. */
  loose?: boolean;
  place: Place;
}

/** `<!-- figlint ignore RULE -->`, and the lines of the block that it silences. No rules means all. */
export interface Ignore {
  rules: string[];
  file: string;
  firstLine: number;
  lastLine: number;
}

/** One Quarto document, with its includes in place. Every list is in reading order. */
export interface Manuscript {
  source: Source;
  /** The document and each file that it includes or embeds. */
  sources: Source[];
  tree: Root;
  placeOf(node: Nodes): Place;
  frontMatter?: YamlBlock;
  /** From the front matter or the project; `en` by default. */
  lang: string;
  /** The front matter over the settings of its folders and its project. */
  metadata: Record<string, unknown>;
  /** The prefixes that make a cross-reference: Quarto's, and those of custom floats. */
  referenceKinds: string[];
  directives: Directive[];
  floats: Float[];
  /** Every image, in a float or not. */
  images: Picture[];
  paragraphs: Paragraph[];
  /** Every paragraph and caption, and the text of each note, heading and table. */
  passages: Passage[];
  labels: Label[];
  references: Reference[];
  numbers: ClaimNumber[];
  /** The `::: {claim=C2}` divs. */
  scopes: { claims: string[]; place: Place }[];
  ignores: Ignore[];
  /** False where a file that it includes or embeds could not be read, or a cell prints figures, so that some labels are unknown. */
  complete: boolean;
  problems: Problem[];
}

/** The documents that are judged together. */
export interface Project {
  /** `_quarto.yml`. */
  config?: YamlBlock;
  /** In a book, labels and numbers run across the documents. In a book or a website, the argument does. */
  kind: 'book' | 'website' | 'separate';
  /** The documents asked for, and in a book or a website all the others, in reading order. */
  documents: Manuscript[];
  /** The documents asked for. */
  asked: Manuscript[];
}
