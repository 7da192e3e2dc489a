# The page has one column, and its text is 10 pt Times.
title: NeurIPS
source: Second-hand accounts of the NeurIPS style file
widths: { single: 139.7, one-half: 139.7, double: 139.7 }
font: serif
text: { label: 9, tick: 8 }
dpi: 300
formats: [pdf]
panels: { pattern: (a), bold: false, size: 9 }
confirmed: [formats]
