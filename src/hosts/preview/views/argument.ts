import { countOf } from '../../../base/words.js';
import type { Argument } from '../../../claims/types.js';
import type { CheckResult, Verdict } from '../../../evidence/types.js';
import type { PaperClaim } from '../../../paper/types.js';
import { formatField } from '../../../prose/numbers.js';
import { chainOf, findingsOf } from './chain.js';
import { html, linkTo, type Html } from './html.js';
import { expectedText, intervalPlot } from './interval.js';
import { badge, keyMaker, messageHtml, nothingYet } from './parts.js';
import type { Scene } from './scene.js';

const verdicts: Verdict[] = ['supported', 'inconclusive', 'contradicted', 'untested', 'pending'];

function evidenceOf(check: CheckResult, { checks, claim }: PaperClaim): Html {
  const { name, estimate, failure, verdict, spec } = check;
  const expected = expectedText(check);
  const absence =
    verdict === 'pending' ? `Waiting for \`${spec.data ?? claim.data ?? 'its table'}\`` : failure;
  const result = html`<b>${formatField(check, 'value')}</b> <span>${formatField(check, 'interval')}</span>`;
  return html`<div class="fl-check">
    ${checks.length > 1 && html`<p class="fl-about">${name} ${badge(verdict)}</p>`}
    <p>${estimate ? result : messageHtml(absence ?? '')}</p>
    ${intervalPlot(check)} ${expected && html`<p class="fl-about fl-expected">Expected ${expected}</p>`}
  </div>`;
}

function exhibitsOf({ figures, claim }: PaperClaim, scene: Scene): Html[] {
  const thumbnails = figures.map((figure) => {
    const [picture] = scene.picturesOf(figure);
    const stand = figure.kind === 'directive' ? (figure.placeholder?.title ?? '') : '';
    return html`<a class="fl-thumb" href="${linkTo('gallery', figure.id)}">
      ${picture ? html`<img src="${picture}" alt="" />` : html`<i>${stand}</i>`} ${scene.nameOf(figure)}
    </a>`;
  });
  if (claim.table)
    thumbnails.push(html`<a class="fl-thumb" href="#${claim.table}"><i>Table</i>${claim.table}</a>`);
  const absence = claim.figure === 'none' ? 'Needs no figure' : 'No figure';
  return thumbnails.length > 0 ? thumbnails : [html`<p class="fl-none">${absence}</p>`];
}

async function claimHtml(claim: PaperClaim, key: string, scene: Scene): Promise<Html> {
  const { id, verdict, checks } = claim;
  const findings = findingsOf(claim, scene);
  const tally = (['error', 'warning'] as const).map((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count > 0 && html`<span class="fl-count fl-${severity}">${countOf(count, severity)}</span>`;
  });
  return html`<li class="fl-branch fl-${verdict}" data-item="${id}" data-key="${key}">
    <div class="fl-row">
      <button class="fl-node fl-claim" type="button" aria-expanded="false">
        <span class="fl-about"><b>${id}</b> ${badge(verdict)} ${claim.claim.role}</span>
        <span class="fl-statement">${await scene.inline(claim.statement)}</span>
        <span class="fl-about"><span class="fl-more">Chain</span> ${tally}</span>
      </button>
      <div class="fl-node fl-evidence">
        ${checks.length > 0 ? checks.map((check) => evidenceOf(check, claim)) : html`<p class="fl-none">No check</p>`}
      </div>
      <div class="fl-node fl-exhibits">${exhibitsOf(claim, scene)}</div>
    </div>
    ${await chainOf(claim, scene)}
  </li>`;
}

/** Thesis, claims, evidence and figures as a map. */
export async function argumentView(scene: Scene): Promise<Html> {
  const { sections, claims } = scene.paper;
  if (sections.length === 0) {
    return nothingYet(
      'There is no claim map yet',
      'State a thesis and its claims in `planning/results_claims.md`, or run `figlint new C1 --data TABLE`.',
    );
  }
  const keyOf = keyMaker();
  async function sectionHtml(section: Argument): Promise<Html> {
    const own = claims.filter((claim) => claim.section === section);
    return html`<section>
      <header class="fl-thesis">
        <h2 class="fl-label">${section.title}</h2>
        <p>${section.thesis ? await scene.inline(section.thesis.text) : html`<i>No thesis is stated.</i>`}</p>
      </header>
      <ul class="fl-tree">
        ${await Promise.all(own.map((claim) => claimHtml(claim, keyOf(claim.id), scene)))}
      </ul>
    </section>`;
  }
  const tally = verdicts.map((verdict) => {
    const count = claims.filter((claim) => claim.verdict === verdict).length;
    return count > 0 && html`<span>${count} ${badge(verdict)}</span>`;
  });
  return html`<div class="fl-wide">
    <header class="fl-intro">
      <h1>Argument</h1>
      <p>A claim is supported when its whole interval lies in the shaded range that it expects.</p>
      <p class="fl-about">${tally}</p>
    </header>
    ${await Promise.all(sections.map(sectionHtml))}
  </div>`;
}
