title: Marine Structures
source: The presets of ksk5429/figure_generator
widths: { single: 90, one-half: 140, double: 190 }
font: serif
text: { label: 9, tick: 8 }
dpi: 650
formats: [pdf, svg, png, tiff]
panels: { pattern: (a), bold: true, size: 9 }
confirmed: []
