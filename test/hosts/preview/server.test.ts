import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { startPreview } from '../../../src/hosts/preview/server.js';
import { smallPaper } from '../../output/paper.js';
import { executable, figlint } from '../../support/cli.js';
import { folderWith } from '../../support/folder.js';

const files = { ...smallPaper, 'paper.qmd': 'See @fig-c1.\n\n:::figure<claim=C1>\n:::\n' };

/** Unlike `fetch`, this sends its path and its headers as they are given. */
async function ask({ url }, target, headers = {}, method = 'GET') {
  const request = http.request({ host: '127.0.0.1', port: new URL(url).port, path: target, headers, method });
  const [response] = await once(request.end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

async function previewOf(target, options) {
  const preview = await startPreview(target, { port: 0, ...options });
  onTestFinished(() => preview.close());
  await preview.ready;
  return preview;
}

const viewOf = async (preview, name) => JSON.parse((await ask(preview, `/view/${name}`)).body).html;

describe('the server', () => {
  const cwd = folderWith({
    ...files,
    'paper.qmd': `${files['paper.qmd']}\n![](own.svg) ![](notes.txt) <script>go()</script>\n`,
    'own.svg': '<svg xmlns="http://www.w3.org/2000/svg"><script>go()</script></svg>',
    'notes.txt': 'private',
  });
  let [preview, address] = [];
  beforeAll(async () => {
    const listen = vi.spyOn(net.Server.prototype, 'listen');
    preview = await startPreview('paper.qmd', { cwd });
    address = listen.mock.contexts[0].address();
    listen.mockRestore();
    await preview.ready;
  });
  afterAll(() => preview.close());

  it('listens on loopback only', () => {
    expect(address.address).toBe('127.0.0.1');
  });

  it.each([
    [{ host: 'paper.example' }],
    [{ host: 'localhost.paper.example' }],
    [{ origin: 'http://paper.example' }],
    [{ origin: 'http://127.0.0.1:1' }],
    [{ origin: 'null' }],
    [{ 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'no-cors' }],
    [{ 'sec-fetch-site': 'same-site', 'sec-fetch-mode': 'cors' }],
  ])('refuses %j', async (headers) => {
    for (const target of ['/', '/events', '/view/paper', '/download/0/fig-c1/svg']) {
      expect((await ask(preview, target, headers)).status).toBe(403);
    }
  });

  it('answers its own page, through a tunnel too, and a link to it', async () => {
    const tunnel = { host: 'localhost:9000', origin: 'http://localhost:9000' };
    const link = { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'navigate' };
    for (const headers of [{}, tunnel, link]) expect((await ask(preview, '/', headers)).status).toBe(200);
    expect((await ask(preview, '/', {}, 'POST')).status).toBe(405);
  });

  it.each([
    ...['/paper.qmd', '/notes.txt', '/figure_inputs/birds.csv', '/_figlint/manifest.json', '/../notes.txt'],
    ...[
      '/picture/../notes.txt',
      '/picture/..%2Fnotes.txt',
      '/view/constructor',
      '/download/0/fig-c1/..%2Fcsv',
    ],
    ...['/download/1/fig-c1/svg', '/chart/length/undefined'],
  ])('does not serve %s', async (target) => {
    expect((await ask(preview, target)).status).toBe(404);
  });

  it("serves the paper's images, where their scripts cannot run", async () => {
    const html = await viewOf(preview, 'paper');
    const pictures = await Promise.all(
      [...html.matchAll(/src="(.*?)"/g)].map(([, source]) => ask(preview, source)),
    );
    expect(pictures.map(({ headers }) => headers['content-type'])).toEqual([
      'image/svg+xml',
      'image/svg+xml',
    ]);
    expect(pictures[1].headers['content-security-policy']).toContain('sandbox');
    expect(html).not.toMatch(/<script|private/);
  });

  it('takes a free port where its own is taken, and says so where that one was asked for', async () => {
    expect((await previewOf('paper.qmd', { cwd, port: undefined })).url).not.toBe(preview.url);
    const { status, stderr } = await figlint(cwd, ['preview', 'paper.qmd', '--port', String(address.port)]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('another program has it')]);
  });
});

describe('other papers', () => {
  it('shows the words where there is no browser to draw with', async () => {
    const cwd = folderWith(files);
    const html = await viewOf(
      await previewOf('paper.qmd', { cwd, browser: path.join(cwd, 'none') }),
      'paper',
    );
    expect(html).toMatch(/See <a[^]*\[Figure unavailable\][^]*There is no browser at/);
  });

  it('shows a claim map that has no manuscript yet, and the manuscript once it is there', async () => {
    const cwd = folderWith(smallPaper);
    const preview = await previewOf('.', { cwd });
    expect(await viewOf(preview, 'argument')).toContain('95% CI 7.8 to 12.2');
    for (const name of ['paragraphs', 'captions', 'gallery'])
      expect(await viewOf(preview, name)).toMatch(/\w/);
    expect(await viewOf(preview, 'paper')).toContain('no manuscript yet');
    fs.writeFileSync(path.join(cwd, 'manuscript.qmd'), 'First words.\n');
    await expect.poll(() => viewOf(preview, 'paper'), { timeout: 60_000 }).toContain('First words.');
  });

  it('shows a book in order, numbered by chapter', async () => {
    const cwd = folderWith({
      ...smallPaper,
      '_quarto.yml': 'project: {type: book}\nbook: {chapters: [index.qmd, a.qmd]}\n',
      'index.qmd': '# One\n\nSee @fig-c2.\n',
      'a.qmd': '# Two\n\n:::figure<claim=C2>\n:::\n',
    });
    expect(await viewOf(await previewOf('.', { cwd }), 'paper')).toMatch(
      /One[^]*See .*Figure\s2\.1[^]*Two[^]*Figure\s2\.1:/,
    );
  });

  it('starts on a paper that cannot be read, and shows it once it is mended', async () => {
    const cwd = folderWith({ 'paper.qmd': 'Words.\n', '_quarto.yml': 'figlint: [' });
    const states = [];
    const preview = await previewOf('paper.qmd', { cwd, onState: (state) => states.push(state) });
    expect(states[0].faults[0].place.file).toBe(path.join(cwd, '_quarto.yml'));
    fs.writeFileSync(path.join(cwd, '_quarto.yml'), '');
    await expect.poll(() => states.at(-1).faults, { timeout: 60_000 }).toEqual([]);
    expect(await viewOf(preview, 'paper')).toContain('Words.');
  });

  it('ends at once on a file that does not exist', async () => {
    const { status, stderr } = await figlint(folderWith(files), ['preview', 'papre.qmd']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('Did you mean paper.qmd?')]);
  });
});

