import { viewTitles } from '../protocol.js';
import { choices, choose } from './choices.js';

/** Moves to the next finding or the one before: from the one in focus, or else from what is in the window. */
function stepThroughFindings(step: 1 | -1): void {
  const findings = [...document.querySelectorAll<HTMLElement>('.fl-finding')].filter(
    (each) => each.offsetParent,
  );
  if (findings.length === 0) return;
  const focused = findings.indexOf(document.activeElement as HTMLElement);
  const inSight = findings.findIndex((each) => each.getBoundingClientRect().top > 50);
  const next = focused >= 0 ? focused + step : Math.max(0, inSight) + Math.min(0, step);
  const finding = findings.at(next % findings.length)!;
  finding.focus({ preventScroll: true });
  finding.scrollIntoView({ block: 'center' });
}

export function onKey({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): void {
  if (ctrlKey || metaKey || altKey) return;
  const view = Object.keys(viewTitles)[Number(key) - 1];
  if (view) location.hash = `#/${view}`;
  else if (key === 'n' || key === 'p') stepThroughFindings(key === 'n' ? 1 : -1);
  else if (key === 'a') choose('advice', String(choices.advice !== 'true'));
}
