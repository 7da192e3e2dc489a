import type { KeyPath } from '../base/errors.js';
import type { Finding, Place, Problem } from '../base/problem.js';
import type { Source } from '../base/source.js';
import type { CheckSpec } from './check-spec.js';
import type { FigureSpec } from './figure-spec.js';
import type { AssertionSpec } from './witness.js';

export const resultRoles = ['baseline', 'headline', 'sensitivity', 'comparison', 'edge-case'] as const;
export const methodRoles = [
  'framework',
  'assumptions',
  'setup',
  'validation',
  'uncertainty',
  'limitations',
] as const;
export type Role = (typeof resultRoles)[number] | (typeof methodRoles)[number];

/** A check from a figure_generator witness. One that cannot be read has a `mistake` and no `spec`. */
export interface Assertion {
  spec?: AssertionSpec;
  mistake?: Finding;
  locate(path: KeyPath): Place;
}

export interface Claim {
  id: string;
  /** Other names that it answers to. */
  aliases: string[];
  /** Markdown, with its `{{value}}` fields still unfilled. */
  statement: string;
  /** The free prose under the heading. */
  notes: string;
  role?: Role;
  data?: string;
  checks: CheckSpec[];
  /** Set where it has a witness. These stand for the last of its `checks`, one for one. */
  assertions?: Assertion[];
  figure?: FigureSpec | 'none';
  table?: string;
  means?: string;
  /** Its YAML has a mistake, so the keys above may be incomplete. */
  broken: boolean;
  /** The heading, and the statement's text within it. */
  place: Place;
  statementPlace: Place;
  /** A place in its YAML block. `['check', 0, 'of']` is found whether or not `check` is a list. */
  locate(path: KeyPath): Place;
}

/** One claims file: one section's argument. */
export interface Argument {
  source: Source;
  /** Its first heading, or else the file's name. */
  title: string;
  thesis?: { text: string; place: Place };
  claims: Claim[];
}

export interface ClaimMap {
  sections: Argument[];
  problems: Problem[];
}

/** Of the methods claims, only those on validation and uncertainty have to rest on anything. */
export function needsEvidence({ role }: Pick<Claim, 'role'>): boolean {
  return role === 'validation' || role === 'uncertainty' || !methodRoles.some((method) => method === role);
}
