title: ICML
source: Second-hand accounts of the ICML style file
widths: { single: 82.6, one-half: 127, double: 171.5 }
max-height: 228.6
font: serif
text: { label: 9, tick: 8 }
min-line: 0.5
dpi: 300
formats: [pdf]
panels: { pattern: (a), bold: false, size: 9 }
confirmed: []
