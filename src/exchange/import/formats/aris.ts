import { listOf } from '../../../base/words.js';
import { readClaims } from '../aris/claims.js';
import { blockTitle, readExperiments } from '../aris/experiments.js';
import { readFigurePlan } from '../aris/figure-plan.js';
import { contextOf } from '../aris/context.js';
import { findField, isUnfilled, take, titleOf, type Field, type Reading } from '../aris/reading.js';
import { stateFromNextColumn } from '../aris/unstated.js';
import { bare, fieldOf, isProse, sectionsOf, type Block, type Section } from '../markdown.js';
import { emptyPlan, type Reader } from '../plan.js';

const planTitle =
  /\b(?:experiments?|experimental|paper|research)\b.*\b(?:plan|roadmap)\b|(?:实验|论文).{0,6}(?:计划|规划|方案)/i;
const thesisLabel =
  /^(?:(?:method|core|main|central|paper|working|final|one[- ](?:sentence|line))\s+)*thesis(?: statement)?(?:\s*[(（].*)?$|^one[- ](?:sentence|line) contribution$|^(?:方法|核心|中心)\s?(?:论点|论题|命题|主旨|thesis)$|^方法主张$|^一句话贡献$/i;
const titleLabel = /^(?:(?:working|paper|tentative) )?title(?:\s*\(.*)?$|^(?:论文|暂定)?(?:标题|题目)$/i;

/** A field of the plan, or the first paragraph under a heading of that name. */
function statedAs(label: RegExp, reading: Reading): string | undefined {
  const underHeading = (section: Section): Field | undefined => {
    const [first] = section.blocks;
    return isProse(first) && label.test(titleOf(section)) ? { text: first.text, blocks: [first] } : undefined;
  };
  const field = reading.sections
    .map((each) => underHeading(each) ?? findField(each.blocks, label))
    .find(Boolean);
  return field && !isUnfilled(field.text) ? take(reading, field) : undefined;
}

function nameOf(block: Block): string {
  if (!isProse(block)) return block.kind === 'table' ? 'a table' : 'code';
  const label = fieldOf(block.text)?.label;
  return label && label.length <= 40 ? `"${label}"` : 'text';
}

/** Accounts for every block that nothing took. What stands among the claims may matter, so it is not minor. */
function listTheRest({ sections, used, plan }: Reading): void {
  for (const section of sections) {
    const rest = section.blocks.filter((block) => !used.has(block));
    if (rest.length === 0) continue;
    const name = section.heading ? `"${bare(section.heading)}"` : 'the opening lines';
    const minor = !contextOf(section) || (blockTitle.test(titleOf(section)) && !used.has(section));
    const whole = rest.length === section.blocks.length;
    const text = whole ? `All of ${name}` : `Of ${name}: ${listOf([...new Set(rest.map(nameOf))])}`;
    plan.omissions.push({ line: whole ? section.line : rest[0]!.line, text, minor });
  }
}

export function isTitledAsPlan(sections: Section[]): boolean {
  const title = sections.find(({ depth }) => depth > 0)?.heading ?? '';
  return planTitle.test(title.replaceAll('_', ' '));
}

/** ARIS's `EXPERIMENT_PLAN.md` and `PAPER_PLAN.md`. */
export const readAris: Reader = ({ source, data }) => {
  if (data !== undefined) return undefined;
  const sections = sectionsOf(source.text);
  const reading: Reading = { sections, plan: { ...emptyPlan('an ARIS plan'), claims: [] }, used: new Set() };
  const { plan } = reading;
  plan.thesis = statedAs(thesisLabel, reading);
  plan.title = statedAs(titleLabel, { ...reading, sections: sections.slice(0, 4) });
  readClaims(reading);
  readExperiments(reading);
  stateFromNextColumn(reading);
  readFigurePlan(reading);
  listTheRest(reading);
  return isTitledAsPlan(sections) || plan.thesis || plan.claims.length > 0 ? plan : undefined;
};
