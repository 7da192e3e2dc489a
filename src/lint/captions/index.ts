import type { Rule } from '../rule.js';
import { claimWithoutFigure } from './claim-without-figure.js';

export const captionRules: Rule[] = [claimWithoutFigure];
