title: PNAS
source: Second-hand accounts of the PNAS digital art guidelines
widths: { single: 87, one-half: 114, double: 178 }
max-height: 225
font: sans
text: { label: 8, tick: 7, min: 6 }
min-line: 0.25
dpi: 1000
formats: [pdf, tiff]
panels: { pattern: A, bold: true, size: 9 }
confirmed: []
