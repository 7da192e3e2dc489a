import { bare, type Block, type Section } from '../markdown.js';
import type { PlanFigure } from '../plan.js';
import {
  claimsNamedIn,
  findField,
  idsIn,
  isBlank,
  isUnfilled,
  take,
  titleOf,
  type FoundClaim,
  type Reading,
} from './reading.js';
import { statementOf } from './statement.js';

export const blockTitle =
  /^(?:(?:(?:experiment(?:al)? )?block|experiment|exp\.?|实验块?|模块)[\s-]*([A-Z]{0,2}\d+[a-z]?|[A-Z](?!\w))|([A-Z]{1,2}\d+[a-z]?)(?!\w))/i;
const testedLabel =
  /^(?:claims? (?:tested|supported|addressed)|(?:tests|supports|linked) claims?|claims?)$|^(?:验证|测试|检验|对应|支撑)的?\s?(?:claim|主张)/i;
const successLabel =
  /^(?:success|pass(?:ing)?|acceptance)(?: (?:criteri\w+|conditions?|gate|bar))?(?:\s*[(（].*)?$|^(?:成功|通过|验收)(?:标准|判据|条件|准则)/i;
const targetLabel =
  /^(?:tables?\s*(?:\/|or|and|&)\s*figures?|figures?\s*(?:\/|or|and|&)\s*tables?|figures?|tables?)(?: targets?)?$|^(?:目标|对应)?(?:图表|表格?\s*\/\s*图|图\s*\/\s*表)/i;

/** "Blocks 1, 2" and "Block 1" as "B1, B2" and "B1". */
function blockIdsIn(text: string): string[] {
  const spelt = bare(text).replace(
    /(?:blocks?|实验块?)\s*((?:\d+\s*(?:[,，、/+&–-]|and)?\s*)+)|^([\d\s,，/+–-]+)$/gi,
    (_, some, only) => ` ${String(some ?? only).replace(/\d+/g, 'B$&')} `,
  );
  return [...idsIn(spelt), ...Array.from(spelt.matchAll(/\bBlock ([A-Z])\b/g), ([, letter]) => letter!)];
}

function blocksUnder(section: Section, { sections }: Reading): Block[] {
  const parts = sections.filter(
    ({ parent, heading }) => parent === section && !blockTitle.test(bare(heading)),
  );
  return [section, ...parts].flatMap(({ blocks }) => blocks);
}

const figureWord = /\bfig(?:ure)?s?\b|\bfig\d|图(?!表)/i;

/** "Table 1 (statistics), Figure 1 (design, with parts)" holds one figure. */
function figuresIn(target: string): string[] {
  const start = String.raw`\W{0,2}(?:(?:main|main-paper|paper|appendix|supplementary|an?|one|主|附录)\s*){0,2}(?:fig|tab|图|表)`;
  return target
    .split(
      new RegExp(
        String.raw`(?:\s*[,;，；、+]\s*(?:and\s+)?|\s+and\s+|[.。]\s+)(?=${start})(?![^()（）]*[)）])`,
        'i',
      ),
    )
    .filter((piece) => figureWord.test(piece));
}

function namesOnlyTables(target: string): boolean {
  return (
    /\btab(le|\.)|表/i.test(target) && !/\b(?:plot|chart|curve|heatmap|histogram|diagram)s?\b/i.test(target)
  );
}

/** The number of "Figure 2" or "Fig. 3a". */
export function figureNumbers(text: string): string[] {
  const found = bare(text).matchAll(/(?:\bfig(?:ure)?s?\.?|图)\s*([A-Z]?\d+[a-z]?)(?!\w)/gi);
  return Array.from(found, ([, number]) => number!.toLowerCase());
}

function addFigure(
  spec: string,
  claims: FoundClaim[],
  numbered: Map<string, PlanFigure>,
  { plan }: Reading,
): void {
  const [number] = figureNumbers(spec);
  const known = numbered.get(number ?? '');
  if (known) {
    known.claims = [...new Set([...known.claims, ...claims])];
    if (!known.spec!.includes(spec)) known.spec += `; ${spec}`;
    return;
  }
  const figure = { claims, spec };
  plan.figures.push(figure);
  if (number) numbered.set(number, figure);
}

/** "Claim tested: C1 — text" states a claim that the table gave only an id. */
function stateOpenClaim(tested: string, claims: FoundClaim[]): void {
  const { id, text } = statementOf(tested);
  const claim = claims.find((each) => each.open && each.id === id);
  if (claim && idsIn(text).length === 0 && text.length > 20)
    Object.assign(claim, { statement: text, open: false });
}

/** Gives each claim the success criteria and the figure targets of the blocks that test it. */
export function readExperiments(reading: Reading): void {
  const numbered = new Map<string, PlanFigure>();
  const tabled = new Map<FoundClaim, boolean>();
  for (const section of reading.sections) {
    if (section.depth < 2 || reading.used.has(section)) continue;
    const title = titleOf(section);
    const [, worded, short] = blockTitle.exec(title) ?? [];
    const key = (worded ?? short)?.replace(/^(?=\d)/, /^exp|^实验(?!块)/i.test(title) ? 'E' : 'B');
    const blocks = key ? blocksUnder(section, reading) : section.blocks;
    const tested = findField(blocks, testedLabel);
    const named = claimsNamedIn(
      `${title.replace(blockTitle, '')} ${tested?.text ?? ''}`,
      section.line,
      reading,
    );
    const claims = reading.plan.claims.filter(
      (claim) => named.includes(claim) || (key && blockIdsIn(claim.links).includes(key)),
    );
    if (tested) stateOpenClaim(tested.text, claims);
    for (const claim of tested ? claims.filter(({ open }) => open) : []) {
      claim.notes.push([`Claim tested, ${title}`, take(reading, tested)!]);
    }

    const filled = (label: RegExp): ReturnType<typeof findField> => {
      const field = findField(
        blocks.filter((block) => !reading.used.has(block)),
        label,
      );
      return field && !isUnfilled(field.text) && !isBlank(field.text) ? field : undefined;
    };
    const [success, target] = [filled(successLabel), key || tested ? filled(targetLabel) : undefined];
    for (const spec of figuresIn(target?.text ?? '')) addFigure(spec, claims, numbered, reading);
    for (const [label, field] of [
      ['Success criterion', success],
      ['Table or figure', target],
    ] as const) {
      if (!field) continue;
      const text = take(reading, field)!;
      for (const claim of claims) claim.notes.push([`${label}, ${title}`, text]);
      if (claims.length > 0) continue;
      const what = `${label} of "${title}", which is tied to no claim: ${text}`;
      reading.plan.omissions.push({ line: field.blocks[0]!.line, text: what, minor: true });
    }
    for (const claim of target ? claims : [])
      tabled.set(claim, (tabled.get(claim) ?? true) && namesOnlyTables(target!.text));
  }
  for (const [claim, onlyTables] of tabled)
    claim.tableOnly = onlyTables && !reading.plan.figures.some(({ claims }) => claims.includes(claim));
}
