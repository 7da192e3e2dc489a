const rows = Array.from({ length: 40 }, (_, index) => {
  const warmed = index % 2 === 0;
  const nitrogen = 2 + (index % 10);
  const height = (warmed ? 30 : 20) + 1.5 * nitrogen + ((index * 7) % 5) - 2;
  return [warmed ? 'warmed' : 'control', index % 4 < 2 ? 'ridge' : 'valley', nitrogen, height].join(',');
});

const difference = 'estimate: difference\n  of: height_cm\n  by: treatment\n  groups: [warmed, control]';
const claim = (heading, check, more = '') =>
  `## ${heading}\n\n\`\`\`yaml\ndata: seedlings.csv\ncheck:\n  ${check}\n  expect: above 0\n${more}\`\`\`\n`;

/** The blocks of a manuscript on which the two passes have nothing to say, by name. */
export const blocks = {
  front: '---\ntitle: Warming makes seedlings taller\n---',
  methods: '# Methods',
  design:
    'We grew seedlings in warmed and control plots, on a ridge and in a valley. Soil was diluted 1:10 at 12:45.',
  results: '# Results',
  first:
    'We measured each seedling after one season. Warmed seedlings are taller than control seedlings, by {{< claim C1 >}} (@fig-c1). Temperature therefore limits growth here.',
  firstFigure: ':::figure<claim=C1>\n:::',
  second: 'We then sampled the soil of each plot. Seedling height rises with soil nitrogen (@fig-nitrogen).',
  secondFigure: '![Seedling height rises with soil nitrogen.](plot.svg){#fig-nitrogen claim=C2}',
  third:
    'Exposure might explain the gap, so we repeated the comparison on the ridge. It is {{< claim C3 >}} there (@fig-ridge).',
  thirdFigure:
    '::: {#fig-ridge .figure claim=C3}\nOn the ridge, warmed seedlings are taller than control seedlings.\n:::',
  extra: '',
};

export const otherFiles = {
  'plot.svg': '<svg/>',
  'figure_inputs/seedlings.csv': ['treatment,site,soil_nitrogen,height_cm', ...rows, ''].join('\n'),
  'planning/results_claims.md': [
    '# Results\n\n**Thesis:** Warmth and nitrogen set the height of seedlings.\n',
    claim(
      'C1: Warmed seedlings are taller than control seedlings',
      difference,
      'means: Temperature limits growth at this site.\n',
    ),
    claim(
      'C2: Seedling height rises with soil nitrogen',
      'estimate: slope\n  of: height_cm\n  against: soil_nitrogen',
    ),
    claim('C3: The gap holds on the ridge alone', `${difference}\n  where: { site: ridge }`),
  ].join('\n'),
};
