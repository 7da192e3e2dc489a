import type { Rule } from '../rule.js';
import { claimContradicted } from './claim-contradicted.js';
import { claimInconclusive } from './claim-inconclusive.js';
import { dataContract } from './data-contract.js';
import { dataMissing } from './data-missing.js';
import { dataTier } from './data-tier.js';
import { dataUnreadable } from './data-unreadable.js';
import { staleProvenance } from './stale-provenance.js';

export const evidenceRules: Rule[] = [
  claimContradicted,
  dataUnreadable,
  dataContract,
  claimInconclusive,
  dataMissing,
  dataTier,
  staleProvenance,
];
