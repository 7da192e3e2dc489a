# Panel letters are said to be 8 pt, but are kept to the confirmed minimum of 9 pt.
title: IEEE
source: The IEEE Author Center
widths: { single: 88.9, one-half: 135, double: 182 }
max-height: 220
font: sans
text: { label: 9, tick: 9, min: 9, max: 10 }
dpi: 600
formats: [pdf, png, tiff]
panels: { pattern: (a), bold: false, size: 9 }
confirmed: [widths, max-height, text]
