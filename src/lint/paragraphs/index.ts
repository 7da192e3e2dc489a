import type { Rule } from '../rule.js';
import { claimNotArgued } from './claim-not-argued.js';
import { figureOrder } from './figure-order.js';
import { figureTour } from './figure-tour.js';
import { meaningFirst } from './meaning-first.js';
import { pValueAlone } from './p-value-alone.js';
import { paragraphOffClaim } from './paragraph-off-claim.js';
import { repeatedParagraph } from './repeated-paragraph.js';
import { stubLeft } from './stub-left.js';
import { unbackedClaim } from './unbacked-claim.js';
import { uncitedFigure } from './uncited-figure.js';

export const paragraphRules: Rule[] = [
  claimNotArgued,
  paragraphOffClaim,
  uncitedFigure,
  repeatedParagraph,
  stubLeft,
  figureOrder,
  figureTour,
  unbackedClaim,
  pValueAlone,
  meaningFirst,
];
