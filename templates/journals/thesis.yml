title: A thesis
source: The presets of ksk5429/figure_generator
widths: { single: 80, one-half: 115, double: 150 }
font: serif
text: { label: 10, tick: 9 }
dpi: 650
formats: [pdf, svg, png, tiff]
panels: { pattern: (a), bold: true, size: 10 }
confirmed: []