it.skipIf(process.platform === 'win32')('leaves no process and no profile after 20 restarts', async () => {
  const [cwd, TMPDIR] = [folderWith(files), folderWith()];
  // Each process of a browser names its profile, which is in this folder.
  const browsers = () =>
    execFileSync('ps', ['-A', '-ww', '-o', 'args'], { encoding: 'utf8' })
      .split('\n')
      .filter((line) => line.includes(TMPDIR));
  for (let turn = 0; turn < 20; turn++) {
    fs.rmSync(path.join(cwd, '_figlint'), { recursive: true, force: true });
    const child = spawn(process.execPath, [executable, 'preview'], { cwd, env: { ...process.env, TMPDIR } });
    const ended = once(child, 'exit');
    expect(String(await once(child.stdout, 'data'))).toMatch(/http:\/\/127\.0\.0\.1:\d+\//);
    // It is stopped before, while and after its browser starts and draws.
    await (turn === 0 ? once(child.stderr, 'data') : sleep(turn * 30));
    if (turn === 0) expect(browsers()).not.toEqual([]);
    child.kill((['SIGINT', 'SIGINT', 'SIGTERM', 'SIGHUP'] as const)[turn % 4]);
    expect(await ended).toEqual([0, null]);
  }
  await expect.poll(browsers).toEqual([]);
  expect(fs.readdirSync(TMPDIR).filter((name) => name.startsWith('figlint-scratch'))).toEqual([]);
});
