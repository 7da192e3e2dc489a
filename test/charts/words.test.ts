import { describe, expect, it } from 'vitest';
import { comparison, difference, paperOf } from './support.js';

const statement = 'Rich food adds {{value}}';
const figureOf = async (yaml, options) => (await paperOf([yaml], { statement, ...options })).figures[0];
const expecting = (bound) => `check: {estimate: difference, ${comparison}, expect: above ${bound}}`;

describe("a figure's words", () => {
  it('open with the claim in bold', async () => {
    expect((await figureOf(expecting(0))).caption.markdown).toMatch(
      /^\*\*Rich food adds 10 g\.\*\* The difference/,
    );
  });

  it.each([
    [50, 'Contradicted'],
    [8, 'Inconclusive'],
  ])('mark a claim that the data do not bear out, and keep it out of the alt text', async (bound, mark) => {
    const { caption, alt } = await figureOf(expecting(bound));
    expect(caption.markdown.startsWith(`**\\[${mark}:`)).toBe(true);
    expect(alt).not.toContain('adds');
  });

  it('describe nothing while the data are missing', async () => {
    const { caption, placeholder } = await figureOf('figure: {data: later.csv, spec: Must show both diets}', {
      statement: 'Food matters',
    });
    expect(caption.body).toBe('');
    expect(placeholder).toEqual({ title: '[Figure pending]', text: 'Food matters. Must show both diets.' });
  });

  it("take the author's alt text and note", async () => {
    const { caption, alt } = await figureOf(
      `${difference}\nfigure: {alt: 'A gap of {{value}}.', note: Weighed at dawn}`,
    );
    expect(alt).toBe('A gap of 10 g.');
    expect(caption.body).toContain('Weighed at dawn. Points,');
  });

  it('give each panel of a plate its own alt text', async () => {
    const { alt } = await figureOf(
      'figure: {x: diet, y: mass, panels: [{type: box, alt: Two boxes}, {type: violin}]}',
      { statement: 'Food matters' },
    );
    expect(alt).toBe(
      'Panel a: Two boxes. Panel b: Violin plot of body mass for Lean and Rich. Food matters.',
    );
  });

  it.each([
    ['{sex: M}', 'For males,'],
    ['{sex: M, diet: Rich}', 'For males, the mean body mass (diet: Rich) is'],
    ['{diet: Rich, cage: 4}', 'The mean body mass (diet: Rich; cage: 4) is'],
    ['{cage: [1, 2]}', 'The mean body mass (cage: 1 or 2) is'],
    ['{length: 12}', 'The mean body mass (body length: 12 cm) is'],
    ['{length: {min: 12, max: 15}}', 'The mean body mass (body length: 12 to 15 cm) is'],
    ['{length: {max: 15}}', 'The mean body mass (body length: up to 15 cm) is'],
  ])('name the rows of `where: %s`', async (where, words) => {
    const { caption } = await figureOf(`check: {estimate: mean, of: mass, where: ${where}}`);
    expect(caption.body.slice(0, words.length)).toBe(words);
  });

  describe('on time', () => {
    const options = {
      csv: 't,age,year,species,v\n0,1,2008,Gentoo,1\n0,2,2008,Gentoo,2\n14,2,2009,Gentoo,4\n14,3,2009,Gentoo,7\n',
      files: {
        'figure_inputs/t.schema.yml': 'columns: [{name: t, label: Time, unit: day}, {name: age, unit: year}]',
      },
    };
    it.each([
      ['mean, where: {t: 14}', 'At day 14, the mean v is'],
      ['mean, where: {t: 14, species: Gentoo}', 'For Gentoo at day 14, the mean v is'],
      ['mean, where: {year: {min: 2009}}', 'For 2009 and later, the mean v is'],
      ['mean, where: {age: 2}', 'The mean v (age: 2 years) is'],
      ['difference, by: t, groups: [14, 0]', 'The difference in mean v, day 14 minus day 0, is'],
    ])('read well for %s', async (check, words) => {
      const { caption } = await figureOf(`check: {of: v, estimate: ${check}}`, options);
      expect(caption.body.slice(0, words.length)).toBe(words);
    });
  });

  it.each([
    ['Wilting point', 'Plots pass the wilting point', 'wilting point'],
    ['Wilting point', 'Plots dry out', '“Wilting point”'],
    ['Winkler model', 'The Winkler model holds', '“Winkler model”'],
    ['Smith et al. 2019', 'Plots dry out', 'Smith et al. 2019'],
  ])('name the baseline %s under “%s”', async (label, claim, words) => {
    const yaml = `${difference}\nfigure: {baselines: [{kind: prior, value: 25, label: ${label}}]}`;
    expect((await figureOf(yaml, { statement: claim })).caption.body).toContain(`line, ${words} (25 g).`);
  });

  it('count rows that belong to no group as left out, by the check and by the figure', async () => {
    const csv = 'diet,sex,mass\nLean,F,1\nLean,F,2\nLean,M,2\nRich,F,4\nRich,F,6\n,F,3\n,M,3\nThin,F,\n';
    const { caption } = await figureOf(`${difference}\nfigure: {color: diet, where: {sex: F}}`, { csv });
    expect(caption.body).toContain('n = 2 (Rich) and 3 (Lean); 2 rows with missing values were left out.');
    expect(caption.body).toContain(
      'In the figure, n = 2 in each group; 1 row with a missing value was left out.',
    );
  });

  it('say that other groups are not drawn, where the spec names their column', async () => {
    const check = 'check: {estimate: difference, of: mass, by: cage, groups: [1, 2]}';
    const bodyOf = async (keys) => (await figureOf(`${check}\nfigure: {type: box, ${keys}}`)).caption.body;
    expect(await bodyOf('x: cage')).toContain('Only the two groups compared are drawn.');
    expect(await bodyOf('x: cage, where: {cage: [1, 2, 3]}')).not.toContain('two groups');
  });

  it('do not say that a row with no partner lacks a value', async () => {
    const csv = 'diet,id,mass\nLean,1,1\nLean,2,2\nLean,3,2\nRich,1,4\nRich,2,6\n';
    const { caption } = await figureOf(`check: {estimate: difference, ${comparison}, paired: id}`, { csv });
    expect(caption.body).toContain('n = 2 pairs; 1 row in no complete pair was left out.');
  });

  it('do not call the means of units observations', async () => {
    const { alt } = await figureOf(`check: {estimate: difference, ${comparison}, per: cage}`);
    expect(alt).toContain('showing one point for each cage');
  });

  it('do not blame the data for a mistake in the YAML', async () => {
    const { caption, stubs } = await figureOf('figure: {colour-by: diet}', { statement: 'Food matters' });
    expect(caption.mark).toContain('Untested: the YAML of this claim has a mistake.');
    expect(stubs[0].markdown).not.toContain('do not settle');
  });

  it('open no sentence with a figure', async () => {
    const { caption } = await figureOf('figure: {type: line, x: cage, y: mass}', {
      statement: 'Cages differ',
    });
    expect(caption.body).toMatch(/\. One row with a missing value was left out\.$/);
  });
});

