# The middle width may be 120 to 136 mm. The often-quoted 247 mm is the depth of the page, not the limit for a figure.
title: Nature
source: research-figure-guide.nature.com
widths: { single: 89, one-half: 128, double: 183 }
max-height: 170
font: sans
text: { label: 7, tick: 6, min: 5, max: 7 }
min-line: 0.25
dpi: 450
formats: [pdf]
panels: { pattern: a, bold: true, size: 8 }
confirmed: [widths, max-height, font, text, dpi]
