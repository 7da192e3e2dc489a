import { describe, expect, it } from 'vitest';
import { folderWith, readText } from '../support/folder.js';
import { edit, plantsPaper } from '../support/plants.js';
import { command } from '../support/terminal.js';

describe('figlint map', () => {
  it('links thesis, claim, check and figure', async () => {
    const { stdout } = await command(plantsPaper(), ['map']);
    expect(stdout).toMatch(/^flowchart LR\n {2}t0\(\["Results<br>Food makes plants grow\."\]\)/);
    expect(stdout).toContain(
      't0 --> c0["C1 (supported)<br>Fed plants are 4.0 cm taller than control plants"]',
    );
    expect(stdout).toContain('c0e0 --> f0');
  });

  it('is drawn by Mermaid with odd text kept as text', async () => {
    const folder = plantsPaper();
    edit(folder, 'planning/results_claims.md', 'Food makes plants grow.', 'A "b"] --> c; 5%% #1 a \\<b\\>');
    const { stdout } = await command(folder, ['map']);
    const drawn = folderWith({
      'manuscript.qmd': ':::figure<claim=M1>\n:::\n',
      'planning/claims.md': `## M1: The map\n\n\`\`\`yaml\nfigure: {type: diagram, width: double, diagram: ${JSON.stringify(stdout)}}\n\`\`\`\n`,
    });
    expect((await command(drawn, ['build'])).stdout).toContain('0 errors');
    const words = readText(drawn, '_figlint/fig-m1.svg').replace(/<[^>]*>|\s/g, '');
    expect(words.replaceAll('&quot;', '"')).toMatch(/A["“]b["”]\](--|–)&gt;c;5%%#1a&lt;b&gt;/);
  });

  it('says when there is no claim map', async () => {
    const { status, stderr } = await command(folderWith({ 'a.qmd': 'Text.\n' }), ['map']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('no claim map')]);
  });
});
