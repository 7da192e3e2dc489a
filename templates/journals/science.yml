title: Science
source: Second-hand accounts of Science's 2025 author preparation guide
widths: { single: 90, one-half: 136, double: 183 }
max-height: 227.5
font: sans
text: { label: 8, tick: 7, min: 6, max: 9 }
min-line: 0.28
dpi: 1200
formats: [pdf, svg]
panels: { pattern: A, bold: true, size: 10 }
confirmed: []
