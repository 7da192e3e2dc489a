import type { Finding, Problem, Severity } from '../base/problem.js';
import type { Paper } from '../paper/types.js';
import type { Build } from '../render/types.js';

export const groupTitles = {
  structure: 'Structure',
  'claim-map': 'Claim map',
  evidence: 'Evidence',
  paragraphs: 'Paragraph pass',
  captions: 'Caption pass',
  drawing: 'Drawn figure',
} as const;

export type Group = keyof typeof groupTitles;

/** A small paper. It is a test of its rule, and part of the rule's entry in the reference. */
export interface Example {
  title: string;
  /** Each file's text by its path. The paper is `manuscript.qmd`, or else the folder. */
  files: Record<string, string>;
  /** All that the rule reports. `file` is `manuscript.qmd` unless given. */
  findings: { file?: string; line: number; message: string }[];
  /** The files that `--fix` changes, as they are afterwards. */
  fixed?: Record<string, string>;
}

export interface RuleContext {
  paper: Paper;
  /** Only in a build. */
  build?: Build;
}

export interface Rule {
  id: string;
  severity: Severity;
  /** One sentence on what it reports. */
  summary: string;
  /** Why that matters, what it lets pass, and what to do. Markdown. */
  details: string;
  /** Silent where the paper has no claim map. */
  needsClaims?: boolean;
  /** Judges English wording, and so is silent in a document in another language. */
  wording?: boolean;
  examples: Example[];
  /** Problems that name the rule are reported too, so a rule that only passes those on needs no check. */
  check?(context: RuleContext): Iterable<Finding> | Promise<Iterable<Finding>>;
}

/** A finding with its rule and its final severity. */
export interface Message extends Problem {
  severity: Severity;
  group: Group;
}
