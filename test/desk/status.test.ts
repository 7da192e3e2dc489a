import { describe, expect, it } from 'vitest';
import { edit, plantsClaims, plantsPaper } from '../support/plants.js';
import { command } from '../support/terminal.js';

async function statusOf(folder) {
  const { stdout } = await command(folder, ['status']);
  const [head, row] = stdout.split('\n').map((line) => line.trim().split(/ {2,}/));
  return {
    ...Object.fromEntries(head.map((phase, index) => [phase, row?.[index + 1]])),
    next: stdout.split('Next: ')[1],
  };
}

const map = 'planning/results_claims.md';

describe('figlint status', () => {
  it('follows a figure from undrawn to drawn to out of date', async () => {
    const folder = plantsPaper();
    expect(await statusOf(folder)).toEqual({
      ...{ thesis: 'done', claim: 'done', evidence: 'done', spec: 'done', stub: 'done', figure: 'to do' },
      ...{ passes: 'done', verdict: 'supported', next: 'C1: Draw its figure with `figlint build`.\n' },
    });
    await command(folder, ['build']);
    expect(await statusOf(folder)).toMatchObject({
      figure: 'done',
      next: expect.stringContaining('figlint read'),
    });
    edit(folder, 'figure_inputs/plants.csv', 'fed,16', 'fed,17');
    expect(await statusOf(folder)).toMatchObject({ figure: 'to do' });
  });

  it.each([
    ['thesis', map, /\*\*Thesis.*/, '', '**Thesis:**'],
    ['claim', map, 'of: height_cm', 'of: hieght_cm', 'height_cm'],
    ['evidence', map, 'plants.csv', 'later.csv', 'later.csv'],
    ['evidence', map, 'above 0', 'below 0', `${map}:14`],
    ['evidence', map, '  expect: above 0\n', '', 'expect: above 0'],
    ['spec', 'manuscript.qmd', / \(@fig-c1[^]*/, '.\n', ':::figure<claim=C1>'],
    ['stub', 'manuscript.qmd', /We compared.*/, '', 'figlint stubs --write'],
  ])('names the step for a gap in the %s', async (phase, file, from, to, advice) => {
    const folder = plantsPaper();
    edit(folder, file, from, to);
    expect(await statusOf(folder)).toMatchObject({ [phase]: 'to do', next: expect.stringContaining(advice) });
  });

  it('holds the passes open for a finding in a paragraph', async () => {
    const folder = plantsPaper();
    edit(
      folder,
      'manuscript.qmd',
      /Fed plants were.*/,
      'Fed plants were shorter than control plants (@fig-c1).',
    );
    expect(await statusOf(folder)).toMatchObject({ passes: 'to do' });
  });

  it('asks no figure or evidence of an assumption', async () => {
    const claims = plantsClaims.replace(
      /## C1[^]*/,
      '## M1: Pots are alike\n\n```yaml\nrole: assumptions\n```\n',
    );
    const folder = plantsPaper({
      [map]: claims,
      'manuscript.qmd': '::: {claim=M1}\nThe pots are alike.\n:::\n',
    });
    expect(await statusOf(folder)).toMatchObject({ evidence: '-', spec: '-', figure: '-', passes: 'done' });
  });

  it('says how to start where there are no claims', async () => {
    expect((await statusOf(plantsPaper({ [map]: '# Results\n' }))).next).toContain('figlint new C1');
  });
});
