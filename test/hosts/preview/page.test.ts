import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { startPreview } from '../../../src/hosts/preview/server.js';
import { oddGroups } from '../../output/paper.js';
import { folderWith, readText } from '../../support/folder.js';
import { manuscript, missingFrom, paperFiles, sentences } from '../paper.js';
import { openBrowser } from './browser.js';

const filler = Array.from({ length: 30 }, (_, index) => `Filler ${index} stands here.`).join('\n\n');
const claims = 'planning/results_claims.md';
const cwd = folderWith({
  ...paperFiles,
  'paper.qmd': `${manuscript}\n{{< include _part.qmd >}}\n\n${filler}\n`,
  '_part.qmd': 'An included sentence.\n',
});
let [browser, page, preview] = [];
const troubles = [];

beforeAll(async () => {
  [browser, preview] = await Promise.all([openBrowser(), startPreview('paper.qmd', { cwd, port: 0 })]);
  await preview.ready;
  page = await browser.newPage();
  page.on('pageerror', ({ message }) => troubles.push(message));
  page.on(
    'request',
    (request) => /^(http:\/\/127|data:|blob:)/.test(request.url()) || troubles.push(request.url()),
  );
  page.on('console', (line) => /Content Security Policy/.test(line.text()) && troubles.push(line.text()));
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(preview.url);
  // A reload would lose this.
  await page.evaluate('window.loaded = "once"');
});
afterEach(() => expect(troubles.splice(0)).toEqual([]));
afterAll(() => Promise.all([browser?.close(), preview?.close()]));

const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 25 });
const textsOf = (selector) =>
  page.$$eval(selector, (all) =>
    all.filter((each) => each.checkVisibility()).map((each) => each.innerText.replace(/\s+/g, ' ').trim()),
  );
const textOf = async (selector = 'main') => (await textsOf(selector)).join(' ');
const boxOf = (selector) => page.$eval(selector, (each) => each.getBoundingClientRect().toJSON());
const pictureOf = (id) => page.$eval(`#${id} img`, (image) => image.src).catch(() => undefined);

async function open(view) {
  await page.click(`nav [data-view="${view}"]`);
  await page.waitForSelector(`main[data-view="${view}"]`);
  await page.$$eval('main img', (images) => Promise.all(images.map((image) => image.decode())));
}

/** Saves as many editors do, by renaming. */
function save(name, text) {
  fs.writeFileSync(path.join(cwd, '.draft'), text);
  fs.renameSync(path.join(cwd, '.draft'), path.join(cwd, name));
}
const edit = (name, from, to) => save(name, readText(cwd, name).replace(from, to));

