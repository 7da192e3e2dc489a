import type { Rule } from '../rule.js';

export const claimMapRules: Rule[] = [];
