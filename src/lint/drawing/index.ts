import type { Rule } from '../rule.js';

export const drawingRules: Rule[] = [];
