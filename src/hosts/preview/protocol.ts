/* What the server and the page's script both know. */

export const viewTitles = {
  paper: 'Paper',
  argument: 'Argument',
  paragraphs: 'Paragraphs only',
  captions: 'Captions only',
  gallery: 'Gallery',
} as const;

export type ViewName = keyof typeof viewTitles;

export function isView(name: string): name is ViewName {
  return Object.hasOwn(viewTitles, name);
}

/** Sent on `/events` whenever the files have been read. */
export interface Update {
  /** Names the paper that the views now show. There is none until the files could be read once. */
  revision?: string;
  /** HTML: the tally of findings, and what is wrong with the files as they stand. */
  tally: string;
  faults: string;
}

/** The answer at `/view/NAME`. */
export interface View {
  revision: string;
  title: string;
  html: string;
}
