import { describe, expect, it } from 'vitest';
import { applyFixes } from '../../../src/edit/fix.js';
import { runLint } from '../../../src/engine/run.js';
import { claimsFile, claimText, lint } from '../../evidence/paper.js';
import { readText } from '../../support/folder.js';

// Gentoo birds average 5,076 g and Adelie birds 3,700 g: 1,376 g or 37.19% more.
const offsets = [-300, -200, -100, -50, 50, 100, 200, 300];
const rows = Object.entries({ Gentoo: 5076, Adelie: 3700, Chinstrap: 3733 }).flatMap(([species, mass]) =>
  offsets.map((offset, index) =>
    [
      species,
      index % 2 ? 'male' : 'female',
      2008 + (index % 2),
      mass + offset,
      120 + (mass + offset) / 50 + (index % 3),
    ].join(),
  ),
);
const pair = 'of: body_mass_g, by: species, groups: [Gentoo, Adelie]';
const claims = {
  'C1: Gentoo penguins are heavier than Adélie penguins': `estimate: percent-change, ${pair}, expect: above 25`,
  'C2: Body mass rises with flipper length': 'estimate: slope, of: body_mass_g, against: flipper_length_mm',
  'C3: Adélie penguins are lighter than Gentoo penguins': `estimate: difference, ${pair.replace('Gentoo, Adelie', 'Adelie, Gentoo')}, expect: below -1000`,
  'C4: Half of the birds are female': 'estimate: proportion, of: sex, is: female',
  'C5: Gentoo penguins outweigh Adélie penguins': `estimate: ratio, ${pair}`,
  'C6: Gentoo penguins are large birds': 'estimate: mean, of: body_mass_g, where: {species: Gentoo}',
  'C7: Body mass goes with flipper length':
    'estimate: correlation, of: body_mass_g, against: flipper_length_mm',
  'C8: We caught many birds': 'estimate: count',
};
const paper = {
  'figure_inputs/birds.csv': `species,sex,year,body_mass_g,flipper_length_mm\n${rows.join('\n')}\n`,
  [claimsFile]: Object.entries(claims)
    .map(([heading, check]) => claimText(heading, `data: birds.csv\ncheck: {${check}}`))
    .join(''),
};

async function judge(manuscript, files = {}) {
  const outcome = await lint({ ...paper, 'manuscript.qmd': `${manuscript}\n`, ...files });
  return { ...outcome, stale: outcome.found('stale-number') };
}

const within = (id, text) => `::: {claim=${id}}\n${text}\n:::`;

