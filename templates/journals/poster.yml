title: A poster
source: The presets of ksk5429/figure_generator
widths: { single: 177.8, one-half: 266.7, double: 355.6 }
font: serif
text: { label: 18, tick: 16 }
dpi: 300
formats: [pdf, svg, png, tiff]
panels: { pattern: (a), bold: true, size: 20 }
confirmed: []
