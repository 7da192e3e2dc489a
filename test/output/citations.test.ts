import { describe, expect, it } from 'vitest';
import { renderBody } from '../../src/output/html.js';
import { built, wordsOf } from './paper.js';

const bib = String.raw`
@article{ruiz14, author = {Ru{\'i}z, Ana and van der Berg, Jo and Li, Wei}, title = {Mass of \textit{Pygoscelis} at p < 0.05},
  journal = {Polar Notes}, year = 2014, volume = 9, number = {3}, pages = {10--19}, doi = {10.1000/x}}
@book{bay:a, author = {{Bay Survey}}, title = {Counts}, publisher = {Bay Press}, year = {2020}}
@book{bay:b, author = {{Bay Survey}}, title = {More counts}, year = {2020}}
@misc{pair, author = {Ito, K. and Ode, M.}, title = {Undated}}
@misc{many, author = {Ito, K. and others}, title = {Many}, year = 1999}
`;

const pageOf = async (text, files: object = { 'refs.bib': bib }, front = 'bibliography: refs.bib') =>
  (await renderBody(await built(`---\n${front}\n---\n\n${text}\n`, files))).body;

describe('citations', () => {
  it.each([
    ['[@ruiz14]', '(Ruíz et al. 2014)'],
    ['@ruiz14 says', 'Ruíz et al. (2014) says'],
    ['[see *also* @ruiz14, p. 3; @pair]', '(see also Ruíz et al. 2014, p. 3; Ito and Ode n.d.)'],
    ['[-@ruiz14]', '(2014)'],
    ['[@many]', '(Ito et al. 1999)'],
    ['[@bay:a; @bay:b]', '(Bay Survey 2020a; Bay Survey 2020b)'],
    ['[@bay:b]', '(Bay Survey 2020)'],
    ['[@ruiz14; @absent]', '(Ruíz et al. 2014; @absent)'],
    ['[as in @ruiz14; not so]', '[as in Ruíz et al. (2014); not so]'],
    ['[@absent] a@ruiz14', '[@absent] a@ruiz14'],
  ])('prints %s', async (typed, printed) => {
    expect(wordsOf(await pageOf(`A ${typed} z.`))).toContain(`A ${printed} z.`);
  });

  it('lists only the works cited, in order, and links to each', async () => {
    const page = await pageOf('One [@ruiz14].^[Two @bay:a.]');
    expect(wordsOf(page)).toContain(
      'References Bay Survey. 2020. Counts. Bay Press. Ruíz, Ana, Jo van der Berg and Wei Li. 2014. ' +
        'Mass of Pygoscelis at p < 0.05. Polar Notes 9 (3): 10–19. https://doi.org/10.1000/x Notes',
    );
    expect(page).toMatch(/href="#ref-ruiz14"[^]*id="ref-ruiz14".*<i>Pygoscelis<\/i>/);
  });

  it('puts the list where the author made room for it', async () => {
    const words = wordsOf(await pageOf('@many\n\n# Works\n\n::: {#refs}\n:::\n\n# Appendix'));
    expect(words).toBe('Ito et al. (1999) Works Ito, K. et al. 1999. Many. Appendix');
  });

  it.each([
    ['r.json', '[{"id":"k","author":[{"family":"Ode"}],"title":"T","issued":{"date-parts":[[2001,5]]}}]'],
    ['r.yml', '---\nreferences:\n- {id: k, author: [{family: Ode}], title: T, issued: 2001-05}\n---\n'],
  ])('reads %s, and obeys nocite', async (name, text) => {
    const page = await pageOf('Text.', { [name]: text }, `bibliography: [${name}]\nnocite: '@*'`);
    expect(wordsOf(page)).toBe('Text. References Ode. 2001. T.');
  });

  it('says that a bibliography is missing', async () => {
    expect(wordsOf(await pageOf('So [@a].', {}))).toBe(
      '[Bibliography] Cannot read refs.bib: it does not exist. So [@a].',
    );
  });

  it('names a broken entry, and reads those around it', async () => {
    const last = '@book{z,\n% a note\nauthor = who, year = 2001}';
    const files = { 'refs.bib': `@string{who = "Ode"}\n${bib}@article{cut, title = {\n${last}\n` };
    const words = wordsOf(await pageOf('So [@many; @cut; @z].', files));
    expect(words).toContain('[Bibliography] Cannot read refs.bib at cut.');
    expect(words).toContain('So (Ito et al. 1999; @cut; Ode 2001).');
  });
});

it('shows front matter whose YAML is broken, with the mistake', async () => {
  const words = wordsOf(await pageOf('Text.', {}, 'title: Penguins: a study\nauthor: Ode'));
  expect(words).toMatch(/^\[Front matter as typed\] paper\.qmd:2: This YAML cannot be read\./);
  expect(words).toContain('title: Penguins: a study');
});
