import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { sourceOf } from '../../src/base/source.js';
import { runLint } from '../../src/engine/run.js';
import { folderWith } from '../support/folder.js';
import { blocks, otherFiles } from './clean-paper.js';

const file = path.join(folderWith(otherFiles), 'manuscript.qmd');

/** What the passes find once a block is replaced, each as its rule and its line within that block. */
async function findingsWith(name, block) {
  const changed = { ...blocks, [name]: block };
  const text = `${Object.values(changed).join('\n\n')}\n`;
  const above = Object.values(changed).slice(0, Object.keys(changed).indexOf(name));
  const first = [...above, ''].join('\n\n').split('\n').length;
  const { messages } = await runLint(file, { sources: [sourceOf(file, text)] });
  return messages
    .filter(({ group }) => ['structure', 'paragraphs', 'captions'].includes(group))
    .map(({ rule, place }) => `${rule} ${place.line - first + 1}`);
}

const image = (caption) => `![${caption}](plot.svg){#fig-nitrogen claim=C2}`;
const ridge = (caption) => `::: {#fig-ridge .figure claim=C3}\n${caption}\n:::`;
const after = (words) => image(`Seedling height rises with soil nitrogen. ${words}`);

/** A rule, the block that is replaced, the line of the defect within it, and wordings of the defect. */
const defects = [
  [
    'broken-reference',
    'extra',
    1,
    ['Roots are next (@fig-roots).', 'See @Tbl-sites.', 'As in [@sec-design; @fig-c1].'],
  ],
  [
    'duplicate-label',
    'extra',
    1,
    [image('Nitrogen matters most in the valley.'), '![Roots grow.](plot.svg){#fig-c1 claim=C2}'],
  ],
  [
    'unknown-claim',
    'extra',
    1,
    [
      ':::figure<claim=C7>\n:::',
      'It is {{< claim C7 >}}.',
      'It is [3]{claim=C7}.',
      'It is {{< claim C1 vlaue >}}.',
    ],
  ],
  [
    'directive-syntax',
    'firstFigure',
    1,
    [
      ':::figure<claim = C1>\n:::',
      ':::figure<claim=C1\n:::',
      '::: figure <claim=C1>\n:::',
      '::figure<claim=C1>\n::',
      ':::figure<claim=C1>',
    ],
  ],
  ['missing-image', 'secondFigure', 1, [blocks.secondFigure.replace('plot', 'figures/plot')]],
  [
    'doubled-prefix',
    'extra',
    1,
    [
      'See Figure @fig-c1.',
      'It is large (Fig. @fig-c1).',
      'As in figure\n@fig-c1.',
      'See Figure\u00a0@fig-c1.',
      'See Figure~@fig-c1.',
      'See **Figure** @fig-c1.',
    ],
  ],
  [
    'typed-figure-number',
    'extra',
    1,
    ['The gap is wide (Figure 1).', 'The gap is wide (Fig. 2b).', 'See Figs. 1 and 2.'],
  ],
  [
    'paragraph-off-claim',
    'first',
    1,
    [
      'Warmed seedlings are shorter than control seedlings (@fig-c1).',
      'We measured them all. Control seedlings grew taller than warmed ones (@fig-c1).',
      'Height was lower in warmed plots than in control plots (@fig-c1).',
      'Warming reduced seedling height (@fig-c1).',
      'Height was measured in autumn. It was lower in warmed than in control plots (@fig-c1).',
      'Warmed seedlings were {{< claim C1 size >}} shorter than the controls (@fig-c1).',
    ],
  ],
  [
    'paragraph-off-claim',
    'second',
    1,
    [
      'Seedling height falls with soil nitrogen (@fig-nitrogen).',
      'Seedlings were shorter in soil with more nitrogen (@fig-nitrogen).',
      'Height was negatively correlated with nitrogen (@fig-nitrogen).',
      'Seedling height falls with soil nitrogen (@fig-nitrogen) [@smith2020].',
    ],
  ],
  [
    'paragraph-off-claim',
    'third',
    1,
    ['On the ridge, warmed seedlings are shorter than control seedlings (@fig-ridge).'],
  ],
  [
    'repeated-paragraph',
    'extra',
    1,
    [
      blocks.first,
      blocks.second,
      blocks.design,
      'After one season we measured each seedling. Control seedlings are shorter than warmed seedlings, by {{< claim C1 >}} (@fig-c1). Growth here is therefore limited by temperature.',
      'As noted above, we then sampled the soil of each plot, and seedling height rises with soil nitrogen (@fig-nitrogen).',
      blocks.design.replace('We grew', 'We raised'),
    ],
  ],
  ['stub-left', 'extra', 2, ['::: {.figlint-stub claim=C1}\nWe compared heights.\n:::']],
  [
    'figure-tour',
    'second',
    1,
    [
      '@fig-nitrogen shows seedling height against soil nitrogen.',
      '@fig-nitrogen shows the results.',
      '@fig-nitrogen shows the data. Points are individual seedlings. Height is on the vertical axis.',
      'The relationship between height and nitrogen is shown in @fig-nitrogen.',
      'In @fig-nitrogen we plot height against nitrogen. Each point is one seedling, and the line is a fit.',
      '@fig-nitrogen illustrates the relationship between height and nitrogen.',
      '@fig-nitrogen presents a scatter plot of height. The x-axis shows nitrogen and the y-axis shows height.',
      'See @fig-nitrogen for the heights.',
      '@fig-nitrogen shows how height varies with soil nitrogen.',
      '@fig-nitrogen is a scatter plot of height and nitrogen.',
      '@fig-nitrogen shows the change in height with nitrogen, with 95% confidence bands.',
      'We show height against nitrogen in @fig-nitrogen.',
      '@fig-nitrogen gives an overview of the results. The upper panel shows the ridge, and the lower panel shows the valley.',
    ],
  ],
  [
    'unbacked-claim',
    'extra',
    1,
    [
      'Valley seedlings have deeper roots than ridge seedlings.',
      'Mortality increased sharply in the second winter.',
      'We found that leaf area was significantly larger in the valley.',
      'Grazing reduced survival by 40%.',
      'Root mass is strongly correlated with rainfall.',
      'Our method outperforms all existing approaches.',
      'Warmed seedlings also flower earlier than control seedlings.',
      'Survival was highest in the valley.',
      'Leaves were twice as large in the valley.',
    ],
  ],
  [
    'p-value-alone',
    'second',
    1,
    [
      'Seedling height rises with soil nitrogen (p < 0.001; @fig-nitrogen).',
      'The effect of nitrogen was significant (*P* = 0.003, @fig-nitrogen).',
      'Height rises with nitrogen ($p = 0.02$, @fig-nitrogen).',
      'Height depended on nitrogen (F(1, 38) = 21.4, p = .001; @fig-nitrogen).',
      'Nitrogen mattered, with a p-value of 0.01 (@fig-nitrogen).',
      'Height rises with the nitrogen level (p<0.05, @fig-nitrogen).',
      'Mean height rises with nitrogen (t = 4.1, p = 2e-4; @fig-nitrogen).',
    ],
  ],
  ['p-value-alone', 'extra', 1, ['Seedlings in the valley were taller after 3 years (p = 0.04, @fig-c1).']],
  [
    'meaning-first',
    'first',
    1,
    [
      'Temperature limits growth at this site. Warmed seedlings are taller than control seedlings (@fig-c1).',
      'Our results suggest that cold holds these trees back. Warmed seedlings are taller, by {{< claim C1 >}} (@fig-c1).',
      'This means that the tree line will move. We measured each seedling, and the gap is {{< claim C1 >}} (@fig-c1).',
      'Cold is therefore what holds these trees back. The gap is {{< claim C1 >}} (@fig-c1).',
      'These findings indicate that cold holds trees back. The gap is {{< claim C1 >}} (@fig-c1).',
      'Size alone is therefore enough to tell the plots apart. Warmed seedlings are taller (@fig-c1).',
    ],
  ],
  ['figure-order', 'design', 1, ['We also worked on a ridge (@fig-ridge).']],
  ['uncited-figure', 'extra', 1, ['![Nitrogen matters most in the valley.](plot.svg){#fig-valley claim=C2}']],
  ['figure-without-claim', 'extra', 1, ['![Roots grow deep.](plot.svg){#fig-roots}']],
  [
    'caption-missing',
    'secondFigure',
    1,
    [
      image(''),
      '::: {#fig-nitrogen claim=C2}\n![](plot.svg)\n:::',
      '```{r}\n#| label: fig-nitrogen\n#| claim: C2\nplot(x)\n```',
    ],
  ],
  [
    'caption-not-claim',
    'secondFigure',
    1,
    [
      'Seedling height against soil nitrogen.',
      'Scatter Plot of Height Versus Nitrogen',
      'This figure shows height and nitrogen.',
      'Effect of nitrogen on seedling height.',
      'Height as a function of nitrogen. Taller seedlings grow in richer soil.',
    ].map(image),
  ],
  ['caption-not-claim', 'thirdFigure', 2, ['Heights on the ridge, by treatment.'].map(ridge)],
  [
    'caption-off-claim',
    'secondFigure',
    1,
    [
      'Seedling height falls with soil nitrogen.',
      'Nitrogen reduces the height of seedlings.',
      'Height Is Unrelated to Soil Nitrogen',
      'Rainfall peaks in June.',
      'Warmed seedlings are taller than control seedlings.',
    ].map(image),
  ],
  [
    'caption-off-claim',
    'thirdFigure',
    2,
    [
      'On the ridge, warmed seedlings are shorter than control seedlings.',
      'The gap disappears on the ridge.',
      'Soil nitrogen is higher in warmed than in control plots.',
      'Control seedlings are taller than warmed seedlings by {{< claim C3 value >}}.',
    ].map(ridge),
  ],
  [
    'caption-repeats',
    'thirdFigure',
    2,
    [
      'Warmed seedlings are taller than control seedlings.',
      'Control seedlings are shorter than warmed ones.',
      'Seedling height is greater in warmed than in control seedlings.',
    ].map(ridge),
  ],
  [
    'caption-prefix',
    'secondFigure',
    1,
    ['Figure 2. ', 'Fig. 2: ', '**Figure 2:** ', 'Figure 2 – '].map((prefix) =>
      image(`${prefix}Seedling height rises with soil nitrogen.`),
    ),
  ],
  [
    'caption-no-uncertainty',
    'secondFigure',
    1,
    [
      'Error bars are shown.',
      'Points are means, with error bars.',
      'The shaded band shows the uncertainty.',
      'Bars show the mean ± error.',
    ].map(after),
  ],
  [
    'caption-panels',
    'secondFigure',
    1,
    ['(a) Ridge. (c) Valley.', '**A**, ridge; **B**, valley; **D**, both.'].map(after),
  ],
  [
    'caption-leans-on-text',
    'secondFigure',
    1,
    [
      'See text for details.',
      'Plots are described in the Methods.',
      'Groups are as defined above.',
      'For details, see the main text.',
      'Symbols as in the text.',
      'See Results.',
    ].map(after),
  ],
  [
    'caption-undefined-term',
    'secondFigure',
    1,
    ['Colours mark SOC.', 'The line is a GAMM.', 'Size shows the NDVI of each plot.'].map(after),
  ],
];

