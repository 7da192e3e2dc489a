import {
  bare,
  fieldOf,
  isProse,
  joined,
  listAfter,
  wholeText,
  type Block,
  type Prose,
  type Section,
} from '../markdown.js';
import type { Note } from '../plan.js';
import { readClaimTable } from './claim-tables.js';
import { announcesClaims, contextIn, contextOf, type Context } from './context.js';
import { addEntry } from './entries.js';
import { findField, isBlank, take, titleOf, type Reading } from './reading.js';
import { isAnti, statementOf, withoutStruck } from './statement.js';

function noteOf(text: string): Note {
  const field = fieldOf(text);
  return field?.value && field.label.length <= 40 ? [field.label, field.value] : ['Note', text];
}

/** Outside a table, an id such as B1 or M0 is that of a block or a milestone. */
function opensClaim(text: string): boolean {
  const { id = 'C1', labelled } = statementOf(text.replaceAll('~~', ''));
  return labelled && (/^(?:[APSM]?C|H)[\d-]/.test(id) || /^[^:：]*(?:claim|主张)/i.test(text));
}

/** A paragraph as one statement, with the list or the displayed formula that it runs on into. */
function takeParagraph(blocks: Block[], first: Prose, reading: Reading): string {
  const next = blocks[blocks.indexOf(first) + 1];
  const runsOn = /[:：]$/.test(bare(first.text));
  const list = runsOn ? listAfter(blocks, first) : [];
  for (const block of [first, ...list]) reading.used.add(block);
  const text = joined(wholeText(first), list.map(wholeText));
  if (next?.kind !== 'paragraph') return text;
  const afterFormula = /(?:\\\]|\$\$)$/.test(text) && !/^\p{Lu}/u.test(next.text) && !fieldOf(next.text);
  const continues = runsOn || afterFormula || /^(?:\\\[|\$\$)/.test(next.text);
  return continues ? `${text} ${takeParagraph(blocks, next, reading)}` : text;
}

/** A section that is one claim: "C1: statement", or "Primary claim (C1)" over a paragraph that states it. */
function readClaimSection(section: Section, context: Context | undefined, reading: Reading): boolean {
  const { blocks, line } = section;
  const title = titleOf(section);
  const { id, rank, text } = statementOf(title.replaceAll('~~', ''));
  const labelled = opensClaim(title);
  const first = blocks[0]?.kind === 'paragraph' ? blocks[0] : undefined;
  const single = announcesClaims(title) && /^(?:[\w-]+ )*(?:claim|hypothesis)(?: under test)?$/i.test(title);
  const isOne = id
    ? contextOf(section.parent) || /^\P{N}*(claim|hypothesis|主张|假设)/iu.test(title)
    : rank || single;
  if (!(labelled || single) || !isOne || /\bclaims\b/i.test(title.replace(text, ''))) return false;

  const stated = findField(blocks, /^(?:claim|statement|hypothesis|claim statement|主张|陈述)$/i);
  // Beside a rank or an id, a few words are only a name for the claim.
  const isName =
    !labelled ||
    (text.match(/\p{Lo}{1,3}|[^\s\p{Lo}]+/gu) ?? []).length < 4 ||
    (rank && first?.text.startsWith('**'));
  const below =
    isName && first && !opensClaim(first.text) && !/^\*\*[^*]{1,40}(\*\*[:：]|[:：]\*\*)/.test(first.text);
  if (!id && !stated && !below && isName) return false;
  const statement = take(reading, stated) ?? (below ? takeParagraph(blocks, first, reading) : undefined);
  const rest = blocks.filter((block): block is Prose => isProse(block) && !reading.used.has(block));
  const notes = rest.filter((block) => !isAnti(block.text)).map((block) => noteOf(wholeText(block)));
  if (statement && labelled && text) notes.unshift(['Title', text]);
  if (statement && rank) notes.unshift(['Rank', rank]);
  const struck = withoutStruck(title).struck;
  addEntry({ typed: statement && !struck ? statement : title, idCell: id, line, context, notes }, reading);
  for (const block of rest) {
    if (isAnti(block.text)) addEntry({ typed: wholeText(block), line: block.line, notes: [] }, reading);
    reading.used.add(block);
  }
  reading.used.add(section);
  return true;
}

const countsClaims =
  /\b(?:two|three|four|five|six|\d|following|these|our)(?: \w+)? claims[:：]$|^we claim(?: that)?[:：]$/i;

/** What a line such as "Anti-claims to rule out:" says of the list after it. */
function leadIn(block: Prose): Context | 'other' | undefined {
  const words = bare(block.text);
  if (!/[:：]$/.test(words) && !/^\*\*[^*]+\*\*$/.test(block.text)) return undefined;
  const context = words.length < 120 ? contextIn(words) : undefined;
  if (context === 'claims') return announcesClaims(words) || countsClaims.test(words) ? context : 'other';
  return context ?? 'other';
}

