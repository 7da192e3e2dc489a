import { runLint, type Outcome } from '../engine/run.js';
import type { PaperOptions } from '../paper/load.js';
import { applyFixes } from './fix.js';

/** One repair can uncover another, as when a mended directive brings its caption to light. */
const mostRounds = 10;

/** Repairs a paper until nothing safe is left to do, and gives the findings that remain. */
export async function lintAndFix(
  target: string,
  options: PaperOptions,
  onRepaired: (file: string) => void,
): Promise<Outcome> {
  const repaired = new Set<string>();
  let outcome = await runLint(target, options);
  for (let round = 0; round < mostRounds; round++) {
    const changed = applyFixes(outcome.paper, outcome.messages);
    if (changed.length === 0) break;
    changed.forEach((file) => repaired.add(file));
    outcome = await runLint(target, options);
  }
  repaired.forEach((file) => onRepaired(file));
  return outcome;
}
