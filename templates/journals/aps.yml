# Only the single width is known. The others are multiples of it.
title: American Physical Society
source: Second-hand accounts of the APS author guidelines
widths: { single: 86, one-half: 129, double: 172 }
font: serif
text: { label: 9, tick: 8, min: 8, max: 9 }
min-line: 0.5
dpi: 600
formats: [png]
panels: { pattern: (a), bold: false, size: 9 }
confirmed: []
