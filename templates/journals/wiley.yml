# Any width from 80 to 180 mm is accepted.
title: Wiley
source: Second-hand accounts of Wiley's figure preparation guidelines
widths: { single: 80, one-half: 130, double: 180 }
min-width: 80
font: sans
text: { label: 8, tick: 7 }
dpi: 600
formats: [pdf, tiff, png]
panels: { pattern: a, bold: true, size: 9 }
confirmed: []
