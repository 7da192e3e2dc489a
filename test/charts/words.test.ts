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
    ['{diet: Rich, cage: 4}', 'For the Rich diet and cage 4,'],
    ['{cage: [1, 2]}', 'For cage 1 or 2,'],
    ['{length: 12}', 'For body length of 12 cm,'],
    ['{length: {min: 12, max: 15}}', 'For body length from 12 to 15 cm,'],
    ['{length: {max: 15}}', 'For body length up to 15 cm,'],
  ])('name the rows of `where: %s`', async (where, words) => {
    const { caption } = await figureOf(`check: {estimate: mean, of: mass, where: ${where}}`);
    expect(caption.body.slice(0, words.length)).toBe(words);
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
