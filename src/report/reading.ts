import type { Place } from '../base/problem.js';
import type { Argument } from '../claims/types.js';
import type { Outcome } from '../engine/run.js';
import { lacksFigure } from '../lint/captions/claim-without-figure.js';
import { labelPlace } from '../lint/paragraphs/citations.js';
import { covers } from '../lint/paragraphs/prose.js';
import type { Message } from '../lint/rule.js';
import type { Manuscript, Paragraph, Passage } from '../manuscript/types.js';
import { writtenCaption } from '../paper/figure-parts.js';
import type { Figure, Paper, PaperClaim } from '../paper/types.js';
import { plainText } from '../prose/sentence.js';

export type Pass = 'paragraphs' | 'captions';

/** One stop in a reading. It is plain data, and its text is plain text. */
export interface ReadingEntry {
  /** A `gap` stands where a claim should have been told. A `repeat` tells again what an earlier entry did. */
  kind: 'passage' | 'repeat' | 'gap' | 'stub' | 'placeholder';
  /** With its live numbers filled in. For a gap, the claim's statement. It is empty where a caption is missing or computed. */
  text: string;
  /** The label of a caption's figure. */
  figure?: string;
  /** The headings above a paragraph. */
  headings: string[];
  claims: string[];
  place: Place;
  /** What this pass found here. */
  findings: Message[];
}

/** A run of entries under one thesis. Text that belongs to no claims file has no title. */
export interface ReadingSection {
  title?: string;
  thesis?: string;
  entries: ReadingEntry[];
}

/** One pass over a paper: its prose with no figures, or its captions with no prose. */
export interface Reading {
  pass: Pass;
  sections: ReadingSection[];
}

/** An entry, and what is needed to put it in its place. */
interface Stop {
  entry: ReadingEntry;
  section?: Argument;
  document?: Manuscript;
  order?: number;
  /** Where the findings that belong to it lie. */
  spans: Place[];
}

/** A passage as plain text, with its live numbers filled in. */
export function readAloud({ text, marks }: Passage, paper: Paper): string {
  return marks.reduceRight(
    (done, mark) =>
      mark.kind === 'number' && !mark.use.typed
        ? done.slice(0, mark.from) + paper.numberText(mark.use) + done.slice(mark.to)
        : done,
    text,
  );
}

function entryOf(kind: ReadingEntry['kind'], text: string, claims: PaperClaim[], place: Place): ReadingEntry {
  return { kind, text, headings: [], claims: claims.map(({ id }) => id), place, findings: [] };
}

/** A paragraph stands under its claim's thesis, or else under that of its heading or of its neighbours under that heading. */
function paragraphStops(document: Manuscript, paper: Paper): Stop[] {
  const claimsOf = (paragraph: Paragraph): PaperClaim[] =>
    paper.claims.filter((claim) => claim.paragraphs.includes(paragraph));
  const byHeading = new Map<string | undefined, Argument>();
  for (const paragraph of document.paragraphs.toReversed()) {
    const [heading] = paragraph.headings;
    const section =
      paper.sections.find(({ title }) => title.toLowerCase() === heading?.toLowerCase()) ??
      claimsOf(paragraph)[0]?.section;
    if (section) byHeading.set(heading, section);
  }
  return document.paragraphs.map((paragraph) => {
    const { stub, place, headings, order } = paragraph;
    const claims = stub ? paragraph.scope.flatMap((id) => paper.findClaim(id) ?? []) : claimsOf(paragraph);
    const entry = {
      ...entryOf(stub ? 'stub' : 'passage', readAloud(paragraph, paper), claims, place),
      headings,
    };
    return {
      entry,
      section: claims[0]?.section ?? byHeading.get(headings[0]),
      document,
      order,
      spans: [place],
    };
  });
}

function captionStop(figure: Figure, paper: Paper): Stop {
  const { claims, place, document, order } = figure;
  const caption = writtenCaption(figure);
  const written = typeof caption === 'object' ? caption : undefined;
  const text =
    figure.kind === 'directive'
      ? plainText(figure.caption.markdown)
      : written
        ? readAloud(written, paper)
        : '';
  const kind = figure.kind === 'directive' && figure.placeholder ? 'placeholder' : 'passage';
  const entry = { ...entryOf(kind, text, claims, place), figure: figure.id };
  return {
    entry,
    section: claims[0]?.section,
    document,
    order,
    spans: [place, labelPlace(figure), written?.place ?? place],
  };
}

/** A gap stands where the claim's figure does, or else after the claims that come before it in the map. */
function insertGap(stops: Stop[], claim: PaperClaim, paper: Paper): void {
  const [figure] = claim.figures;
  const place = figure?.place ?? claim.claim.place;
  const gap = {
    entry: entryOf('gap', plainText(claim.statement), [claim], place),
    section: claim.section,
    document: figure?.document,
    order: figure?.order,
    spans: [place],
  };
  const earlier = new Set(paper.claims.slice(0, paper.claims.indexOf(claim)).map(({ id }) => id));
  const precedes = (stop: Stop): boolean =>
    figure
      ? stop.document === figure.document && (stop.order ?? Infinity) <= figure.order
      : stop.entry.claims.some((id) => earlier.has(id));
  const first = stops.findIndex(({ section }) => section === claim.section);
  stops.splice(Math.max(stops.findLastIndex(precedes) + 1, figure ? 0 : first), 0, gap);
}

const gapRules = ['claim-not-argued', 'claim-without-figure'];
const repeatRules = ['repeated-paragraph', 'caption-repeats'];

function attach(stops: Stop[], message: Message): void {
  const isGap = gapRules.includes(message.rule);
  const stop = stops.find(
    ({ entry, spans }) =>
      (entry.kind === 'gap') === isGap &&
      spans.some((span) => covers(span, message.place)) &&
      !(isGap && entry.findings.length > 0),
  );
  stop?.entry.findings.push(message);
  if (stop && repeatRules.includes(message.rule)) stop.entry.kind = 'repeat';
}

function sectionsOf(stops: Stop[], pass: Pass): ReadingSection[] {
  const sections: ReadingSection[] = [];
  let current: Argument | undefined;
  for (const stop of stops) {
    // A figure with no claim interrupts an argument, and does not end it.
    const section = stop.section ?? (pass === 'captions' ? current : undefined);
    if (sections.length === 0 || section !== current) {
      sections.push({
        title: section?.title,
        thesis: section?.thesis && plainText(section.thesis.text),
        entries: [],
      });
    }
    current = section;
    sections.at(-1)!.entries.push(stop.entry);
  }
  return sections;
}

/** One pass as a person would read it: in order, under each thesis, with gaps, repeats and findings in place. */
export function readingOf({ paper, messages }: Pick<Outcome, 'paper' | 'messages'>, pass: Pass): Reading {
  const { asked } = paper.project;
  const isAsked = ({ document }: Figure): boolean => asked.includes(document);
  const stops =
    pass === 'paragraphs'
      ? asked.flatMap((document) => paragraphStops(document, paper))
      : paper.figures.filter(isAsked).map((figure) => captionStop(figure, paper));
  const isUntold =
    pass === 'paragraphs'
      ? (claim: PaperClaim) => claim.paragraphs.length === 0 && !claim.stubbed
      : lacksFigure;
  for (const claim of paper.claims.filter(isUntold)) {
    if (claim.figures.length === 0 || isAsked(claim.figures[0]!)) insertGap(stops, claim, paper);
  }
  for (const message of messages) if (message.group === pass) attach(stops, message);
  return { pass, sections: sectionsOf(stops, pass) };
}
