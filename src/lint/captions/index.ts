import type { Rule } from '../rule.js';
import { captionLeansOnText } from './caption-leans-on-text.js';
import { captionMissing } from './caption-missing.js';
import { captionNoUncertainty } from './caption-no-uncertainty.js';
import { captionNotClaim } from './caption-not-claim.js';
import { captionOffClaim } from './caption-off-claim.js';
import { captionPanels } from './caption-panels.js';
import { captionPrefix } from './caption-prefix.js';
import { captionRepeats } from './caption-repeats.js';
import { captionUndefinedTerm } from './caption-undefined-term.js';
import { claimWithoutFigure } from './claim-without-figure.js';
import { figureWithoutClaim } from './figure-without-claim.js';

export const captionRules: Rule[] = [
  captionMissing,
  captionNotClaim,
  captionOffClaim,
  captionRepeats,
  captionPrefix,
  captionNoUncertainty,
  captionPanels,
  claimWithoutFigure,
  figureWithoutClaim,
  captionLeansOnText,
  captionUndefinedTerm,
];
