import { describe, expect, it } from 'vitest';
import { edit, plantsManuscript, plantsPaper } from '../support/plants.js';
import { command } from '../support/terminal.js';

const broken = `${plantsManuscript}\nSee @fig-c2.\n`;
const printed = async (files, ...args) => (await command(plantsPaper(files), args)).stdout;

describe('the terminal report', () => {
  it('groups by pass, shows the line, and ends with the verdicts', async () => {
    const text = await printed({ 'manuscript.qmd': broken });
    expect(text).toMatch(/^Structure\n {2}manuscript\.qmd:8:5 {2}error {2}broken-reference\n/);
    expect(text).toContain('      8 │ See @fig-c2.\n        │     ^^^^^^^\n');
    expect(text).toMatch(
      /Claims\n {2}C1 {2}supported .* 4\.0 cm \(95% CI 1\.7 to 6\.3 cm\)\n\n1 error, 0 warnings/,
    );
  });

  it('sums up information unless given --all', async () => {
    expect(await printed({})).toMatch(/info {2}claim-count ×1/);
    expect(await printed({}, '--all')).toMatch(/results_claims\.md:\d+:\d+ {2}info {2}claim-count/);
  });

  it.each([
    [[]],
    [['--format', 'github']],
    [['read', '--captions']],
    [['why', 'C1']],
    [['status']],
    [['map']],
    [['inspect', 'plants.csv']],
  ])('lets no control character of a paper reach the terminal: %j', async (args) => {
    const folder = plantsPaper({ 'manuscript.qmd': `${broken}\x1b[2J @fig-c3\x07\n` });
    edit(folder, 'planning/results_claims.md', 'Fed plants', 'Fed\x1b]0;x\x07 plants\x9b');
    edit(folder, 'figure_inputs/plants.csv', 'control,8', 'con\x1b[31mtrol,8');
    const { stdout, stderr } = await command(folder, args);
    expect(stdout).not.toBe('');
    expect(stdout + stderr).not.toMatch(/(?!\n)\p{Cc}/u);
  });
});

describe('the reports for programs', () => {
  it('give GitHub a command for each finding, with its properties escaped', async () => {
    const text = await printed({ 'a, 5%.qmd': broken }, 'a, 5%.qmd', '--format', 'github');
    expect(text).toMatch(
      /^::error file=a%2C 5%25\.qmd,line=8,col=5,title=broken-reference::.*fig-c1.*\n::notice /,
    );
  });

  it('give SARIF results that point to their rules', async () => {
    const log = JSON.parse(await printed({ 'a b.qmd': broken }, 'a b.qmd', '--format', 'sarif'));
    const [{ tool, results }] = log.runs;
    expect(log.version).toBe('2.1.0');
    expect(results[0]).toMatchObject({
      ruleId: 'broken-reference',
      level: 'error',
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: 'a%20b.qmd' },
            region: { startLine: 8, startColumn: 5 },
          },
        },
      ],
    });
    expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(
      results.map(({ ruleId }) => ruleId),
    );
  });

  it('list ordinary figures in JSON, with no files', async () => {
    const manuscript = `${plantsManuscript}\n![Fed plants are taller.](a.png){#fig-photo claim=C1}\n`;
    const { figures } = JSON.parse(await printed({ 'manuscript.qmd': manuscript }, '--format', 'json'));
    expect(figures[1]).toEqual({
      id: 'fig-photo',
      claims: ['C1'],
      caption: 'Fed plants are taller.',
      file: 'manuscript.qmd',
      line: 8,
    });
  });
});