describe('a span', () => {
  it.each([
    '[37%]{claim=C1}',
    '[37.2 %]{claim=c1}',
    '[37.19]{claim=C1}%',
    '[**37\\%**]{claim=C1}',
    '[$37\\%$]{claim=C1}',
    '[37 per cent heavier]{claim=C1}',
    'about [40%]{claim=C1}',
    '[1,376 g]{claim=C3}',
    '[−1376 g]{claim=C3}',
    '[-1,380 g]{claim=C3 field=value}',
    '[1,400 g]{claim=C3}',
    '[1\u202f376 grams]{claim=C3}',
    '[1.38 kg]{claim=C3}',
    '[1.4]{claim=C3} kg',
    '[1.38 × 10³ g]{claim=C3}',
    '[$1.38 \\times 10^{3}$ g]{claim=C3}',
    '[1,380 ± 220 g]{claim=C3}',
    '[1,160–1,590 g]{claim=C3 field=interval}',
    '[1,380 g (95% CI 1,160 to 1,590)]{claim=C3}',
    '[−1,590 g]{claim=C3 field=low}',
    '[16]{claim=C3 field=n}',
    '[50%]{claim=C4}',
    '[0.50]{claim=C4}',
    '[1.37-fold]{claim=C5}',
    '[24 birds]{claim=C8}',
    '[1,376]{claim=C3} points',
    '[1,376 g per day]{claim=C3}',
    '[50 g]{claim=C2} with each millimetre',
  ])('lets %s pass', async (span) => {
    expect((await judge(`It is ${span} here.`)).stale).toEqual([]);
  });

  it.each([
    ['[35%]{claim=C1}', '[37%]{claim=C1}'],
    ['[40%]{claim=C1}', '[37%]{claim=C1}'],
    ['[37.0%]{claim=C1}', '[37.2%]{claim=C1}'],
    ['[−37%]{claim=C1}', '[37%]{claim=C1}'],
    ['[**35\\%** heavier]{claim=C1}', '[**37\\%** heavier]{claim=C1}'],
    ['[25%]{claim=C1}', '[37%]{claim=C1}'],
    ['[1,000 g]{claim=C3}', '[1,380 g]{claim=C3}'],
    ['[-1250 g]{claim=C3}', '[-1380 g]{claim=C3}'],
    ['[1,376 g]{claim=C3 field=value}', '[−1,380 g]{claim=C3 field=value}'],
    ['[1.2]{claim=C3} kg', '[1.4]{claim=C3} kg'],
    ['[1,100--1,590 g]{claim=C3 field=interval}', '[1,160--1,590 g]{claim=C3 field=interval}'],
    ['[1,250 g (90% CI 1,000 to 1,500)]{claim=C3}', '[1,380 g (95% CI 1,160 to 1,590)]{claim=C3}'],
    ['[20]{claim=C3 field=n}', '[16]{claim=C3 field=n}'],
    ['[0.45]{claim=C4}', '[0.50]{claim=C4}'],
    ['[20 birds]{claim=C8}', '[24 birds]{claim=C8}'],
  ])('makes %s an error, and fixes it to %s once', async (span, fixed) => {
    const { stale, paper: read, folder } = await judge(`It is ${span} here.\r`);
    expect(stale.map(({ severity, place }) => [severity, place.line, place.column])).toEqual([
      ['error', 1, 8],
    ]);
    applyFixes(read, stale);
    expect(readText(folder, 'manuscript.qmd')).toBe(`It is ${fixed} here.\r\n`);
    const again = await runLint('manuscript.qmd', { cwd: folder });
    expect(again.messages.filter(({ rule }) => rule === 'stale-number')).toEqual([]);
  });

  it.each([
    ['[900 mm]{claim=C3}', 'error', "Give it in the claim's unit."],
    ['[1,376 kg]{claim=C3}', 'error', 'the text gives them in kg'],
    ['[1,376]{claim=C3} kg', 'warning', 'the text gives them in kg'],
    ['[1,376 mm]{claim=C3}', 'warning', 'the text gives them in mm'],
    ['[three]{claim=C8}', 'error', 'C8 is now 24. Update it.'],
    ['[1 2 3 4]{claim=C1}', 'error', 'Put the brackets round one number.'],
    ['[much heavier]{claim=C1}', 'warning', 'This span holds no number'],
  ])('reports %s, and does not guess a fix', async (span, severity, words) => {
    const { stale } = await judge(`It is ${span} here.`);
    expect(stale).toMatchObject([{ severity, message: expect.stringContaining(words) }]);
    expect(stale[0].fix).toBeUndefined();
  });

  it('accepts whatever figlint prints', async () => {
    const { paper: read } = await judge('Text.');
    const spans = read.claims.flatMap(({ id, checks }) =>
      (checks[0].estimate.interval
        ? ['value', 'size', 'low', 'high', 'interval', 'n', 'result']
        : ['value']
      ).map((field) => `[**${read.numberText({ claim: id, field })}**, say]{claim=${id} field=${field}}`),
    );
    expect((await judge(spans.join('\n\n'))).stale).toEqual([]);
  });

  it('gives a change in a percentage in points, and accepts either spelling', async () => {
    const check = 'estimate: difference, of: wet, by: g, groups: [a, b]';
    const { stale, paper: read } = await judge(
      '[6%]{claim=C1}, [6 percentage points]{claim=C1}, [6]{claim=C1} points',
      {
        'figure_inputs/soil.csv': 'g,wet\na,25%\na,27%\nb,19%\nb,21%\n',
        [claimsFile]: claimText('C1: It is {{value}} wetter', `data: soil.csv\ncheck: {${check}}`),
      },
    );
    expect([read.claims[0].statement, stale]).toEqual(['It is 6 percentage points wetter', []]);
  });

  it('reads and keeps a decimal comma in another language', async () => {
    const { stale } = await judge(
      '---\nlang: de\n---\n\n[37,2 %]{claim=C1}, [1.376 g]{claim=C3}, [35,1 %]{claim=C1}',
    );
    expect(stale.map(({ fix }) => fix[0].text)).toEqual(['37,2']);
  });

  it('is judged in a table, a heading and an included file', async () => {
    const { stale } = await judge(
      '# A gap of [35%]{claim=C1}\n\n| a |\n|---|\n| [36%]{claim=C1} |\n\n{{< include _more.qmd >}}',
      {
        '_more.qmd': '\nIt is [34%]{claim=C1}.\n',
      },
    );
    expect(stale.map(({ place }) => [place.file.split(/[\\/]/).at(-1), place.line])).toEqual([
      ['_more.qmd', 2],
      ['manuscript.qmd', 1],
      ['manuscript.qmd', 5],
    ]);
  });

  it('shows the sign when it fixes the number of a contradicted claim', async () => {
    const map = paper[claimsFile].replace('below -1000', 'above 0');
    const { stale } = await judge('[200 g]{claim=C3}', { [claimsFile]: map });
    expect(stale[0].fix[0].text).toBe('−1,380');
  });

  it('is not judged while its claim is pending', async () => {
    const map = paper[claimsFile].replaceAll('birds.csv', 'later.csv');
    expect((await judge('[35%]{claim=C1}', { [claimsFile]: map })).stale).toEqual([]);
  });
});

