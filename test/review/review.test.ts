import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { readText } from '../support/folder.js';
import { edit, plantsClaims, plantsPaper, snapshotOf } from '../support/plants.js';
import { command } from '../support/terminal.js';
import { judgement, modelServer, reading } from './server.js';

const key = 'sk-test-0123456789';
const map = 'planning/results_claims.md';

/** A paper and a model. `answers` holds a reply, or a function for one, for each kind of question. */
async function setUp(answers, files = {}) {
  const folder = plantsPaper(files);
  const { url, requests } = await modelServer((request, response) => {
    const answer = { read: reading(5), judge: judgement(true), ...answers }[request.kind];
    const earlier = requests.filter(({ kind }) => kind === request.kind).length - 1;
    return typeof answer === 'function' ? answer(earlier, response) : answer;
  });
  const env = { FIGLINT_MODEL_URL: url, FIGLINT_MODEL: 'm', FIGLINT_MODEL_KEY: key };
  return { folder, url, requests, run: (...args) => command(folder, args, env) };
}

describe('figlint review', () => {
  it('shows a naive reader the picture at 800 px and nothing else', async () => {
    const { run, requests, url, folder } = await setUp({});
    const { status, stdout, stderr } = await run('review');
    expect([status, requests.map(({ kind }) => kind)]).toEqual([0, ['read', 'judge']]);
    expect(stderr).toContain(url);
    expect(stdout).toContain('fig-c1  pass  clarity 5 of 5');

    const [read, judge] = requests;
    expect(await sharp(read.image).metadata()).toMatchObject({ format: 'png', width: 800 });
    expect(read.image.toString('latin1')).not.toMatch(/[tiz][ET]Xt/);
    expect(read.body.messages).toHaveLength(2);
    expect(read.raw.replace(/base64,[^"]*/, '')).not.toMatch(/plants|taller|C1|height/i);
    expect(JSON.parse(judge.text)).toEqual({
      claim: 'Fed plants are 4.0 cm taller than control plants.',
      takeaway: 'Fed plants grow taller.',
    });
    expect(stdout + stderr + JSON.stringify(snapshotOf(folder))).not.toContain(key);

    expect((await run('review')).stdout).toBe(stdout);
    expect(requests).toHaveLength(2);
  });

  it.each([
    [3, true, 1],
    [5, false, 1],
    [4, true, 0],
  ])('with clarity %i and a match of %s exits %i', async (clarity, matches, status) => {
    const { run } = await setUp({ read: reading(clarity), judge: judgement(matches) });
    const result = await run('review', '--format', 'json');
    expect(result.status).toBe(status);
    expect(JSON.parse(result.stdout)).toMatchObject({
      version: 1,
      figures: [{ id: 'fig-c1', passed: status === 0 }],
    });
  });

  it('sends nothing on a dry run, or for a claim that the data contradict', async () => {
    const { run, requests, folder } = await setUp({});
    expect((await run('review', '--dry-run')).stderr).toContain('1 picture, 800 px wide');
    edit(folder, map, 'above 0', 'below 0');
    expect(await run('review')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('C1 is contradicted'),
    });
    expect(requests).toEqual([]);
  });

  it('shows a better spec as a diff, and writes it only when told to', async () => {
    const { run, folder } = await setUp({
      read: (earlier) => reading(earlier === 0 ? 2 : 5),
      propose: { spec: { type: 'box' }, reason: 'Plainer.' },
    });
    expect(await run('review', '--refine')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('+  type: box'),
    });
    expect(readText(folder, map)).toBe(plantsClaims);
    expect((await run('review', '--refine', '--write')).status).toBe(0);
    expect(readText(folder, map)).toBe(plantsClaims.replace('above 0\n', 'above 0\nfigure:\n  type: box\n'));
  });

  it('stops after three rounds that bring nothing', async () => {
    const specs = [{ y: 'no_such_column' }, { type: 'violin' }, { type: 'box' }];
    const { run, requests, folder } = await setUp({
      read: reading(2),
      propose: (earlier) => ({ spec: specs[earlier], reason: 'Try this.' }),
    });
    const { status, stdout } = await run('review', '--refine', '--write');
    expect([status, requests.filter(({ kind }) => kind === 'propose').length]).toEqual([1, 3]);
    expect(stdout).toMatch(/Refused: .*no_such_column/);
    expect(readText(folder, map)).toBe(plantsClaims);
  });

  it.each([{ where: { treatment: 'fed' } }, { data: 'other.csv' }, { plotly: { data: [] } }, { check: 'x' }])(
    'never takes %j from a model',
    async (spec) => {
      const { run, folder } = await setUp({ read: reading(2), propose: { spec, reason: 'Trust me.' } });
      expect((await run('review', '--refine', '--write')).status).toBe(2);
      expect(readText(folder, map)).toBe(plantsClaims);
    },
  );

  it('has each pass read without the other', async () => {
    const gaps = [{ number: 1, problem: 'No mechanism is given.' }];
    const { run, requests } = await setUp({ pass: { argument: 'Food helps.', gaps } });
    const { status, stdout } = await run('review', '--passes');
    const [paragraphs, captions] = requests.map(({ text }) => text);
    expect([status, requests.length]).toEqual([0, 2]);
    expect(paragraphs).toContain('We compared the two treatments. Fed plants were taller by 4.0 cm');
    expect(paragraphs).not.toContain('than control plants');
    expect(captions).toContain('than control plants');
    expect(captions).not.toContain('We compared');
    expect(stdout).toContain('manuscript.qmd:3:1: No mechanism is given.');
  });
});

describe('figlint new --intent', () => {
  const args = ['new', 'C2', '--data', 'plants.csv', '--intent', 'Show the spread'];

  it('sends the columns and no cell, retries a draft that cannot be drawn, and writes only when told to', async () => {
    const specs = [{ type: 'violin', y: 'hieght' }, { type: 'violin' }];
    const { run, requests, folder } = await setUp({
      propose: (earlier) => ({ spec: specs[earlier], reason: 'So.' }),
    });
    const shown = await run(...args);
    expect(shown.stdout).toContain('+  type: violin');
    expect(shown.stderr).toContain('Sending to `m`');
    expect(readText(folder, map)).toBe(plantsClaims);
    expect(JSON.parse(requests[1].text)).toMatchObject({
      refused: [{ refusal: expect.stringContaining('hieght') }],
    });
    expect(requests[0].text).not.toMatch(/\b1[0-6]\b/);

    expect((await run(...args, '--write')).status).toBe(0);
    expect(readText(folder, map)).toContain('figure:\n  type: violin\n');
    expect(requests).toHaveLength(2);
  });
});
