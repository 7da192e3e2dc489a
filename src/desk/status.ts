import { countOf } from '../base/words.js';
import type { Outcome } from '../engine/run.js';
import { printable, verdictTones, type Paint } from '../report/paint.js';
import { phases, type Standing, type State } from './phases.js';

function cell(state: State, width: number, paint: Paint): string {
  if (typeof state === 'object') return paint('yellow', 'to do'.padEnd(width));
  if (state === 'done') return paint('green', 'done'.padEnd(width));
  return paint('dim', (state === 'waiting' ? 'waits' : '-').padEnd(width));
}

/** The first step that a claim has to take, and the phase that it belongs to. */
function nextOf({ claim, states }: Standing): { id: string; rank: number; step: string }[] {
  const steps = phases.flatMap((phase, rank) => {
    const state = states[phase];
    return typeof state === 'object' ? { id: claim.id, rank, step: state.step } : [];
  });
  return steps.slice(0, 1);
}

function lastStep({ paper, messages }: Outcome): string {
  if (paper.claims.length === 0) {
    return paper.sections.length === 0
      ? 'Start a claim map with `figlint init`, or draft one from the figures with `figlint import FILE`.'
      : 'State the thesis in the claim map, and add a claim with `figlint new C1 --data TABLE`.';
  }
  const left = messages.filter(({ severity }) => severity !== 'info').length;
  return left > 0
    ? `Run \`figlint\`, which has ${countOf(left, 'finding')} left.`
    : 'Read each pass alone, with `figlint read --paragraphs` and `--captions`. Then `figlint export`.';
}

/** A table of claims by phases, each claim's next step, and the one to take first. */
export function statusText(outcome: Outcome, standings: Standing[], paint: Paint): string {
  const width = Math.max(...standings.map(({ claim }) => claim.id.length));
  const widthOf = (phase: string): number => Math.max(phase.length, 5);
  const head = [
    ''.padEnd(Math.max(0, width)),
    ...phases.map((phase) => phase.padEnd(widthOf(phase))),
    'verdict',
  ];
  const rows = standings.map(({ claim, states }) => [
    paint('bold', printable(claim.id).padEnd(width)),
    ...phases.map((phase) => cell(states[phase], widthOf(phase), paint)),
    paint(verdictTones[claim.verdict], claim.verdict),
  ]);
  const steps = standings.flatMap(nextOf);
  const first = steps.toSorted((a, b) => a.rank - b.rank)[0];
  const blocks = [
    rows.length > 0 ? [head, ...rows].map((row) => row.join('  ')) : ['There are no claims yet.'],
    steps.length > 1 ? steps.map(({ id, step }) => printable(`${id.padEnd(width)}  ${step}`)) : [],
    [`${paint('bold', 'Next:')} ${printable(first ? `${first.id}: ${first.step}` : lastStep(outcome))}`],
  ];
  return `${blocks.flatMap((lines) => lines.join('\n') || []).join('\n\n')}\n`;
}
