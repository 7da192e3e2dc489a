import type { Rule } from '../rule.js';
import { claimContradicted } from './claim-contradicted.js';
import { claimInconclusive } from './claim-inconclusive.js';
import { dataContract } from './data-contract.js';
import { dataMissing } from './data-missing.js';
import { dataTier } from './data-tier.js';
import { dataUnreadable } from './data-unreadable.js';
import { pooledReversal } from './pooled-reversal.js';
import { staleNumber } from './stale-number.js';
import { staleProvenance } from './stale-provenance.js';

export const evidenceRules: Rule[] = [
  claimContradicted,
  staleNumber,
  dataUnreadable,
  dataContract,
  claimInconclusive,
  pooledReversal,
  dataMissing,
  dataTier,
  staleProvenance,
];
