import sharp from 'sharp';
import { folderWith } from '../../support/folder.js';

export const table = `arm,change,site,unused
"=HYPERLINK(""x"")",-1.5,A,1
"=HYPERLINK(""x"")",-2.5,A,2
"=HYPERLINK(""x"")",-3.5,A,3
Café,1,A,4
Café,2,A,5
Café,3,A,6
Café,,A,7
Café,90,B,8
`;

export const claims = `**Thesis:** The arms differ.

## C1: R&D cut loss_rate by 5% at −3 °C in the café, for $\\alpha_1 < 0.5$

\`\`\`yaml
data: trial.csv
check:
  estimate: difference
  of: change
  by: arm
  groups: ['=HYPERLINK("x")', Café]
  where: { site: A }
  expect: below 0
\`\`\`

## C2: Most readings come from site A

\`\`\`yaml
data: trial.csv
check: { estimate: proportion, of: site, is: A }
figure: none
\`\`\`
`;

export const manuscript = (settings = 'journal: nature') => `---
title: Loss & gain
figlint: { ${settings} }
---

The rig is in @fig-rig. The arms differ by {{< claim C1 >}} (@fig-c1), and {{< claim C2 >}} are from site A.

![The rig holds 2 cm^3^ of H~2~O, as in @fig-c1 [see @smith20, p. 3].](rig.png){#fig-rig}

:::figure<claim=C1>
:::
`;

const png = await sharp({ create: { width: 60, height: 30, channels: 3, background: '#8ab' } })
  .png()
  .toBuffer();

/** A finished paper: an ordinary figure, and then a drawn one whose words and data are awkward. */
export const paperWith = (files = {}) =>
  folderWith({
    'manuscript.qmd': manuscript(),
    'planning/results_claims.md': claims,
    'figure_inputs/trial.csv': table,
    'rig.png': png,
    ...files,
  });
