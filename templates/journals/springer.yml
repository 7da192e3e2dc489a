title: Springer
source: Second-hand accounts of Springer's artwork guidelines
widths: { single: 84, one-half: 129, double: 174 }
max-height: 234
font: sans
text: { label: 9, tick: 8, min: 8, max: 12 }
min-line: 0.3
dpi: 1200
formats: [tiff]
panels: { pattern: a, bold: true, size: 9 }
confirmed: []
