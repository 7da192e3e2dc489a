import {
  bare,
  fieldOf,
  isProse,
  joined,
  listAfter,
  wholeText,
  type Block,
  type Section,
} from '../markdown.js';
import type { Note, Plan, PlanClaim } from '../plan.js';

/** A claim, and what the plan says that may tie it to experiments and figures. */
export interface FoundClaim extends PlanClaim {
  line: number;
  /** Whether its id is the plan's own. */
  named: boolean;
  /** The text that names its experiment blocks. */
  links: string;
  /** Its statement without case or punctuation, to tell when the plan repeats it. */
  gist: string;
  /** The cell after its own, which may state a claim that has only an id. */
  beside?: Note;
}

/** An ARIS plan while it is read. */
export interface Reading {
  sections: Section[];
  plan: Omit<Plan, 'claims'> & { claims: FoundClaim[] };
  /** What has been carried over, or accounted for. */
  used: Set<Block | Section>;
}

export interface Field {
  text: string;
  blocks: Block[];
}

/** The first field with such a label. Its value may stand in the list or the paragraph below it. */
export function findField(blocks: readonly Block[], label: RegExp): Field | undefined {
  for (const [index, block] of blocks.entries()) {
    if (!isProse(block)) continue;
    const field = fieldOf(block.text);
    if (!field || !label.test(field.label)) continue;
    const list = /^$|[:：]$/.test(field.value) ? listAfter(blocks, block) : [];
    const next = blocks[index + 1];
    const below =
      !field.value && next?.kind === 'paragraph' && !/^\*\*[^*]+\*\*[:：]|[:：]\*\*/.test(next.text);
    const rest = block.kind === 'paragraph' && below ? [next] : list;
    const text = joined(field.value, block.kind === 'item' ? block.parts : rest.map(wholeText));
    if (text) return { text, blocks: [block, ...rest] };
  }
  return undefined;
}

export function take({ used }: Reading, field: Field | undefined): string | undefined {
  for (const block of field?.blocks ?? []) used.add(block);
  return field?.text;
}

/** A heading without its number, such as `2.`, `§3` or `一、`. */
export function titleOf({ heading }: Section): string {
  return bare(heading).replace(
    /^[^\p{L}\d~]*(?:[\d.]+[.)、:]?\s+|\d+[.、]|[一二三四五六七八九十]+[、.]\s*|[IVX]+\.\s+)?/u,
    '',
  );
}

/** A template's words in square brackets, never filled in. */
export function isUnfilled(text: string): boolean {
  return /^(?:\[[^\]]*\]|<[^>]*>|\.{3}|…|TBD|TODO)$/i.test(bare(text));
}

export function isBlank(text: string): boolean {
  return /^(?:[\s—–/-]*|n\/?a|none|无)\.?$/i.test(bare(text));
}

/** The claims whose ids stand in `text`. Where an id is used twice, the one that was stated last before `line` counts. */
export function claimsNamedIn(text: string, line: number, { plan }: Reading): FoundClaim[] {
  const spelt = bare(text).replace(/\bClaim\s*(?=\d)/gi, 'C');
  const ids = idsIn(spelt);
  return [...new Set(ids)].flatMap((id) => {
    const same = plan.claims.filter((claim) => claim.named && claim.id === id);
    return same.findLast((claim) => claim.line < line) ?? same[0] ?? [];
  });
}

/** The ids in `B1, B2`, `B1-B5`, `C1/C2` or `C-A`. */
export function idsIn(text: string): string[] {
  const spread = text.replace(
    /\b([A-Z]{1,2})(\d{1,2})\s?(?:[-–—~]+|\.\.|to|至)\s?\1?(\d{1,2})\b/g,
    (range, letter: string, from: string, to: string) =>
      Array.from({ length: Number(to) - Number(from) + 1 }, (_, step) => letter + (Number(from) + step)).join(
        ' ',
      ) || range,
  );
  return spread.match(/(?<!\w)[A-Z]{1,2}(?:-?\d+(?:\.\d+)?[a-z]?|-[A-Z])(?!\w)/g) ?? [];
}
