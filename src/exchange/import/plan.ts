import type { Source } from '../../base/source.js';
import type { Workspace } from '../../base/workspace.js';

/* What every reader gives. All text is Markdown on one line, in the source's own words. */

export type Note = [label: string, text: string];

export interface PlanClaim {
  /** As the source has it. It is made valid and distinct when the paper is written. */
  id: string;
  statement: string;
  /** The source states no claim here, and `statement` is only a title. */
  open?: boolean;
  notes: Note[];
  /** A table among `Plan.files`, under `figure_inputs/`. */
  data?: string;
  /** The source gives it a table, and no figure. */
  tableOnly?: boolean;
}

export interface PlanFigure {
  /** The source's id for it, where that is worth keeping as a label. */
  name?: string;
  claims: PlanClaim[];
  caption?: string;
  /** What it must show. */
  spec?: string;
  aspect?: string;
  columns?: number;
  /** A finished picture among `Plan.files`. */
  image?: string;
}

/** Something in the source that is not in the paper. */
export interface Omission {
  text: string;
  line?: number;
  /** It has no bearing on the claims, such as a budget. The terminal only counts these. */
  minor?: boolean;
}

export interface Plan {
  /** What the file is, such as "an ARIS plan". */
  kind: string;
  title?: string;
  thesis?: string;
  claims: PlanClaim[];
  antiClaims: string[];
  figures: PlanFigure[];
  /** Tables and images, by their paths in the paper's folder. */
  files: Map<string, string | Uint8Array>;
  omissions: Omission[];
  /** The source is the manuscript, so none is written. */
  isManuscript?: boolean;
}

export interface Input {
  source: Source;
  workspace: Workspace;
  /** Its value, where it is JSON or YAML. */
  data?: unknown;
}

/** Gives nothing for a file of another kind. */
export type Reader = (input: Input) => Plan | undefined | Promise<Plan | undefined>;

export function emptyPlan(kind: string): Plan {
  return { kind, claims: [], antiClaims: [], figures: [], files: new Map(), omissions: [] };
}

/** The notes that have any text. */
export function notesOf(texts: Record<string, string | undefined>): Note[] {
  return Object.entries(texts).filter((note): note is Note => Boolean(note[1]));
}
