# One column is 50 to 85 mm, and two are 105 to 170 mm.
title: American Geophysical Union
source: AGU's graphics requirements
widths: { single: 85, one-half: 130, double: 170 }
min-width: 50
max-height: 228
font: sans
text: { label: 9, tick: 8, min: 8 }
dpi: 600
formats: [pdf, tiff]
panels: { pattern: (a), bold: true, size: 9 }
confirmed: [dpi, formats]
