import { sha256 } from '../../../base/files.js';
import type { Place } from '../../../base/problem.js';
import type { Verdict } from '../../../evidence/types.js';
import type { Message } from '../../../lint/rule.js';
import type { Paper, PaperClaim } from '../../../paper/types.js';
import { html, linkTo, type Html } from './html.js';

const severityNames = { error: 'Error', warning: 'Warning', info: 'Advice' };

/** A sign and a word go with each colour. */
const verdictSigns: Record<Verdict, string> = {
  supported: 'M2.5 6.5 5 9l4.5-6',
  contradicted: 'm3 3 6 6m0-6-6 6',
  inconclusive: 'M2 7c2-5 6 3 8-2',
  untested: 'M2.5 6h7',
  pending: 'M2 6h.1M6 6h.1M10 6h.1',
};

const signOf = (verdict: Verdict): Html =>
  html`<svg viewBox="0 0 12 12" aria-hidden="true"><path d="${verdictSigns[verdict]}" /></svg>`;

export function badge(verdict: Verdict): Html {
  return html`<span class="fl-badge fl-${verdict}">${signOf(verdict)}${verdict}</span>`;
}

/** A link to a claim's chain. It spells out any verdict but the expected one. */
export function claimChip({ id, verdict }: PaperClaim): Html {
  return html`<a class="fl-badge fl-${verdict}" href="${linkTo('argument', id)}" title="${id} is ${verdict}"
    >${signOf(verdict)}${id}${verdict !== 'supported' && ` ${verdict}`}</a
  >`;
}

/** A message, in which backticks mark code. */
export function messageHtml(message: string): Html {
  return html`${message.split(/`([^`]*)`/).map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece))}`;
}

export const placeName = (paper: Paper, { file, line }: Place): string =>
  `${paper.workspace.name(file)}:${line}`;

export function findingList(paper: Paper, messages: readonly Message[]): Html | false {
  const order = Object.keys(severityNames);
  const items = messages
    .toSorted((a, b) => order.indexOf(a.severity) - order.indexOf(b.severity))
    .map(
      ({ severity, rule, message, place }) =>
        html`<li class="fl-finding fl-${severity}" tabindex="-1">
          <p><b>${severityNames[severity]}</b> <span>${rule}</span></p>
          <p>${messageHtml(message)}</p>
          <p class="fl-place">${placeName(paper, place)}</p>
        </li>`,
    );
  return (
    items.length > 0 &&
    html`<ul class="fl-findings ${worstOf(messages)}" aria-label="Findings">
      ${items}
    </ul>`
  );
}

/** The class of what holds these findings. */
export function worstOf(messages: readonly Message[]): string {
  const worst = Object.keys(severityNames).find((name) => messages.some(({ severity }) => severity === name));
  return worst ? `fl-has-${worst}` : '';
}

/** Gives keys by which the page knows a block again after an edit, wherever it has moved. */
export function keyMaker(): (content: string) => string {
  const counts = new Map<string, number>();
  return (content) => {
    const hash = sha256(content).slice(0, 12);
    counts.set(hash, (counts.get(hash) ?? 0) + 1);
    return `${hash}-${counts.get(hash)}`;
  };
}

export function nothingYet(title: string, advice: string): Html {
  return html`<div class="fl-empty">
    <h2>${title}</h2>
    <p>${messageHtml(advice)}</p>
  </div>`;
}
