import { readingOf, type Pass, type ReadingEntry } from '../../../report/reading.js';
import { html, linkTo, type Html } from './html.js';
import { claimChip, findingList, keyMaker, nothingYet, placeName, worstOf } from './parts.js';
import type { Scene } from './scene.js';

const wording = {
  paragraphs: {
    title: 'Paragraphs only',
    question: 'Does the prose argue each thesis, with no figure in sight?',
    gap: 'No paragraph argues this claim',
    empty: 'Paragraphs appear here as you write them.',
  },
  captions: {
    title: 'Captions only',
    question: 'Do the captions argue each thesis, with no paragraph in sight?',
    gap: 'No figure shows this claim',
    empty: 'Place a figure with `:::figure<claim=C1>` and a closing `:::`.',
  },
};

function textOf(entry: ReadingEntry, pass: Pass, scene: Scene): Html {
  if (entry.kind === 'gap') return html`<b class="fl-label">${wording[pass].gap}</b>${entry.text}`;
  const figure = pass === 'captions' && scene.paper.figures.find(({ place }) => place === entry.place);
  const words = figure ? scene.captionOf(figure) : scene.wordsAt(entry.place);
  if (figure && !entry.text) return html`<i>${scene.nameOf(figure)} has no caption to read.</i>`;
  const mark = { repeat: 'Repeats an earlier one', stub: 'Stub' }[entry.kind as string];
  return html`${mark && html`<b class="fl-label">${mark}</b>`}${words ?? entry.text}`;
}

/** One of the two passes, to be read straight through. */
export function passView(scene: Scene, pass: Pass): Html {
  const { paper } = scene;
  const { sections } = readingOf(scene.outcome, pass);
  const { title, question, empty } = wording[pass];
  if (sections.length === 0) return nothingYet('There is nothing to read yet', empty);
  const keyOf = keyMaker();

  function entryHtml(entry: ReadingEntry, previous: ReadingEntry | undefined, sectionTitle?: string): Html {
    const { kind, headings, claims, findings, place, text } = entry;
    const heading = headings.at(-1);
    const isNew = heading && heading !== previous?.headings.at(-1) && heading !== sectionTitle;
    return html`${isNew && html`<h3>${heading}</h3>`}
      <div class="fl-noted fl-entry fl-is-${kind} ${worstOf(findings)}" data-key="${keyOf(text)}">
        <div>
          <p>${textOf(entry, pass, scene)}</p>
          <p class="fl-about">
            ${claims.flatMap((id) => paper.findClaim(id) ?? []).map(claimChip)}
            ${
              scene.blockAt(place) &&
              html`<a class="fl-place" href="${linkTo('paper', placeName(paper, place))}"
                >${placeName(paper, place)}</a
              >`
            }
          </p>
        </div>
        ${findingList(paper, findings)}
      </div>`;
  }

  return html`<div class="fl-column">
    <article class="figlint-paper fl-pass">
      <header class="fl-intro">
        <h1>${title}</h1>
        <p>${question}</p>
      </header>
      ${sections.map(({ title: name, thesis, entries }) => {
        const before = (index: number): ReadingEntry | undefined =>
          entries.slice(0, index).findLast(({ kind }) => kind !== 'gap');
        return html`<section>
          ${
            name &&
            html`<header class="fl-thesis">
              <h2 class="fl-label">${name}</h2>
              <p>${thesis ?? html`<i>No thesis is stated.</i>`}</p>
            </header>`
          }
          ${entries.map((entry, index) => entryHtml(entry, before(index), name))}
        </section>`;
      })}
    </article>
  </div>`;
}
