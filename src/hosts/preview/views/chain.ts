import { capitalise, countOf } from '../../../base/words.js';
import type { CheckResult } from '../../../evidence/types.js';
import type { Message } from '../../../lint/rule.js';
import type { PaperClaim } from '../../../paper/types.js';
import { sampleSizeWords, whereWords } from '../../../prose/check-words.js';
import { effectClause } from '../../../prose/caption.js';
import { html, linkTo, type Html } from './html.js';
import { expectedText } from './interval.js';
import { badge, findingList, messageHtml, placeName } from './parts.js';
import type { Scene } from './scene.js';

/** What was found under a claim's heading and at its figures. */
export function findingsOf(claim: PaperClaim, scene: Scene): Message[] {
  const own = scene.outcome.messages.filter((message) => scene.claimAt(message) === claim);
  return [...new Set([...own, ...claim.figures.flatMap((figure) => scene.findingsAt(figure))])];
}

async function checkHtml(check: CheckResult, scene: Scene): Promise<Html> {
  const { estimate, failure, verdict } = check;
  const where = estimate && whereWords(check);
  const result = estimate && capitalise(`${where ? `where ${where}, ` : ''}${effectClause(check)}`);
  const sentence = [result, estimate && sampleSizeWords(check)].filter(Boolean).join('; ');
  const expected = expectedText(check);
  return html`<p>${sentence && (await scene.inline(`${sentence}.`))} ${failure && messageHtml(failure)}</p>
    <p class="fl-about">
      ${badge(verdict)} ${expected ? `Expected ${expected}.` : 'Nothing is expected.'}
      ${estimate?.method && `Interval: ${estimate.method}.`}
    </p>`;
}

function tablesOf({ checks, claim }: PaperClaim, { paper }: Scene): Html[] {
  const tables = new Map(
    checks.map(({ table, spec }) => [
      table ? paper.workspace.name(table.path) : (spec.data ?? claim.data),
      table,
    ]),
  );
  if (checks.length === 0 && claim.data) return [html`<p><code>${claim.data}</code></p>`];
  return [...tables].map(
    ([name, table]) =>
      html`<p>
        <code>${name}</code>
        ${table ? `${countOf(table.rowCount, 'row')}, SHA-256 ${table.hash.slice(0, 12)}` : 'has not been read.'}
      </p>`,
  );
}

/** Each link from the thesis to the paragraphs of one claim. */
export async function chainOf(claim: PaperClaim, scene: Scene): Promise<Html> {
  const { paper } = scene;
  const { section, checks, figures, paragraphs, means } = claim;
  const said = async (markdown: string | undefined): Promise<Html[]> =>
    markdown ? [html`<p>${await scene.inline(markdown)}</p>`] : [];
  const shown = figures.map(
    (figure) =>
      html`<p>${scene.captionOf(figure) ?? scene.nameOf(figure)}</p>
        <p class="fl-about">
          <a class="fl-place" href="${linkTo('paper', placeName(paper, figure.place))}"
            >${placeName(paper, figure.place)}</a
          >
        </p>`,
  );
  if (claim.claim.table) shown.push(html`<p>${await scene.inline(`@${claim.claim.table}`)}</p>`);
  const argued = paragraphs.map(
    ({ place, text }) =>
      html`<p>${scene.wordsAt(place) ?? text}</p>
        <p class="fl-about">
          <a class="fl-place" href="${linkTo('paper', placeName(paper, place))}"
            >${placeName(paper, place)}</a
          >
        </p>`,
  );
  const statement = html`<p class="fl-about">
    <span class="fl-place">${placeName(paper, claim.claim.place)}</span>
  </p>`;
  const links: [title: string, content: Html[], absence?: string][] = [
    ['Thesis', await said(section.thesis?.text), 'No thesis is stated.'],
    ['Claim', [...(await said(claim.statement)), statement]],
    ['Data', tablesOf(claim, scene), 'It names no table.'],
    ['Check', await Promise.all(checks.map((check) => checkHtml(check, scene))), 'It has no check.'],
    ['Figure', shown, claim.claim.figure === 'none' ? undefined : 'No figure shows it.'],
    ['Argued in', argued, 'No paragraph argues it.'],
    ['Meaning', await said(means)],
  ];
  return html`<div class="fl-chain" hidden>
    <dl>
      ${links.map(([title, content, absence]) => {
        const isBroken = content.length === 0;
        if (isBroken && !absence) return undefined;
        return html`<div class="${isBroken && 'fl-broken'}">
          <dt class="fl-label">${title}</dt>
          <dd>${isBroken ? html`<p>${absence}</p>` : content}</dd>
        </div>`;
      })}
    </dl>
    ${findingList(paper, findingsOf(claim, scene))}
  </div>`;
}
