import type { Rule } from '../rule.js';
import { dataContract } from './data-contract.js';
import { dataMissing } from './data-missing.js';
import { dataTier } from './data-tier.js';
import { dataUnreadable } from './data-unreadable.js';
import { staleProvenance } from './stale-provenance.js';

export const dataRules: Rule[] = [dataUnreadable, dataContract, dataMissing, dataTier, staleProvenance];
