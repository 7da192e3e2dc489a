import { describe, expect, it } from 'vitest';
import { enforce, parseLimits } from '../../src/base/limits.js';

describe('limits', () => {
  it('takes the last setting of each', () => {
    expect(parseLimits(['figures=2, panels=3', 'figures=5e3'])).toMatchObject({ figures: 5000, panels: 3 });
  });

  it.each([
    ['figure=2', 'Did you mean `figures`?'],
    ['figures=many', 'needs a positive number'],
    ['figures', 'needs a positive number'],
  ])('refuses %s', (setting, message) => expect(() => parseLimits([setting])).toThrow(message));

  it('lets the limit itself pass, and names it when it is passed', () => {
    const limits = parseLimits(['figures=2']);
    expect(() => enforce(limits, 'figures', 2, 'This paper')).not.toThrow();
    expect(() => enforce(limits, 'figures', 3, 'This paper')).toThrow(/`figures`: 2 .*--limit figures=N/);
  });
});
