import type { Rule } from '../rule.js';
import { claimNotArgued } from './claim-not-argued.js';

export const paragraphRules: Rule[] = [claimNotArgued];
