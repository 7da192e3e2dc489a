import type { Rule } from '../rule.js';
import { axisUnit } from './axis-unit.js';
import { badColormap } from './bad-colormap.js';
import { colorConfusable } from './color-confusable.js';
import { colorDrift } from './color-drift.js';
import { emptyPanel } from './empty-panel.js';
import { journalLimits } from './journal-limits.js';
import { missingGlyph } from './missing-glyph.js';
import { noErrorBars } from './no-error-bars.js';
import { renderFailed } from './render-failed.js';
import { textClipped } from './text-clipped.js';
import { textOverlap } from './text-overlap.js';
import { textTooSmall } from './text-too-small.js';
import { truncatedBars } from './truncated-bars.js';

export const drawingRules: Rule[] = [
  renderFailed,
  emptyPanel,
  textOverlap,
  textClipped,
  textTooSmall,
  missingGlyph,
  colorConfusable,
  colorDrift,
  badColormap,
  axisUnit,
  noErrorBars,
  truncatedBars,
  journalLimits,
];
