const table = `group,day,mass_g,depth
Control,1,20,3
Control,2,22,4
Control,3,21,6
Treated,1,26,5
Treated,2,25,7
Treated,3,28,8
`;

const claim = (id: string, spec: string): string =>
  `## ${id}: Treated mice are heavier\n\n\`\`\`yaml\ndata: mice.csv\nfigure:\n${spec.replace(/^/gm, '  ')}\n\`\`\`\n`;

/** A paper with one figure for each spec. Its first directive is on line 1, and its second on line 4. */
export function paperWith(...specs: string[]): Record<string, string> {
  return {
    'manuscript.qmd': specs.map((_, index) => `:::figure<claim=C${index + 1}>\n:::\n`).join('\n'),
    'planning/claims.md': specs.map((spec, index) => claim(`C${index + 1}`, spec)).join('\n'),
    'figure_inputs/mice.csv': table,
  };
}

export function forJournal(journal: string, files: Record<string, string>): Record<string, string> {
  return { '_quarto.yml': `figlint:\n  journal: ${journal}\n`, ...files };
}

export const scatter = 'type: scatter\nx: day\ny: mass_g';
export const bars = 'type: bar\nx: group\ny: mass_g';
