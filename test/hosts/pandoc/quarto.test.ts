import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { captionsOf, oddGroups, wordsOf } from '../../output/paper.js';
import { run } from '../../support/cli.js';
import { folderWith, readText, repository } from '../../support/folder.js';
import { describeQuarto } from '../../support/needs.js';
import { manuscript, missingFrom, openDocx, paperFiles, pdfText, sentences, widthsMm } from '../paper.js';

const quarto = (cwd, ...args) => run('quarto', args, { cwd, env: { FIGLINT: '' } });

/** A paper that has the extension, and figlint as a local install. */
function paperWith(files) {
  const cwd = folderWith({ ...paperFiles, ...files });
  fs.cpSync(path.join(repository, '_extensions'), path.join(cwd, '_extensions'), { recursive: true });
  fs.mkdirSync(path.join(cwd, 'node_modules'));
  fs.symlinkSync(repository, path.join(cwd, 'node_modules', 'figlint'), 'junction');
  return cwd;
}

async function render(cwd, ...args) {
  const { status, stderr } = await quarto(cwd, 'render', ...args, '--metadata=latex-auto-install:false');
  expect(status, stderr).toBe(0);
  expect(stderr).not.toMatch(/Unable to resolve|ERROR|\(W\)/);
  return stderr;
}

/** The HTML of a page, once each of its images has been found where it points. */
function pageAt(...parts) {
  const html = readText(...parts);
  for (const [, source] of html.matchAll(/<img src="(?!data:)([^"]*)"/g)) {
    expect(fs.existsSync(path.join(...parts, '..', source)), source).toBe(true);
  }
  return html;
}

const filtered = (text, more = '') => text.replace('---\n', `---\nfilters: [figlint]\n${more}`);
const hasTex = (await run('lualatex', ['--version']).catch(() => undefined))?.status === 0;