/** A block, and wordings of it that are correct. */
const correct = {
  first: [
    'Control seedlings are shorter than warmed ones (@fig-c1).',
    '@fig-c1 shows that warming makes seedlings taller.',
    '@fig-c1 shows the heights. Warmed seedlings are taller, by {{< claim C1 >}}.',
    'As @fig-c1 shows, warmed seedlings overtop the controls.',
    '@fig-c1 shows a clear gap between the treatments.',
    'Warmed seedlings are taller (10 cm, 95% CI 7 to 13 cm; p < 0.001; @fig-c1).',
    'Warmed seedlings are 36% taller (@fig-c1). The difference is significant (p < 0.001).',
    'Warmed seedlings are taller (@fig-c1), although their leaves are narrower than those of control seedlings.',
    'Earlier work found warmed seedlings shorter than control seedlings [@smith2020]. Ours are taller (@fig-c1).',
    '@smith2020 reported that warmed seedlings are shorter than control seedlings. We find a gap of {{< claim C1 >}} (@fig-c1).',
    'To test whether cold limits growth, we warmed half of the plots. The gap is {{< claim C1 >}} (@fig-c1).',
    'Theory suggests that cold limits growth, so we warmed half of the plots. The gap is {{< claim C1 >}} (@fig-c1).',
  ],
  second: [
    'Seedlings are shorter where the soil has less nitrogen (@fig-nitrogen).',
    'Height rises with nitrogen (r = 0.62, p < 0.001; @fig-nitrogen).',
    'Height rises with nitrogen (Fig. [-@fig-nitrogen]), as in Figure 3 of @smith2020.',
  ],
  extra: [
    'Taken together, warmed seedlings are taller than control seedlings.',
    'We next asked whether roots grow deeper in the valley.',
    'Valley soils hold more water than ridge soils [@smith2020].',
    'We took p < 0.05 as significant.',
    'Seedlings taller than 2 m were excluded.',
    'To reduce noise, readings were averaged.',
    'We grew cuttings in shaded and open plots, on a ridge and in a valley. Soil was diluted 1:10 at 12:45.',
    '<!-- Figure @fig-none shows the results (p < 0.05). -->',
    '```\nFigure @fig-none shows the results.\n```',
    'Write to lab@fig-tree.org about `@fig-none` and $x@fig-none$.',
  ],
  secondFigure: [
    'Seedlings grow taller in soil with more nitrogen.',
    'Richer Soil Gives Taller Seedlings',
    'Nitrogen promotes growth.',
    '**Height rises with nitrogen.** (a) Ridge. (b) Valley. Error bars are standard errors.',
    'Height rises with soil organic nitrogen (SON). The band is a 95% confidence interval.',
    'Height rises by {{< claim C2 >}} with nitrogen.',
    'Height tracks nitrogen. Bars show the mean ± s.e.m.',
    'Height rises with nitrogen in the TRY data set, as read by MS Excel.',
    'Height scales with nitrogen. The shaded band marks the range of natural soils.',
  ].map(image),
  thirdFigure: [
    'The gap holds on the ridge.',
    'Exposure does not explain the gap.',
    'Warmed seedlings are taller than control seedlings even on the ridge.',
    'Ridge seedlings also respond to warming.',
  ].map(ridge),
};

it('finds nothing in the clean paper', async () => {
  expect(await findingsWith('extra', '')).toEqual([]);
});

describe.each(defects)('%s in the block `%s`', (rule, name, line, wordings) => {
  it.each(wordings)('is found in %j', async (block) => {
    expect(await findingsWith(name, block)).toContain(`${rule} ${line}`);
  });
});

it('finds a claim with no paragraph at its figure, and one with no figure', async () => {
  expect(await findingsWith('first', 'We measured them.')).toEqual([
    'claim-not-argued 3',
    'uncited-figure 3',
  ]);
  expect((await findingsWith('firstFigure', '')).join()).toContain('claim-without-figure');
});

describe.each(Object.entries(correct))('a correct `%s`', (name, wordings) => {
  it.each(wordings)('raises nothing in %j', async (block) => {
    expect(await findingsWith(name, block)).toEqual([]);
  });
});
