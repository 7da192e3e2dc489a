import type { Place, Problem } from '../base/problem.js';
import type { Workspace } from '../base/workspace.js';
import type { Chart } from '../charts/types.js';
import type { Argument } from '../claims/types.js';
import type { TestedClaim } from '../evidence/types.js';
import type { ClaimNumber, Directive, Float, Manuscript, Paragraph, Project } from '../manuscript/types.js';
import type { Caption } from '../prose/caption.js';
import type { Stub } from '../prose/stub.js';
import type { Style } from '../style/types.js';
import type { TableStore } from '../tables/types.js';
import type { Settings } from './settings.js';

export type { Caption };

export interface PaperClaim extends TestedClaim {
  id: string;
  /** Markdown, with its numbers filled in. */
  statement: string;
  means?: string;
  section: Argument;
  figures: Figure[];
  /** The author's paragraphs that argue it. Stubs do not count. */
  paragraphs: Paragraph[];
  /** Whether a stub for it has been written into the source. */
  stubbed: boolean;
}

interface FigureBase {
  claims: PaperClaim[];
  document: Manuscript;
  place: Place;
  order: number;
}

/** The figure of a directive. */
export interface ClaimFigure extends FigureBase {
  kind: 'directive';
  id: string;
  directive: Directive;
  /** Missing where the figure is pending or broken. */
  chart?: Chart;
  /** What stands in the place of a missing chart: `[Figure pending]`, and Markdown that says what is to come or is wrong. */
  placeholder?: { title: string; text: string };
  caption: Caption;
  /** Plain text. */
  alt: string;
  /** For each claim that nothing argues, a Markdown paragraph to stand before the figure. It opens with its mark. */
  stubs: (Stub & { claim: PaperClaim })[];
}

/** An ordinary Quarto figure: linted, and not redrawn. */
export interface OrdinaryFigure extends FigureBase {
  kind: 'ordinary';
  id?: string;
  float: Float;
}

export type Figure = ClaimFigure | OrdinaryFigure;

/** Everything that is known without a browser. Every host works from this. */
export interface Paper {
  workspace: Workspace;
  /** The folder of what was asked for, and where `planning/` was found or would be made. */
  folder: string;
  home: string;
  settings: Settings;
  style: Style;
  project: Project;
  sections: Argument[];
  claims: PaperClaim[];
  /** Of every document in `project.documents`, in reading order. */
  figures: Figure[];
  tables: TableStore;
  problems: Problem[];
  /** By id or alias, in any case. */
  findClaim(id: string): PaperClaim | undefined;
  /** Plain text for a live number: the number, or a visible mark such as `[C5 pending]`. */
  numberText(use: Pick<ClaimNumber, 'claim' | 'field'>): string;
}