describeQuarto('quarto render, of a single file', () => {
  let cwd;
  beforeAll(() => {
    cwd = paperWith({ 'paper.qmd': filtered(manuscript, 'lightbox: true\n') });
  });

  it('writes HTML, with one number sequence under lightbox', async () => {
    const printed = await render(cwd, 'paper.qmd', '--to=html');
    const html = pageAt(cwd, 'paper.html');
    expect(missingFrom(wordsOf(html))).toEqual([]);
    expect(html).toMatch(/<a href="[^"]*fig-c1\.svg" class="lightbox"[^]*?<img [^>]*alt="\w/);
    const [, alt] = /fig-c1\.svg"[^>]* alt="([^"]*)"/.exec(html);
    expect(wordsOf(alt.replaceAll('<', '&lt;')).replaceAll('\u2060', '')).toContain(oddGroups[1]);
    expect(html).toContain(String.raw`d = {\text{10.0}}`);
    expect(printed.match(/\[data-missing\]/g)).toHaveLength(1);
  });

  it('writes GFM', async () => {
    await render(cwd, 'paper.qmd', '--to=gfm');
    const { stdout } = await quarto(cwd, 'pandoc', 'paper.md', '--from=gfm');
    expect(missingFrom(wordsOf(stdout))).toEqual([]);
    expect(stdout).toMatch(/_figlint\/fig-c1\.svg"[^>]*\salt="\w/);
  });

  it('writes Word', async () => {
    await render(cwd, 'paper.qmd', '--to=docx');
    const { xml, media } = openDocx(path.join(cwd, 'paper.docx'));
    expect(missingFrom(wordsOf(xml))).toEqual([]);
    expect(media.map((name) => path.extname(name))).toEqual(['.png', '.png', '.png']);
    expect(widthsMm(xml).at(-1)).toBe(70);
    expect(xml).toMatch(/<wp:docPr descr="\w+ plot/);
  });

  it.each(hasTex ? ['typst', 'pdf'] : ['typst'])('writes a PDF --to %s', async (format) => {
    await render(cwd, 'paper.qmd', `--to=${format}`, `--output=${format}.pdf`);
    expect(missingFrom(await pdfText(path.join(cwd, `${format}.pdf`)))).toEqual([]);
  });

  it('fills shortcodes where the filter is not listed', async () => {
    const folder = paperWith({ 'a.qmd': '---\ntitle: By {{< claim C1 value >}}\n---\n\n{{< claim C3 >}}\n' });
    await render(folder, 'a.qmd', '--to=gfm');
    expect(readText(folder, 'a.md')).toMatch(/By 10\.0\s+−10\.0 \(95% CI −12\.2 to −7\.8\)/);
  });

  it.each(['_quarto-final.yml', '_metadata.yml'])(
    'fails on a warning where %s sets `strict`',
    async (name) => {
      const folder = paperWith({
        '_quarto.yml': 'filters: [figlint]\n',
        [name]: 'figlint: {strict: true}\n',
        // Quarto shows the filter this `figlint:` alone.
        'a.qmd': '---\nfiglint: {journal: nature}\n---\n\nWords.\n',
      });
      const { status, stderr } = await quarto(folder, 'render', 'a.qmd', '--to=gfm', '--profile=final');
      expect(status).toBe(1);
      expect(stderr).toContain('because `strict` is set');
    },
  );

  it('places a directive that a cell prints', async ({ skip }) => {
    const cell = '```{python}\n#| output: asis\n#| echo: false\nprint(":::figure<claim=C%d>\\n:::" % 1)\n```';
    const folder = paperWith({ 'a.qmd': filtered(`---\n---\n\nSee @fig-c1.\n\n${cell}\n`) });
    const { stderr } = await quarto(folder, 'render', 'a.qmd', '--to=html');
    skip(/Jupyter is not available|Unable to locate an installed version of Python/.test(stderr));
    expect(stderr).not.toMatch(/broken-reference|argues C1|shows C1/);
    const html = pageAt(folder, 'a.html');
    expect(wordsOf(html)).toContain('See Figure 1.');
    expect(captionsOf(html)).toEqual([expect.stringMatching(/^Figure 1: The first group is heavier\./)]);
  });

  it('is installed by `quarto add`, and says how to install the program', async () => {
    const folder = folderWith({ 'a.qmd': filtered('---\n---\n') });
    expect((await quarto(folder, 'add', repository, '--no-prompt')).status).toBe(0);
    const { status, stderr } = await run('quarto', ['render', 'a.qmd', '--to=gfm'], {
      cwd: folder,
      env: { FIGLINT: path.join(folder, 'none.js') },
    });
    expect(status).toBe(1);
    expect(stderr).toContain('Give the path of dist/figlint.js');
  });
});

describeQuarto('quarto render, of a project', () => {
  const said = sentences.filter((sentence) => sentence !== '[Stub]');
  const chapter = manuscript
    .replace(/^---\ntitle: (.*)\n---/, '# $1 is large')
    .replace('map.png', '../map.png');

  it('writes a website, with a page in a folder', async () => {
    const cwd = paperWith({
      '_quarto.yml': 'project: {type: website, render: ["**/*.qmd"]}\nfilters: [figlint]\n',
      'index.qmd': '# Home\n\n:::figure<claim=C3,id=fig-c1>\n:::\n',
      'posts/gap.qmd': chapter,
    });
    await render(cwd);
    const [home, post] = [pageAt(cwd, '_site', 'index.html'), pageAt(cwd, '_site', 'posts', 'gap.html')];
    expect(missingFrom(wordsOf(post), said)).toEqual([]);
    // One id on two pages is two figures.
    const fileOf = (html) => /<img src="[^"]*(_figlint\/[^"]*)"/.exec(html)[1];
    expect(fileOf(home)).not.toBe(fileOf(post));
  });

  it('writes a book, numbered by chapter, as HTML and for print', async () => {
    const cwd = paperWith({
      '_quarto.yml':
        'project: {type: book}\nbook: {title: B, author: A, chapters: [index.qmd, parts/gap.qmd, end.qmd]}\nfilters: [figlint]\n',
      'index.qmd': '# Preface {.unnumbered}\n\nSee @fig-own.\n',
      'end.qmd': '# Still {{< claim C1 value >}}\n',
      'parts/gap.qmd': chapter,
    });
    const byChapter = said.map((sentence) => sentence.replace(/Figure (\d)/g, 'Figure 1.$1'));
    const printed = await render(cwd, '--to=html');
    expect(printed).not.toContain('error');
    expect(printed).toMatch(/end\.qmd:1:\d+: warning: Quarto drops a shortcode/);
    expect(wordsOf(pageAt(cwd, '_book', 'index.html'))).toContain('See Figure 1.3.');
    expect(missingFrom(wordsOf(pageAt(cwd, '_book', 'parts', 'gap.html')), byChapter)).toEqual([]);

    fs.writeFileSync(path.join(cwd, 'end.qmd'), '# End\n');
    await render(cwd, '--to=docx');
    const { xml, media } = openDocx(path.join(cwd, '_book', 'B.docx'));
    expect([missingFrom(wordsOf(xml), byChapter), media.length]).toEqual([[], 3]);
  });

  it('writes a manuscript project', async () => {
    const cwd = paperWith({
      '_quarto.yml':
        'project: {type: manuscript}\nfilters: [figlint]\nformat: {html: default, docx: default}\n',
      'index.qmd': manuscript,
    });
    await render(cwd);
    expect(missingFrom(wordsOf(pageAt(cwd, '_manuscript', 'index.html')))).toEqual([]);
    expect(missingFrom(wordsOf(openDocx(path.join(cwd, '_manuscript', 'index.docx')).xml))).toEqual([]);
  });
});