function readProse(block: Prose, listed: Context | undefined, section: Section, reading: Reading): void {
  const context = contextOf(section);
  const { line, text } = block;
  const parts = block.kind === 'item' ? block.parts : [];
  const lead = leadIn(block);
  const { id, rank } = statementOf(text.replaceAll('~~', ''));
  if (lead && lead !== 'other' && !id && !(rank && /claim\W*$/i.test(text))) {
    for (const typed of parts) addEntry({ typed, line, context: lead, notes: [] }, reading);
    return void reading.used.add(block);
  }
  // Outside the claim map, only "Primary claim: …" is a claim. Blocks and storylines repeat the ids.
  const marked =
    opensClaim(text) &&
    (context ? id || /claim|主张/i.test(text) : rank && !id && /^[^:：]*claim/i.test(text));
  const isListed =
    listed && (block.kind === 'item' || (listed === 'anti' && !lead && section.blocks.length === 1));
  if (!isListed && !marked && !(isAnti(text) && fieldOf(text)?.value)) return;

  const unstated = statementOf(text).text === '';
  const next = marked ? section.blocks[section.blocks.indexOf(block) + 1] : undefined;
  const below =
    unstated && next?.kind === 'paragraph' ? [next] : next ? listAfter(section.blocks, block) : [];
  const list = below.filter((item) => !opensClaim(item.text) && !isAnti(item.text));
  const under = [...parts, ...list.map(wholeText)];
  const continues = unstated || /[:：]$/.test(bare(text));
  const typed = continues
    ? joined(unstated && !/[:：.—–]$/.test(bare(text)) ? `${text}:` : text, under)
    : text;
  if (isBlank(typed)) return;
  const notes = continues ? [] : under.map(noteOf);
  addEntry({ typed, line, notes, context: isListed ? listed : context }, reading);
  for (const each of [block, ...list]) reading.used.add(each);
}

function readSection(section: Section, reading: Reading): void {
  const context = contextOf(section);
  const isOne = readClaimSection(section, context, reading);
  // What a plain list is: claims, only straight after a heading or a lead-in that announces them.
  const announced = announcesClaims(titleOf(section)) ? context : undefined;
  let listed = context === 'claims' || !contextIn(titleOf(section)) ? announced : context;
  let lead: ReturnType<typeof leadIn>;
  for (const block of section.blocks) {
    if (reading.used.has(block)) continue;
    if (block.kind === 'table') {
      readClaimTable(block, lead && lead !== 'other' ? lead : context, reading);
      [listed, lead] = [context === 'claims' ? undefined : listed, undefined];
    } else if (isProse(block) && !isOne) {
      readProse(block, listed, section, reading);
      if (block.kind !== 'paragraph') continue;
      lead = leadIn(block);
      if (lead === 'other' && context === 'claims') listed = undefined;
      else if (lead && lead !== 'other') listed = lead;
      else if (!context) listed = undefined;
    }
  }
}

/** "Claims: C1 text. C2 text." Elsewhere such a line only points to claims, so it is the last resort. */
function readRunOn(reading: Reading): void {
  for (const { blocks } of reading.sections) {
    const field = findField(blocks, /^(?:(?:core|main|key) )?claims$/i);
    if (!field || !/^\W*C1(?!\d)\W*\p{L}{2}/u.test(field.text)) continue;
    for (const piece of take(reading, field)!.split(/(?<=[.;。；])\s*(?=\W{0,2}C\d)/)) {
      const typed = piece.replace(/^(C\d+)(?=\p{L}{2})/u, '$1: ');
      addEntry({ typed, line: field.blocks[0]!.line, notes: [] }, reading);
    }
    return;
  }
}

/** A lone "Core claim" above numbered claims is what they add up to. */
function takeThesis({ plan, sections }: Reading): void {
  const [first, ...others] = plan.claims;
  const heading = sections.find(({ line }) => line === first?.line)?.heading ?? '';
  if (plan.thesis || !first || first.named || first.notes.some(([label]) => label !== 'Rank')) return;
  if (!/\b(?:core|central) claim\W*$/i.test(heading) || others.length === 0) return;
  [plan.thesis, plan.claims] = [first.statement, others];
}

/** Finds the claims and the anti-claims: in tables, in lists, and under headings of their own. */
export function readClaims(reading: Reading): void {
  const sections = reading.sections.filter(({ heading }) => !/checklist|检查清单/i.test(heading));
  for (const section of sections) readSection(section, reading);
  if (reading.plan.claims.length === 0) readRunOn(reading);
  takeThesis(reading);
  const taken = new Set(reading.plan.claims.map(({ id }) => id));
  let count = 0;
  for (const claim of reading.plan.claims.filter(({ named }) => !named)) {
    do claim.id = `C${++count}`;
    while (taken.has(claim.id));
  }
}
