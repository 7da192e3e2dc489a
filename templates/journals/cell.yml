title: Cell Press
source: Second-hand accounts of the figure guidelines at cell.com
widths: { single: 85, one-half: 114, double: 174 }
max-height: 200
font: sans
text: { label: 8, tick: 7, min: 6, max: 8 }
min-line: 0.5
dpi: 1000
formats: [pdf, tiff]
panels: { pattern: A, bold: true, size: 8 }
confirmed: []
