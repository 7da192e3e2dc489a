title: American Society of Civil Engineers
source: ASCE's author guide
widths: { single: 88.9, one-half: 133, double: 177.8 }
font: sans
text: { label: 8, tick: 8, min: 8 }
dpi: 600
formats: [pdf, tiff]
panels: { pattern: (a), bold: false, size: 8 }
confirmed: [text, dpi, formats]
