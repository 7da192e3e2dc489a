# The page has one column.
title: ICLR
source: The ICLR style file
widths: { single: 139.7, one-half: 139.7, double: 139.7 }
max-height: 228.6
font: serif
text: { label: 9, tick: 8 }
dpi: 300
formats: [pdf]
panels: { pattern: (a), bold: false, size: 9 }
confirmed: [widths, max-height, formats]