describe('the views', () => {
  it('Paper: the resolved manuscript, with maths, and each finding beside its place', async () => {
    await open('paper');
    expect(missingFrom(await textOf(), [...sentences, 'An included sentence.'])).toEqual([]);
    expect(await page.$eval('math', (formula) => formula.textContent)).toBe('d=10.0');
    expect(await textOf('#fig-c2 + .fl-findings')).toMatch(
      /data-missing.*chicks\.csv.*results_claims\.md:13/,
    );
    const [figure, finding] = [await boxOf('#fig-c2'), await boxOf('#fig-c2 + .fl-findings')];
    expect(finding.left).toBeGreaterThan(figure.right);
    expect(Math.abs(finding.top - figure.top)).toBeLessThan(20);
  });

  it('Argument: verdicts in words, and each interval to scale against what is expected', async () => {
    await open('argument');
    expect(await textOf('.fl-thesis')).toContain('Mass tells the groups apart.');
    expect(await textsOf('.fl-claim .fl-badge')).toEqual(['supported', 'pending', 'supported']);
    for (const [id, sign] of [
      ['C1', 1],
      ['C3', -1],
    ] as const) {
      const [zone, span] = [await boxOf(`[data-item=${id}] rect`), await boxOf(`[data-item=${id}] .fl-span`)];
      // The expected range starts at 0, and the interval runs from 7.77 to 12.23 away from it.
      const zero = sign > 0 ? zone.left : zone.right;
      const [near, far] = [span.left, span.right].map((end) => (end - zero) * sign).sort((a, b) => a - b);
      expect(near / far).toBeCloseTo(7.766 / 12.234, 1);
    }
  });

  it('Argument: choosing a claim shows its chain', async () => {
    expect(await textOf('.fl-chain')).toBe('');
    await page.focus('[data-item=C1] .fl-claim');
    await page.keyboard.press('Enter');
    const chain = await textOf('.fl-chain');
    expect(chain).toMatch(
      /Mass tells.*is heavier.*birds\.csv 8 rows.*is 10\.0.*above 0.*Figure 2: .*The gap is 10\.0/,
    );
    for (const group of oddGroups) expect(chain).toContain(group);
    await page.click('[data-item=C1] .fl-chain dl > :last-child a.fl-place');
    await eventually(() => page.evaluate('document.activeElement.innerText')).toMatch(/^The gap is 10\.0/);
  });

  it('Paragraphs only: the prose with no figure, and a gap where a claim is not argued', async () => {
    await open('paragraphs');
    expect(await textOf()).toMatch(/Mass tells the groups apart.*The gap is 10\.0.*\(Figure 2\)/);
    expect(await textOf()).not.toContain('Figure 2:');
    expect(await textOf('.fl-is-gap')).toMatch(
      /No paragraph argues this claim The second group is lighter.*claim-not-argued/i,
    );
    expect(await page.$$('main img')).toEqual([]);
  });

  it('Captions only: the captions with no prose', async () => {
    await open('captions');
    const captions = await textsOf('.fl-entry > div > p:first-child');
    expect(captions.map((caption) => caption.slice(0, 19))).toEqual([
      'Figure 1: The sites',
      'Figure 2: The first',
      'Figure 3: The secon',
      'Figure 4: [Pending:',
    ]);
    expect(await textOf()).not.toContain('Chicks come later');
  });

  it('Gallery: printed sizes, claims, findings, and downloads that are made when asked for', async () => {
    await open('gallery');
    expect((await boxOf('[data-item=fig-own] img')).width).toBeCloseTo((70 * 96) / 25.4, 0);
    expect(await textOf('[data-item=fig-own]')).toMatch(/70 × .*C3: The second group is lighter.*Figure 3: /);
    expect(await textOf('[data-item=fig-c2]')).toMatch(/\[Figure pending\].*data-missing/);
    expect(fs.readdirSync(path.join(cwd, '_figlint')).filter((name) => /\.(pdf|png)$/.test(name))).toEqual(
      [],
    );
    const links = await page.$$eval('[data-item=fig-own] [download]', (all) => all.map(({ href }) => href));
    const files = await Promise.all(
      links.map(async (link) => Buffer.from(await (await fetch(link)).arrayBuffer())),
    );
    expect(files.map((file) => /<svg|%PDF|PNG/.exec(file.toString('latin1', 0, 200))?.[0])).toEqual([
      '<svg',
      '%PDF',
      'PNG',
    ]);
  });

  it('Gallery: greyscale and colour blindness', async () => {
    await page.$eval('[data-item=fig-own] .fl-sheet', (sheet) => (sheet.style.background = 'red'));
    await page.$eval('[data-item=fig-own] img', (image) => (image.style.opacity = '0'));
    // What Machado's matrices make of pure red, and its luminance, in sRGB.
    const seen = {
      grey: [127, 127, 127],
      deuteranopia: [163, 144, 0],
      protanopia: [109, 95, 0],
      color: [255, 0, 0],
    };
    for (const [vision, expected] of Object.entries(seen)) {
      await page.click(`[name=vision][value=${vision}]`);
      const shot = await (await page.$('[data-item=fig-own] .fl-sheet')).screenshot();
      const pixel = await sharp(shot).extract({ left: 50, top: 100, width: 1, height: 1 }).raw().toBuffer();
      expected.forEach((channel, index) => expect(Math.abs(pixel[index] - channel)).toBeLessThan(4));
    }
  });

  it('Gallery: an interactive chart, which answers the pointer and zooms', async () => {
    await page.click('[name=drawing][value=live]');
    await (await page.waitForSelector('[data-item=fig-c1] .fl-live .point')).hover();
    await eventually(() =>
      page.$eval('[data-item=fig-c1] .hoverlayer', (layer) => layer.textContent),
    ).toMatch(/^Mass: \d+$/);
    const { x, y, width, height } = await boxOf('[data-item=fig-c1] .nsewdrag');
    const notes = () =>
      page.$$eval('[data-item=fig-c1] .annotation', (all) => all.map((each) => each.textContent));
    const drawn = await notes();
    await page.mouse.move(x + 10, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
    await page.mouse.up();
    // The scale of the difference is drawn for the whole range, and would now mislead.
    await eventually(notes).toEqual(['Mass']);
    await sleep(400);
    await page.mouse.click(x + 20, y + 20, { count: 2, delay: 20 });
    await eventually(notes).toEqual(drawn);
    await page.click('[name=drawing][value=still]');
    expect(await page.$$('.fl-live')).toEqual([]);
  });

  it('works by keyboard', async () => {
    await page.keyboard.press('1');
    await page.waitForSelector('main[data-view=paper]');
    const warnings = await textsOf('.fl-finding');
    await page.evaluate('scrollTo(0, 0)');
    for (const key of 'nnp') await page.keyboard.press(key);
    expect(await textsOf(':focus')).toEqual([warnings[0]]);
    await page.keyboard.press('a');
    expect((await textsOf('.fl-finding')).length).toBeGreaterThan(warnings.length);
    await page.keyboard.press('a');
  });

  it('fits a narrow window, in the dark', async () => {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await page.setViewport({ width: 380, height: 700 });
    for (const view of ['argument', 'paragraphs', 'captions', 'gallery', 'paper']) {
      await open(view);
      expect(await page.evaluate('document.documentElement.scrollWidth'), view).toBeLessThanOrEqual(380);
    }
    expect(await page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe('rgb(23, 25, 28)');
    await open('argument');
    const indentOfLongKey = await page.$eval('.fl-expected', (key) => {
      key.textContent = 'Expected between 1,000 and 2,000 grams per millimetre of flipper length';
      const words = key.ownerDocument.createRange();
      words.selectNodeContents(key);
      return words.getBoundingClientRect().left - key.getBoundingClientRect().left;
    });
    expect(indentOfLongKey, 'the swatch stays beside its words').toBeGreaterThan(10);
    await open('paper');
    await page.setViewport({ width: 1280, height: 800 });
  });
});

describe('a saved edit', () => {
  beforeAll(() => open('paper'));

  it('of the manuscript keeps the place that was being read, and redraws nothing', async () => {
    const reading = await page.waitForSelector('::-p-text(Filler 10 stands)');
    await reading.evaluate((paragraph) => paragraph.scrollIntoView());
    const [before, picture] = [await reading.boundingBox(), await pictureOf('fig-c1')];
    edit('paper.qmd', 'We diluted', 'A new opening.\n\nAnd more.\n\nWe diluted');
    await eventually(textOf).toContain('A new opening. And more.');
    expect((await reading.boundingBox()).y).toBeCloseTo(before.y, -0.5);
    expect(await pictureOf('fig-c1')).toBe(picture);
  });

  it('of an include, and of one that did not exist', async () => {
    fs.writeFileSync(path.join(cwd, '_part.qmd'), 'Rewritten.\n\n{{< include parts/_new.qmd >}}\n');
    await eventually(textOf).toContain('Rewritten.');
    fs.mkdirSync(path.join(cwd, 'parts'));
    save('parts/_new.qmd', 'Brand new.\n');
    await eventually(textOf).toContain('Brand new.');
  });

  it('of the claim map, and a new claims file', async () => {
    edit(claims, 'first group is heavier', 'first group weighs more');
    await eventually(() => textOf('#fig-c1')).toContain('The first group weighs more.');
    save('planning/methods_claims.md', '## M1: The scales were true\n');
    await open('argument');
    await eventually(textOf).toContain('The scales were true');
    await open('paper');
  });

  it("of one figure's spec redraws that figure alone", async () => {
    const written = () => fs.statSync(path.join(cwd, '_figlint', 'fig-c1.svg')).mtimeMs;
    const [time, picture] = [written(), await pictureOf('fig-own')];
    edit('paper.qmd', 'width: 70mm', 'width: 80mm');
    await eventually(() => pictureOf('fig-own')).not.toBe(picture);
    expect(written()).toBe(time);
  });

  it('of the data changes the figure, the numbers and the verdict', async () => {
    const picture = await pictureOf('fig-c1');
    edit('figure_inputs/birds.csv', /,1([1-4])$/gm, ',-1$1');
    await eventually(textOf).toContain('The gap is −15.0');
    expect(await pictureOf('fig-c1')).not.toBe(picture);
    expect(await textOf('#fig-c1 + .fl-findings')).toContain('claim-contradicted');
    edit('figure_inputs/birds.csv', /,-/g, ',');
    await eventually(textOf).toContain('The gap is 10.0');
  });

  it('of a table that was missing, of a schema and of an image', async () => {
    save('figure_inputs/chicks.csv', 'mass\n1\n2\n3\n');
    await eventually(() => pictureOf('fig-c2')).toBeDefined();
    save('figure_inputs/birds.schema.yml', 'columns:\n  mass: {unit: kg}\n');
    await eventually(textOf).toContain('The gap is 10.0 kg');
    const picture = await pictureOf('fig-map');
    save('map.png', await sharp(paperFiles['map.png']).resize(9).toBuffer());
    await eventually(() => pictureOf('fig-map')).not.toBe(picture);
  });

  it('of a bibliography', async () => {
    save('refs.bib', '@book{a, author = {Ode, M.}, year = 2001}\n');
    edit('paper.qmd', 'title:', "bibliography: refs.bib\nnocite: '@a'\ntitle:");
    await eventually(textOf).toContain('Ode, M. 2001.');
    edit('refs.bib', '2001', '2002');
    await eventually(textOf).toContain('Ode, M. 2002.');
    edit('paper.qmd', /^(bibliography|nocite):.*\n/gm, '');
    await eventually(textOf).not.toContain('Ode, M.');
  });

  it('of the settings', async () => {
    save('_quarto.yml', 'figlint: {journal: science}\n');
    await open('gallery');
    await eventually(textOf).toContain('Journal preset: Science');
    await open('paper');
  });

  it.each([
    [claims, 'expect: above 0}', 'expect: [above', /results_claims\.md:\d/],
    ['_quarto.yml', 'science}', 'sci', /_quarto\.yml:\d/],
    ['paper.qmd', 'title:', 'figlint: {journal: natur}\ntitle:', /paper\.qmd:2 .*nature/],
    ['paper.qmd', 'title: ', 'title: "', /paper\.qmd:\d/],
    ['figure_inputs/birds.csv', /,3\n/, ',"3\n', /birds\.csv/],
  ])('that is half typed in %s shows its error over the last good page', async (name, from, to, error) => {
    const [text, good] = [readText(cwd, name), await textOf()];
    edit(name, from, to);
    await eventually(() => textOf('.fl-faults')).toMatch(error);
    expect(await textOf()).toBe(good);
    save(name, text);
    await eventually(() => textOf('.fl-faults')).toBe('');
  });

  it('of another file shows the paper as it stands, error and all', async () => {
    const text = readText(cwd, claims);
    edit(claims, 'expect: above 0}', 'expect: [above');
    await eventually(() => textOf('.fl-faults')).not.toBe('');
    edit('paper.qmd', 'And more.', 'I write on.');
    await eventually(textOf).toMatch(/I write on\..*claim-syntax/);
    save(claims, text);
    await eventually(textOf).not.toContain('claim-syntax');
  });

  it('follows a manuscript that goes and comes back, and a restart, with no reload', async () => {
    const text = readText(cwd, 'paper.qmd');
    fs.rmSync(path.join(cwd, 'paper.qmd'));
    await eventually(() => textOf('.fl-faults')).toContain('There is no file');
    save('paper.qmd', text);
    await eventually(() => textOf('.fl-faults')).toBe('');

    await preview.close();
    await eventually(() => textOf('.fl-connection')).toBe('Not connected');
    edit('paper.qmd', 'I write on.', 'Written meanwhile.');
    preview = await startPreview('paper.qmd', { cwd, port: Number(new URL(preview.url).port) });
    await eventually(textOf).toContain('Written meanwhile.');
    expect(await page.evaluate('window.loaded')).toBe('once');
  });
});
