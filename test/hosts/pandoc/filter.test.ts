import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { wordsOf } from '../../output/paper.js';
import { executable, figlint, run } from '../../support/cli.js';
import { copyOf, folderWith, readText, repository } from '../../support/folder.js';
import { describePandoc, describeProgram } from '../../support/needs.js';
import { manuscript, missingFrom, openDocx, pandoc, paperFiles, pdfText, widthsMm } from '../paper.js';

describePandoc('pandoc --lua-filter', () => {
  const cwd = folderWith({ ...paperFiles, 'paper.md': manuscript });

  it('writes HTML with the SVG, and prints the findings', async () => {
    const { status, stdout, stderr } = await pandoc(cwd, ['paper.md', '--standalone', '--mathml']);
    expect(status).toBe(0);
    expect(missingFrom(wordsOf(stdout))).toEqual([]);
    expect(stdout).toMatch(
      /<figure id="fig-own">\s*<img src="_figlint\/fig-own.svg"[^>]*width:70mm[^>]*alt="\w/,
    );
    expect(stdout).toContain('<mtext mathvariant="normal">10.0</mtext>');
    expect(stderr).toMatch(/^figlint: planning\/results_claims\.md:\d+:\d+: warning: .*\[data-missing\]$/m);
  });

  it('writes GFM that says the same', async () => {
    const { stdout: input } = await pandoc(cwd, ['paper.md', '--standalone', '--to=gfm']);
    const { stdout } = await run('pandoc', ['--from=gfm', '--standalone'], { input });
    expect(missingFrom(wordsOf(stdout))).toEqual([]);
  });

  it.each(['plain', 'rst', 'mediawiki', 'asciidoc'])('keeps each caption in %s', async (format) => {
    const { stdout } = await pandoc(cwd, ['paper.md', `--to=${format}`, '--wrap=none']);
    expect(stdout.match(/(?<=Figure\s)\d(?=:)/g)).toEqual(['1', '2', '3', '4']);
  });

  it('writes Typst with the SVG and its own references', async () => {
    const { stdout } = await pandoc(cwd, ['paper.md', '--to=typst']);
    expect(stdout).toContain('image("_figlint/fig-own.svg", width: 70mm');
    expect(stdout).toContain('#ref(<fig-c1>, supplement: none)');
    expect(stdout).toContain(String.raw`\[A\]\*\_x\_ \@home \<LOD`);
    expect(stdout.match(/^<fig-.*>$/gm)).toEqual(['<fig-map>', '<fig-c1>', '<fig-own>', '<fig-c2>']);
  });

  it.each([300, 600])('writes Word with a PNG of %i dpi, at one printed size', async (dpi) => {
    const cwd = folderWith({
      ...paperFiles,
      'journal.yml': `extends: nature\ndpi: ${dpi}\n`,
      'paper.md': manuscript.replace('---\n', '---\nfiglint: {journal: journal.yml}\n'),
    });
    await pandoc(cwd, ['paper.md', '--output=paper.docx', `--dpi=${dpi}`]);
    const { xml, media } = openDocx(path.join(cwd, 'paper.docx'));
    expect(missingFrom(wordsOf(xml))).toEqual([]);
    expect(media.map((name) => path.extname(name))).toEqual(['.png', '.png', '.png']);
    expect(widthsMm(xml).slice(1)).toEqual([89, 70]);
    const pixels = fs.readFileSync(path.join(cwd, '_figlint', 'fig-c1.png')).readUInt32BE(16);
    expect(pixels).toBe(Math.round((89 / 25.4) * dpi));
  });

  describeProgram('pdflatex', '--version', 'with pdfLaTeX', () => {
    it('compiles, with the PDF of each figure and real minus signs', async () => {
      await pandoc(cwd, ['paper.md', '--standalone', '--output=paper.tex']);
      const tex = readText(cwd, 'paper.tex');
      expect(tex).toMatch(/width=70mm.*\{_figlint\/fig-own\.pdf\}/);
      const compile = () => run('pdflatex', ['-interaction=nonstopmode', 'paper.tex'], { cwd });
      await compile();
      expect((await compile()).status).toBe(0);
      expect(missingFrom(await pdfText(path.join(cwd, 'paper.pdf')))).toEqual([]);
    });
  });

  it('links figures from the folder of the output, and can embed them', async () => {
    fs.mkdirSync(path.join(cwd, 'out'));
    await pandoc(cwd, ['paper.md', '--output=out/paper.html']);
    expect(readText(cwd, 'out', 'paper.html')).toContain('src="../_figlint/fig-c1.svg"');
    await pandoc(cwd, ['paper.md', '--output=out/whole.html', '--embed-resources', '--mathml']);
    expect(readText(cwd, 'out', 'whole.html').match(/src="data:image\/svg/g)).toHaveLength(2);
  });

  it('takes several inputs, and includes', async () => {
    const folder = folderWith({
      ...paperFiles,
      'a.md': 'See @fig-c2.\n\n{{< include _part.md >}}\n',
      '_part.md': 'Low is {{< claim C1 low >}}.\n',
      'b.md': ':::figure<claim=C2>\n:::\n',
    });
    const { stdout } = await pandoc(folder, ['a.md', 'b.md']);
    expect(wordsOf(stdout)).toMatch(/^See Figure 1\. Low is 7\.8\. \[Figure pending\]/);
  });

  it('stops under `strict`, and writes nothing', async () => {
    const folder = folderWith({ ...paperFiles, 'a.md': '---\nfiglint: {strict: true}\n---\n\nWords.\n' });
    const { status, stderr } = await pandoc(folder, ['a.md', '--output=a.html']);
    expect([status, fs.existsSync(path.join(folder, 'a.html'))]).toEqual([1, false]);
    expect(stderr).toContain('because `strict` is set');
  });

  it('names a mistake in the settings, with no trace', async () => {
    const { status, stderr } = await pandoc(cwd, [], { input: '---\nfiglint: {journal: natrue}\n---\n' });
    expect(status).toBe(1);
    expect(stderr).toMatch(/natrue.*nature/);
    expect(stderr).not.toMatch(/traceback|\.lua|^\s+at /m);
  });

  describe.skipIf(process.platform === 'win32')('from a copy of the extension', () => {
    const copy = folderWith();
    for (const name of ['_extensions', 'filters']) {
      fs.cpSync(path.join(repository, name), path.join(copy, name), { recursive: true });
    }
    const folders = process.env.PATH.split(path.delimiter);
    const PATH = folders
      .filter((folder) => !fs.existsSync(path.join(folder, 'figlint')))
      .join(path.delimiter);
    const program = folders.map((folder) => path.join(folder, 'pandoc')).find(fs.existsSync);
    const convert = (folder, env = {}) =>
      run(program, ['--lua-filter', path.join(copy, 'filters', 'figlint.lua'), '--to=plain'], {
        cwd: folder,
        input: '{{< claim C1 value >}}',
        env: { PATH, FIGLINT: '', ...env },
      });

    it('says how to install the program', async () => {
      const { status, stderr } = await convert(cwd);
      expect(status).toBe(1);
      expect(stderr).toContain('npm install');
    });

    it('finds a local install', async () => {
      const folder = copyOf(cwd);
      fs.mkdirSync(path.join(folder, 'node_modules'));
      fs.symlinkSync(repository, path.join(folder, 'node_modules', 'figlint'));
      expect((await convert(folder)).stdout).toBe('10.0\n');
    });

    it('finds a global install, and the one that FIGLINT names', async () => {
      const bin = folderWith();
      fs.symlinkSync(executable, path.join(bin, 'figlint'));
      expect((await convert(cwd, { PATH: bin + path.delimiter + PATH })).stdout).toBe('10.0\n');
      expect((await convert(cwd, { FIGLINT: executable })).stdout).toBe('10.0\n');
    });

    it('names a FIGLINT that is not there', async () => {
      const { stderr } = await convert(cwd, { FIGLINT: path.join(cwd, 'none.js') });
      expect(stderr).toMatch(/^figlint: FIGLINT names .*none\.js.*\n$/);
    });
  });
});

it.each([
  ['', /is for the Lua filter/],
  ['{"protocol": 0}', /different versions/],
])('`figlint pandoc` refuses the request %j', async (input, message) => {
  const { status, stderr } = await figlint(repository, ['pandoc'], { input });
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
});
