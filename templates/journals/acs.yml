title: American Chemical Society
source: Second-hand accounts of the ACS author guidelines
widths: { single: 84.7, one-half: 131, double: 177.8 }
max-height: 232.8
font: sans
text: { label: 8, tick: 7, min: 4.5 }
min-line: 0.5
dpi: 1200
formats: [pdf, svg, png, tiff]
panels: { pattern: a, bold: true, size: 9 }
confirmed: []
