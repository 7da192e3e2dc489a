# The font is that of the body text, and must be embedded.
title: ACL
source: The ACL style file
widths: { single: 77, one-half: 118, double: 160 }
max-height: 247
font: serif
text: { label: 9, tick: 8 }
dpi: 300
formats: [pdf]
panels: { pattern: (a), bold: false, size: 9 }
confirmed: [widths, max-height, font, formats]
