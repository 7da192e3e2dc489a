import { relativePath } from '../base/files.js';
import type { Severity } from '../base/problem.js';
import type { Outcome } from '../engine/run.js';
import type { CheckResult, Verdict } from '../evidence/types.js';
import { captionOf } from '../paper/figure-words.js';
import type { Figure } from '../paper/types.js';
import type { Format } from '../style/types.js';
import { claimsOf, messagesOf } from './outcomes.js';

interface JsonCheck {
  name: string;
  verdict: Verdict;
  value?: number;
  low?: number;
  high?: number;
  n?: number;
}

interface JsonFigure {
  id: string | null;
  claims: string[];
  caption: string;
  file: string;
  line: number;
  files?: Partial<Record<Format, string>>;
}

/** What `--format json` prints. Numbers are unrounded, and paths are relative to the working folder. */
export interface JsonReport {
  version: 1;
  messages: {
    file: string;
    line: number;
    column: number;
    rule: string;
    severity: Severity;
    message: string;
  }[];
  claims: { id: string; statement: string; verdict: Verdict; checks: JsonCheck[] }[];
  figures: JsonFigure[];
}

function jsonCheck({ name, verdict, estimate }: CheckResult): JsonCheck {
  return { name, verdict, value: estimate?.value, ...estimate?.interval, n: estimate?.n };
}

function jsonFigure(figure: Figure, { paper, build }: Outcome, cwd: string): JsonFigure {
  const files = figure.kind === 'directive' ? build?.drawn.get(figure)?.files : undefined;
  return {
    id: figure.id ?? null,
    claims: figure.claims.map((claim) => claim.id),
    caption: captionOf(figure, paper.findClaim),
    file: relativePath(cwd, figure.place.file),
    line: figure.place.line,
    files:
      files &&
      Object.fromEntries(Object.entries(files).map(([format, file]) => [format, relativePath(cwd, file)])),
  };
}

export function jsonReport(outcomes: readonly Outcome[], cwd: string): JsonReport {
  return {
    version: 1,
    messages: messagesOf(outcomes).map(({ place, rule, severity, message }) => ({
      file: relativePath(cwd, place.file),
      line: place.line,
      column: place.column,
      rule,
      severity,
      message,
    })),
    claims: claimsOf(outcomes).map(({ id, statement, verdict, checks }) => ({
      id,
      statement,
      verdict,
      checks: checks.map(jsonCheck),
    })),
    figures: outcomes.flatMap((outcome) =>
      outcome.paper.figures
        .filter((figure) => outcome.paper.project.asked.includes(figure.document))
        .map((figure) => jsonFigure(figure, outcome, cwd)),
    ),
  };
}
