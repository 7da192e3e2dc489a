# Text is 7 pt, and subscripts may be 6 pt.
title: Elsevier
source: Elsevier's artwork instructions
widths: { single: 90, one-half: 140, double: 190 }
font: sans
text: { label: 7, tick: 7, min: 6 }
min-line: 0.25
dpi: 1000
formats: [pdf, tiff]
panels: { pattern: (a), bold: true, size: 8 }
confirmed: [font, text, dpi]
