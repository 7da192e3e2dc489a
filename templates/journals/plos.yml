# Any width from 66.8 to 190.5 mm is accepted, and any resolution from 300 to 600 dpi.
title: PLOS
source: journals.plos.org/plosone/s/figures
widths: { single: 132, one-half: 160, double: 190.5 }
min-width: 66.8
max-height: 222.3
font: sans
text: { label: 9, tick: 8, min: 8, max: 12 }
dpi: 600
formats: [tiff]
panels: { pattern: (A), bold: true, size: 10 }
confirmed: [widths, max-height, dpi]
