import type { PhrasingContent } from 'mdast';
import type { Figure, Paper } from '../../paper/types.js';
import type { Table } from '../../tables/types.js';

/** The files of a submission, by their paths inside its folder. */
export type Files = Map<string, string | Uint8Array>;

export interface Words {
  /** With numbers and references filled in. */
  markdown: string;
  nodes: PhrasingContent[];
}

/** One picture of a figure. A drawn figure has one; an ordinary figure has one for each of its images. */
export interface Picture {
  /** Such as `figure-2` or `figure-3b`. */
  stem: string;
  /** Its bytes in each format that is at hand, by extension. */
  bytes: Record<string, Uint8Array>;
  /** The formats that the journal is sent. */
  sent: string[];
}

/** A numbered figure, as it is submitted. */
export interface Exhibit {
  figure: Figure;
  id: string;
  /** `2`, or `3.2` in a book. */
  number: string;
  /** Such as `Figure 2`. */
  title: string;
  caption: Words;
  /** The caption's first sentence, as plain text. */
  lead: string;
  pictures: Picture[];
  /** What is shown in its place where it has no picture. */
  absence?: string;
  /** The printed size of a drawn figure. */
  size?: { widthMm: number; heightMm: number };
  /** The rows of each panel, by the path of their CSV file. */
  sourceData: Map<string, Table>;
}

export interface Submission {
  paper: Paper;
  title: string;
  /** Whether something unfinished was let through. */
  draft: boolean;
  exhibits: Exhibit[];
  /** Reads Markdown as the manuscript would. */
  wordsOf(markdown: string): Words;
  /** Tells the author of something that the submission lacks. */
  note(text: string): void;
}

export function picturePath({ stem }: Picture, format: string): string {
  return `figures/${stem}.${format}`;
}
