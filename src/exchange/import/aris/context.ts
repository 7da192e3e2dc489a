import { bare, type Section } from '../markdown.js';
import { titleOf } from './reading.js';
import { antiWords } from './statement.js';

/** What the rows or items under a heading, or after a lead-in such as "Anti-claims to rule out:", are. */
export type Context = 'claims' | 'anti' | 'disowned';

const claimWord = /\bclaims?\b|\bhypothes[ei]s\b|主张|论点|论断|声明|(?:核心|研究|主要)假设/i;

const disowned = new RegExp(
  [
    String.raw`(?:\b(?:not|never|cannot|no longer)|n['’]t)\s+(?:(?:be|to|make|making|any|an?|the|main|intend|going|allowed|\w+ly)\s+)*(?:claim(?:s|ed|ing)?|made|make)\b`,
    String.raw`\bclaims?\b[^,;:()]{0,24}\b(?:not(?! yet)|n't|cannot|avoid|dropped|removed|withdrawn|retracted|rejected)\b`,
    String.raw`\b(?:forbidden|prohibited|disallowed|banned|unsupported|unsafe|dropped|removed|withdrawn|retracted|` +
      String.raw`rejected|retired|excluded|killed|abandoned|superseded|out.of.scope|avoid(?:ed)?)\b[^,;:()]{0,16}\bclaims?\b`,
    String.raw`\boverclaim`,
    String.raw`(?:不|禁止|避免|放弃|撤回)[^，。：]{0,4}(?:主张|声称|宣称|声明|claim)`,
  ].join('|'),
  'i',
);

export function contextIn(words: string): Context | undefined {
  const text = bare(words);
  const isAgainst = (part: string): boolean => antiWords.test(part) || disowned.test(part);
  if (!isAgainst(text)) return claimWord.test(text) ? 'claims' : undefined;
  // "Claims and anti-claims" is about both, and each entry then speaks for itself.
  const [first = '', second] = text.split(/\s(?:and|vs\.?)\s|[&/+与和及]/i);
  const isFor = claimWord.test(first) || /allowed|permitted|\bsupported|\bsafe|可以/i.test(first);
  if (second && isFor && !isAgainst(first)) return 'claims';
  return antiWords.test(text) ? 'anti' : 'disowned';
}

/** What the nearest heading that speaks of claims says. The title of the plan says nothing. */
export function contextOf(section: Section | undefined): Context | undefined {
  if (!section || (section.depth === 1 && /\bplan\b|计划|方案/i.test(section.heading))) return undefined;
  const above = contextOf(section.parent);
  const own = contextIn(titleOf(section).replace(/claim[- ]driven/gi, ''));
  return above && above !== 'claims' ? above : (own ?? above);
}

const adjectives =
  'the|our|core|main|key|primary|central|paper|research|frozen|final|current|target|scientific|testable|' +
  'pre-?registered|supporting|secondary|planned|proposed|revised|locked|allowed|experimental';
const announcement = new RegExp(
  String.raw`^(?:(?:${adjectives})\s+)*(?:claims?|hypothes[ei]s)(?:$|\s*[(（:：—–]|[\s-]+(?:map|list|set|matrix|ladder|` +
    String.raw`under test|(?:to|we|being)\s|tested|for\s|(?:and|&|to)?[\s-]*(?:evidence|anti|hypothes)))` +
    '|^(?:论文|核心|主要|研究|待验证的?)*\\s*(?:主张|论点|论断|假设|claims?)\\s*(?:映射|地图|列表|清单|[(（]|$)',
  'i',
);

/** Whether a heading or a lead-in says that claims come next, and does not only mention them. */
export function announcesClaims(words: string): boolean {
  return announcement.test(bare(words).replace(/[:：]$/, ''));
}