describe('an untagged number', () => {
  it.each([
    ['C1', 'Gentoo penguins are 45% heavier than Adélie penguins.', '45%'],
    [
      'C1',
      'We sexed males in 2009; Gentoo penguins (n = 123) were 20 per cent heavier than Adélie penguins (n = 151).',
      '20 per cent',
    ],
    ['C1', 'Gentoo penguins are 50% heavier than Adélie penguins.', '50%'],
    ['C1', 'Gentoo penguins outweigh Adélie penguins by about 20%.', '20%'],
    ['C1', 'Gentoo penguins weigh **21%** more than Adélie penguins do.', '21%'],
    ['C1', 'We weighed every bird. The difference is 45%.', '45%'],
    ['C1', 'Gentoo penguins are 37% heavier than Adélie penguins (95% CI 20% to 50%).', '20% to 50%'],
    ['C1', 'They are [37%]{claim=C1} heavier (95% CI 20–50%).', '20–50%'],
    ['C1', 'Gentoo penguins are heavier than Adélie penguins (45%).', '45%'],
    ['C2', 'Body mass rises by 42 g/mm of flipper length.', '42 g/mm'],
    ['C2', 'Body mass rises by 42 g per millimetre of flipper length.', '42 g per millimetre'],
    ['C3', 'Adélie penguins are 0.9 kg lighter than Gentoo penguins.', '0.9 kg'],
    ['C3', 'They differ by 900 g.', '900 g'],
    ['C4', 'Females make up 61% of the birds, or about half.', '61%'],
    ['C5', 'Gentoo penguins are 1.6 times as heavy as Adélie penguins.', '1.6 times'],
    ['C6', 'Gentoo penguins are large birds, with a mean mass of 4,500 g.', '4,500 g'],
    ['C7', 'Body mass goes with flipper length ($r = 0.75$).', '0.75'],
  ])('of %s is a warning in "%s"', async (id, sentence, number) => {
    const { stale } = await judge(within(id, sentence));
    expect(stale.map(({ severity, message }) => [severity, message.split(' reads as')[0]])).toEqual([
      ['warning', number],
    ]);
    expect(stale[0].fix).toBeUndefined();
  });

  it.each([
    ['C1', 'Gentoo penguins are 37% heavier than Adélie penguins (95% CI 30% to 44%; n = 16).'],
    ['C1', 'Gentoo penguins are about 40% heavier than Adélie penguins.'],
    ['C1', 'Adélie penguins are 27% lighter than Gentoo penguins.'],
    ['C1', 'Gentoo penguins are at least 20% heavier than Adélie penguins.'],
    ['C1', 'Gentoo penguins are more than 10% heavier than Adélie penguins, our 15% threshold.'],
    ['C1', 'Gentoo penguins are 20% to 45% heavier than Adélie penguins.'],
    ['C1', 'Gentoo penguins are 20% heavier than Adélie penguins [@gorman2014].'],
    ['C1', 'Gorman (2014) found Gentoo penguins 20% heavier than Adélie penguins.'],
    ['C1', 'An earlier survey found Gentoo penguins 20% heavier than Adélie penguins.'],
    ['C1', 'We expected Gentoo penguins to be 20% heavier than Adélie penguins.'],
    ['C1', 'Male Gentoo penguins are 8% heavier than female Adélie penguins.'],
    ['C1', 'Gentoo penguins have flippers 14% longer than those of Adélie penguins.'],
    ['C1', 'Gentoo penguins are 12% taller than Adélie penguins.'],
    ['C1', 'Gentoo penguins are 20% heavier than Chinstrap penguins.'],
    ['C1', 'Gentoo and Adélie penguins make up 80% of the 344 birds caught from 2007 to 2009.'],
    ['C1', 'Gentoo penguins are [37%]{claim=C1} heavier than Adélie penguins, and need 20% more food.'],
    ['C1', 'In 2009, Gentoo penguins were 20% heavier than Adélie penguins.'],
    ['C1', 'Gentoo eggs are 12% heavier than Adélie eggs.'],
    ['C1', 'Weighing in the morning lowers the mean mass of Gentoo and Adélie penguins by 4%.'],
    ['C3', 'The mass of Adélie and Gentoo penguins varies by 300 g over a season.'],
    ['C1', 'Krill stocks fell by 20% over those years.'],
    ['C1', 'Gentoo penguins are heavier than Adélie penguins at the 5% level.'],
    ['C2', 'Body mass rises with flipper length, from 2,700 g at 172 mm to 6,300 g at 231 mm.'],
    ['C2', 'Body mass rises with flipper length, which explains 76% of the variance.'],
    ['C3', 'Adélie penguins (3,700 g) are lighter than Gentoo penguins (5,076 g).'],
    ['C3', 'Adélie penguins weigh 3,650 g, and are lighter than Gentoo penguins.'],
    ['C3', 'Adélie penguins are 1.4 kg lighter than Gentoo penguins.'],
    ['C3', 'A difference of 500 g would matter to a skua.'],
    ['C4', 'Half of the birds are female, and 3% could not be sexed.'],
    ['C6', 'Gentoo penguins are large birds: the heaviest weighed 5,376 g.'],
    ['C6', 'Gentoo penguins are large birds (SD 200 g), and we weighed them to the nearest 25 g.'],
    ['C6', 'Gentoo penguins are large birds, with a median of 4,800 g.'],
    ['C7', 'Body mass goes with flipper length (p = 0.003, n = 24, Figure 2).'],
    ['C8', 'We caught many birds on 3 islands in 2008.'],
  ])('of %s passes in "%s"', async (id, sentence) => {
    expect((await judge(within(id, sentence))).stale).toEqual([]);
  });

  it('is judged in a paragraph that cites the figure, and in both kinds of caption', async () => {
    const { stale } = await judge(
      [
        'Gentoo birds are 20% heavier (@fig-c1), more than the 10% found earlier [@a].',
        ':::figure<claim=C1>\nGentoo penguins are 21% heavier.\n:::',
        '![Gentoo penguins are 22% heavier. Bars show 95% intervals.](a.png){#fig-a claim=C1}',
        'Gentoo penguins are 23% heavier, in a paragraph that argues no claim.',
      ].join('\n\n'),
    );
    expect(stale.map(({ place }) => [place.line, place.column])).toEqual([
      [1, 18],
      [4, 21],
      [7, 23],
    ]);
  });

  it('is found at its column in a statement', async () => {
    const map = paper[claimsFile].replace('are heavier', 'are **20%** heavier');
    const { stale } = await judge('Text.', { [claimsFile]: map });
    expect(stale).toMatchObject([
      { place: { line: 1, column: 30 }, message: expect.stringContaining('`{{value}}`') },
    ]);
  });
});
