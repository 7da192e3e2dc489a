import { captionRules } from './captions/index.js';
import { claimMapRules } from './claim-map/index.js';
import { drawingRules } from './drawing/index.js';
import { evidenceRules } from './evidence/index.js';
import { paragraphRules } from './paragraphs/index.js';
import type { Group, Rule } from './rule.js';
import { structureRules } from './structure/index.js';

const groups: Record<Group, Rule[]> = {
  structure: structureRules,
  'claim-map': claimMapRules,
  evidence: evidenceRules,
  paragraphs: paragraphRules,
  captions: captionRules,
  drawing: drawingRules,
};

export type ListedRule = Rule & { group: Group };

/** Every rule, in the order of the reference. */
export const rules: ListedRule[] = Object.entries(groups).flatMap(([group, members]) =>
  members.map((rule) => ({ ...rule, group: group as Group })),
);
