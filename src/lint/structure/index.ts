import type { Rule } from '../rule.js';
import { brokenReference } from './broken-reference.js';
import { directiveSyntax } from './directive-syntax.js';
import { doubledPrefix } from './doubled-prefix.js';
import { duplicateLabel } from './duplicate-label.js';
import { missingImage } from './missing-image.js';
import { typedFigureNumber } from './typed-figure-number.js';
import { unknownClaim } from './unknown-claim.js';

export const structureRules: Rule[] = [
  directiveSyntax,
  unknownClaim,
  duplicateLabel,
  brokenReference,
  missingImage,
  doubledPrefix,
  typedFigureNumber,
];
