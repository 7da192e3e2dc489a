import fs from 'node:fs';
import path from 'node:path';
import rehypeStringify from 'rehype-stringify';
import remarkDirective from 'remark-directive';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { VFile } from 'vfile';
import { expect, it } from 'vitest';
import { captionsOf, oddGroups, wordsOf } from '../output/paper.js';
import { figlint } from '../support/cli.js';
import { copyOf, folderWith, readText } from '../support/folder.js';
import { describePandoc, describeShared, shared } from '../support/needs.js';
import { manuscript, missingFrom, pandoc, paperFiles, prose, sentences } from './paper.js';

// The bundle, as the other hosts use, so that the three share the figures that one has drawn.
const { default: remarkFiglint } = await import('../../dist/index.js');
const remark = unified().use([remarkParse, remarkDirective, remarkFiglint, remarkRehype, rehypeStringify]);

/** The HTML of each host, and its findings as `line rule: message`. */
async function hosts(cwd, name) {
  const cli = await figlint(cwd, ['build', name, '--to=html', '--output=-', '--format=json']);
  const [file, filtered] = await Promise.all([
    remark.process(new VFile({ cwd, path: name, value: readText(cwd, name) })),
    pandoc(cwd, [name]),
  ]);
  const printed = filtered.stderr.matchAll(/^figlint: .*?:(\d+):\d+: \w+: (.*) \[(.*)\]$/gm);
  return [
    {
      html: /<article[^]*/.exec(cli.stdout)[0].replace(/<header>[^]*<\/header>/, ''),
      findings: JSON.parse(cli.stderr).messages.map(
        ({ line, rule, message }) => `${line} ${rule}: ${message}`,
      ),
    },
    {
      html: String(file),
      findings: file.messages.map(({ line, ruleId, reason }) => `${line} ${ruleId}: ${reason}`),
    },
    {
      html: filtered.stdout,
      findings: [...printed].map(([, line, message, rule]) => `${line} ${rule}: ${message}`),
    },
  ].map(({ html, findings }) => ({ html: html.replaceAll('’', "'"), findings: findings.join('\n') }));
}

describePandoc('the command line, remark and Pandoc', () => {
  const cwd = folderWith(paperFiles);
  function hostsOn(text) {
    fs.writeFileSync(path.join(cwd, 'paper.qmd'), text);
    return hosts(cwd, 'paper.qmd');
  }

  describeShared('on the penguins paper', () => {
    it('give the same words, captions and numbers', async () => {
      const [cli, ...others] = await hosts(copyOf(shared('penguins')), 'manuscript.qmd');
      const spaced = (html) => wordsOf(html.replaceAll('<figcaption', ' $&').replaceAll('<br />', ' '));
      expect(captionsOf(cli.html)).toHaveLength(5);
      for (const { html } of others) expect(spaced(html)).toBe(spaced(cli.html));
      const numbers = [
        '37% (95% CI 34% to 41%)',
        '49.7 g/mm (95% CI 46.7 to 52.7',
        '30 g (95% CI −90 to 150',
      ];
      expect(missingFrom(wordsOf(cli.html), numbers)).toEqual([]);
    });
  });

  it('number ordinary figures and directives alike, and keep text from data as text', async () => {
    const all = await hostsOn(manuscript);
    for (const { html } of all) {
      expect(missingFrom(wordsOf(html), sentences.slice(1))).toEqual([]);
      expect(captionsOf(html)).toEqual(captionsOf(all[0].html));
      for (const group of oddGroups) expect(captionsOf(html)[1]).toContain(group);
    }
  });

  it('leave colons in prose', async () => {
    for (const { html } of await hostsOn(prose)) expect(wordsOf(html)).toBe(prose);
  });

  it('keep each panel with its letter when two are swapped', async () => {
    for (const { html } of await hostsOn(':::figure<claim=C1,C3>\n:::\n\n:::figure<claim=C3,C1>\n:::\n')) {
      const [first, swapped] = captionsOf(html);
      expect(first).toMatch(/\ba\W .* is 10\.0 .*\bb\W .* is −10\.0 /i);
      expect(swapped).toMatch(/\ba\W .* is −10\.0 .*\bb\W .* is 10\.0 /i);
      expect(html).toMatch(/id="fig-c1-c3"[^]*id="fig-c3-c1"/);
    }
  });

  it('agree on where a callout ends that holds a directive', async () => {
    const text =
      '::: {.callout-note}\nAs @fig-c2 will.\n\n:::figure<claim=C2>\n:::\n\nInside.\n:::\n\nOutside.\n';
    for (const { html } of await hostsOn(text)) {
      expect(html).toMatch(/callout-note[^]*<\/figure>\s*<p>Inside\.<\/p>\s*<\/div>\s*<p>Outside\./);
    }
  });

  it.each([
    ['a width with no unit', ':::figure<claim=C1,width=640>\n:::', /^3 .*640.*(unit|mm)/m],
    ['one id twice', ':::figure<claim=C2>\n:::\n\n:::figure<claim=c2>\n:::', /^6 duplicate-label: .*\b3\b/m],
    ['a typed id', ':::figure<claim=C2>\n:::\n\n![A](map.png){#fig-c2}', /^6 duplicate-label: .*\b3\b/m],
    ['a reference to nothing', '@fig-c9\n\n:::figure<claim=C2>\n:::', /^3 broken-reference: .*fig-c2/m],
    ['an unknown claim', ':::figure<claim=C9>\n:::', /^3 unknown-claim/m],
    ['spaces in the opener', ':::figure<claim = C2>\n:::', /^3 directive-syntax/m],
    ['no closing bracket', ':::figure<claim=C2\n:::', /^3 directive-syntax/m],
    ['no closing fence', ':::figure<claim=C2>', /^3 directive-syntax/m],
  ])('report %s, and lose no text', async (_, fault, finding) => {
    for (const { html, findings } of await hostsOn(
      `Before.\n\n${fault}\n\nAfter *it*.\n\n# Next\n\nLast.\n`,
    )) {
      expect(findings).toMatch(finding);
      expect(html).toMatch(/^[^]*<p>Before\.[^]*<p>After <em>it<\/em>\.<\/p>[^]*Next<\/h1>\s*<p>Last\./);
    }
  });
});
