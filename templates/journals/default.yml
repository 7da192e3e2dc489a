# Text under 5 pt is too small for print anywhere, so that one limit is enforced.
title: A neutral preset
source: figlint's own choices
widths: { single: 90, one-half: 135, double: 180 }
font: sans
text: { label: 8, tick: 7, min: 5 }
dpi: 300
formats: [pdf, svg, png, tiff]
panels: { pattern: a, bold: true, size: 9 }
confirmed: [text]
