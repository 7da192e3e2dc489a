import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { applyFixes } from '../../src/edit/fix.js';
import { runLint } from '../../src/engine/run.js';
import { blocks, otherFiles } from '../lint/clean-paper.js';
import { folderWith, readText } from '../support/folder.js';
import { command } from '../support/terminal.js';

const textOf = (changes) => `${Object.values({ ...blocks, ...changes }).join('\n\n')}\n`;
const paperWith = (text) => folderWith({ ...otherFiles, 'manuscript.qmd': text });
const oneLine = (text) => text.replace(/\s+/g, ' ');

describe('--fix', () => {
  it.each([
    ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('keeps %s', async (_, encode) => {
    const cwd = folderWith({ 'paper.qmd': encode('Adélie\r\n\r\nSee Figure @fig-a.\r\n') });
    await command(cwd, ['paper.qmd', '--fix']);
    expect(fs.readFileSync(path.join(cwd, 'paper.qmd'))).toEqual(encode('Adélie\r\n\r\nSee @fig-a.\r\n'));
  });

  it('repairs an included file, and succeeds once no error is left', async () => {
    const cwd = paperWith(textOf({ firstFigure: '{{< include _a.qmd >}}' }));
    fs.writeFileSync(path.join(cwd, '_a.qmd'), ':::figure<claim = C1>\n');
    expect((await command(cwd, ['manuscript.qmd', '--fix'])).status).toBe(0);
    expect(readText(cwd, '_a.qmd')).toBe(':::figure<claim=C1>\n:::\n');
  });

  it.each([
    'In the next figure @fig-a we zoom in.',
    'See **Figure** @fig-a.',
    'See Equation (@eq-a).',
    '![Figure S1. Mass rises.](a.png){#fig-a}',
    '<!-- figlint ignore doubled-prefix -->\n\nSee Figure @fig-a.',
    ':::figure<claim=C1> shows the gap',
  ])('leaves %j to the author', async (text) => {
    const cwd = paperWith(text);
    await command(cwd, ['manuscript.qmd', '--fix']);
    expect(readText(cwd, 'manuscript.qmd')).toBe(text);
  });

  it("repairs a caption in a cell's options", async () => {
    const cell = (caption) => `\`\`\`{r}\n#| label: fig-a\n#| fig-cap: "${caption}"\n\`\`\`\n`;
    const cwd = folderWith({ 'paper.qmd': cell('Figure 2: Mass rises, as in Table @tbl-a.') });
    await command(cwd, ['paper.qmd', '--fix']);
    expect(readText(cwd, 'paper.qmd')).toBe(cell('Mass rises, as in @tbl-a.'));
  });

  it('does not overwrite a file that has changed since it was read', async () => {
    const cwd = folderWith({ 'paper.qmd': 'Figure @fig-a' });
    const { paper, messages } = await runLint('paper.qmd', { cwd });
    fs.writeFileSync(path.join(cwd, 'paper.qmd'), 'New work.');
    expect(() => applyFixes(paper, messages)).toThrow('has changed since it was read');
    expect(readText(cwd, 'paper.qmd')).toBe('New work.');
  });
});

describe('figlint stubs', () => {
  const first = 'As [@a, p. 3] says, {{< var x >}} is $x_1$.^[A *note*.]';
  const text = textOf({ first }).replaceAll('\n', '\r\n');

  it('prints a stub, and writes nothing', async () => {
    const cwd = paperWith(text);
    expect((await command(cwd, ['stubs'])).stdout).toMatch(
      /^manuscript\.qmd:13 C1\n.*Stub.*@fig-c1.*Temperature limits growth/,
    );
    expect(readText(cwd, 'manuscript.qmd')).toBe(text);
  });

  it('writes it before its figure, once, and leaves every other byte', async () => {
    const cwd = paperWith(text);
    await command(cwd, ['stubs', '--write']);
    const written = readText(cwd, 'manuscript.qmd');
    const stub =
      /::: \{\.figlint-stub claim=C1\}\r\n.*\{\{< claim C1 >\}\}.*\r\n:::\r\n\r\n(?=:::figure<claim=C1>)/;
    expect(written).toMatch(stub);
    expect(written.replace(stub, '')).toBe(text);
    await command(cwd, ['stubs', '--write']);
    expect(readText(cwd, 'manuscript.qmd')).toBe(written);
  });

  it.each([
    [
      'above a comment that silences the figure',
      'Text.\n\n<!-- figlint ignore -->',
      /Text\.\n\n::: \{[^]*:::\n\n<!--/,
    ],
    ['below one that ends a paragraph', 'Text.\n<!-- figlint ignore -->', /-->\n\n::: \{/],
  ])('writes it %s', async (_, words, expected) => {
    const cwd = paperWith(textOf({ first: words }));
    await command(cwd, ['stubs', '--write']);
    expect(readText(cwd, 'manuscript.qmd')).toMatch(expected);
  });
});

describe('figlint read', () => {
  const cwd = paperWith(
    textOf({ second: 'We then sampled the soil.', extra: blocks.first, thirdFigure: '' }),
  );

  it('prints the prose under its thesis, with a gap and a repeat in place', async () => {
    const { stdout, status } = await command(cwd, ['read', '--paragraphs']);
    expect(status).toBe(0);
    expect(oneLine(stdout)).toMatch(
      /Thesis: Warmth and nitrogen.* by \d.* cm \(95% CI.*sampled the soil\. \[GAP\] C2.*Exposure might.*\[REPEAT\] C1.*5 paragraphs, 1 gap, 1 repeat\./,
    );
    expect(stdout).not.toContain('Caption pass');
  });

  it('prints the captions and no prose', async () => {
    const { stdout } = await command(cwd, ['read', '--captions']);
    expect(oneLine(stdout)).toMatch(
      /Thesis: .*@fig-c1 .*Warmed seedlings are taller.*@fig-nitrogen .*\[GAP\] C3.*2 captions, 1 gap/,
    );
    expect(stdout).not.toContain('We measured');
  });

  it('reads a paper that has no claim map', async () => {
    const { stdout } = await command(
      folderWith({ 'paper.qmd': '# One\n\nText.\n\n![Mass by age.](a.png)\n' }),
      ['read'],
    );
    expect(oneLine(stdout)).toMatch(
      /One paper\.qmd:3 Text\..*Caption pass.*Mass by age\. \^ caption-not-claim/,
    );
  });
});
