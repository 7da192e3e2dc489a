import type { Rule } from '../rule.js';
import { claimCount } from './claim-count.js';
import { claimSyntax } from './claim-syntax.js';
import { claimWithoutEvidence } from './claim-without-evidence.js';
import { duplicateClaim } from './duplicate-claim.js';
import { missingBaseline } from './missing-baseline.js';
import { missingRole } from './missing-role.js';
import { missingThesis } from './missing-thesis.js';

export const claimMapRules: Rule[] = [
  claimSyntax,
  duplicateClaim,
  missingThesis,
  claimWithoutEvidence,
  claimCount,
  missingRole,
  missingBaseline,
];
