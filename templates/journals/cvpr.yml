# Text should be about the size of the body text.
title: CVPR
source: The CVPR style file
widths: { single: 83.3, one-half: 129, double: 174.6 }
max-height: 225.4
font: serif
text: { label: 10, tick: 9 }
dpi: 300
formats: [pdf, svg, png, tiff]
panels: { pattern: (a), bold: false, size: 10 }
confirmed: [widths, max-height]