describe('a stub', () => {
  it('runs from what was measured to what it means, with live numbers for the source', async () => {
    const [stub] = (await figureOf(`${expecting(0)}\nmeans: Diet must be controlled`)).stubs;
    expect(stub.markdown).toBe(
      '**\\[Stub\\]** We compared body mass between Rich and Lean. Rich food adds 10 g (95% CI 4 to 15 g; @fig-c1). Diet must be controlled.',
    );
    expect(stub.live).toContain('adds {{< claim C1 value >}} ({{< claim C1 interval >}}; @fig-c1)');
  });

  it('gives the result where the statement has no number', async () => {
    const [stub] = (await figureOf(expecting(0), { statement: 'Food matters' })).stubs;
    expect(stub.markdown).toContain(
      'Food matters (@fig-c1): the difference in mean body mass, Rich minus Lean, is 10 g (95% CI 4 to 15 g).',
    );
    expect(stub.live).toContain('is {{< claim C1 >}}.');
  });

  it('does not assert a contradicted claim, or what it would mean', async () => {
    const [stub] = (await figureOf(`${expecting(50)}\nmeans: Diet must be controlled`)).stubs;
    expect(stub.markdown).toContain('The data contradict the claim');
    expect(stub.markdown).not.toContain('controlled');
  });
});
