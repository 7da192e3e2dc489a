import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import sharp from 'sharp';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { embeddedArchives } from '../../src/render/browser/embedded.js';
import { usesSandbox } from '../../src/render/browser/find.js';
import { createRenderer } from '../../src/render/renderer.js';
import { figlint, figlintJson } from '../support/cli.js';
import { folderWith } from '../support/folder.js';
import { readPdf } from './measure.js';
import { contentsOf, manifestOf, output, paperOf, raw, scatter, sharedBuilder } from './papers.js';
import { standIn, startBuild, survivors, watchedBrowser } from './stand-ins.js';

const build = sharedBuilder();
const many = (length) => paperOf(Array(length).fill(scatter), { formats: ['svg'] });
const eventually = (test) => vi.waitFor(test, { timeout: 120_000, interval: 20 });
const evaluate = ({ tab }, expression) =>
  tab.session.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });

function rendererOn(browser, env = {}) {
  const renderer = createRenderer({ browser, env: { ...process.env, ...env } });
  onTestFinished(() => renderer.close());
  return renderer;
}

/** A renderer that lets `trouble` at the page before each figure. */
function troubled(renderer, trouble) {
  let turn = 0;
  return {
    ...renderer,
    use: (work) => renderer.use(async (studio) => (await trouble(studio, turn++), work(studio))),
  };
}

describe('a browser that cannot start', () => {
  async function complaintOf(env) {
    const { status, stderr } = await figlint(folderWith(many(3)), ['build'], { env });
    expect(status).toBe(2);
    expect(stderr.trim().split('\n')).toHaveLength(1);
    return stderr;
  }

  it('is named, with the options, where its path does not exist', async () => {
    expect(await complaintOf({ FIGLINT_BROWSER: '/no/such/chrome' })).toMatch(
      /no browser at \/no\/such\/chrome\. Set FIGLINT_BROWSER/,
    );
  });

  it('is given up, and ended, where it never answers', async () => {
    const { program, pids } = standIn('sleep 600');
    expect(await complaintOf({ FIGLINT_BROWSER: program, FIGLINT_TIMEOUT: '1' })).toMatch(
      /no answer within 1 s\. FIGLINT_TIMEOUT/,
    );
    expect(pids()).toHaveLength(1);
    expect(survivors(pids())).toEqual([]);
  });

  it.each([
    ['[1:1:FATAL:zygote_host_impl_linux.cc(128)] No usable sandbox!', /sandbox.*FIGLINT_NO_SANDBOX=1/],
    [
      'chrome: error while loading shared libraries: libnss3.so: cannot open',
      /lacks the library libnss3\.so/,
    ],
    ['Illegal instruction', /: Illegal instruction\. Set FIGLINT_BROWSER/],
  ])('gets a short diagnosis from %j, and no second try', async (printed, diagnosis) => {
    const { program, pids } = standIn(`echo '${printed}' >&2; exit 1`);
    expect(await complaintOf({ FIGLINT_BROWSER: program })).toMatch(diagnosis);
    expect(pids()).toHaveLength(1);
  });

  it.each([
    [0, '', true],
    [1000, '', false],
    [1000, '0', false],
    [1000, '1', true],
  ])('for user %i with FIGLINT_NO_SANDBOX=%j, is told to drop its sandbox: %s', async (uid, asked, bare) => {
    const getuid = vi.spyOn(process, 'getuid').mockReturnValue(uid);
    onTestFinished(() => getuid.mockRestore());
    const { program, lines } = standIn('exit 1');
    await expect(rendererOn(program, { FIGLINT_NO_SANDBOX: asked }).use(async () => 0)).rejects.toThrow(
      'Cannot start',
    );
    expect(lines().map((line) => line.includes('--no-sandbox'))).toEqual([bare]);
  });
});

describe('in mid-build', () => {
  it('a figure that hangs is named, and the other 59 are drawn', async () => {
    const browser = await watchedBrowser();
    const env = { ...process.env };
    const inner = createRenderer({ browser: browser.program, env });
    onTestFinished(() => inner.close());
    const renderer = troubled(inner, async (studio, turn) => {
      // Only the figure that hangs gets a short deadline.
      env.FIGLINT_TIMEOUT = turn === 1 ? '1' : '';
      if (turn === 2) await evaluate(studio, 'for (;;);');
    });
    const { findings, redrawn } = await build(folderWith(many(60)), { renderer });
    expect(findings).toEqual([
      expect.stringMatching(/^render-failed: @fig-c3 could not be drawn.*within 1 s/),
    ]);
    expect(redrawn).toHaveLength(59);
    await inner.close();
    expect(survivors(browser.pids())).toEqual([]);
  });

  it('a browser that is killed is restarted', async () => {
    const { program, pids } = await watchedBrowser();
    const renderer = troubled(
      rendererOn(program),
      (_, turn) => turn === 1 && process.kill(pids()[0], 'SIGKILL'),
    );
    const { findings, redrawn } = await build(folderWith(many(3)), { renderer });
    expect([findings, redrawn.length, pids().length]).toEqual([[], 3, 2]);
  });

  it('a browser that is killed again is not restarted for that figure', async () => {
    const { program, pids } = await watchedBrowser();
    const renderer = troubled(rendererOn(program), () => process.kill(pids().at(-1), 'SIGKILL'));
    const { findings } = await build(folderWith(many(1)), { renderer });
    expect(findings).toEqual([expect.stringMatching(/^render-failed: @fig-c1 .*again after a restart/)]);
    expect(pids()).toHaveLength(2);
  });
});

describe('nothing survives', () => {
  it.each(['SIGINT', 'SIGTERM', 'SIGKILL'])(
    '%s, and the next build ends as if there had been none',
    async (signal) => {
      const { program, pids } = await watchedBrowser();
      const [folder, undisturbed, temporary] = [folderWith(many(12)), folderWith(many(12)), folderWith()];
      const env = { FIGLINT_BROWSER: program, TMPDIR: temporary, SOURCE_DATE_EPOCH: '1' };
      const { child, ended } = startBuild(folder, env);
      await eventually(() => output(folder, 'fig-c1.svg'));
      child.kill(signal);
      expect(await ended).toEqual([null, signal]);
      await eventually(() => expect(survivors(pids())).toEqual([]));
      // A killed process cannot tidy up, so the next one does.
      if (signal === 'SIGKILL') await figlint(folder, ['build'], { env });
      expect(fs.readdirSync(temporary)).toEqual([]);
      for (const each of [folder, undisturbed]) await build(each, { env: { SOURCE_DATE_EPOCH: '1' } });
      const figures = (each) => Object.entries(contentsOf(each)).filter(([name]) => !name.endsWith('.tmp'));
      expect(figures(folder)).toEqual(figures(undisturbed));
    },
  );

  it('a throw inside a figure', async () => {
    const { program, pids } = await watchedBrowser();
    const [folder, temporary] = [
      folderWith(paperOf([{ ...scatter, labels: { x: '$\\nosuch$' } }, scatter])),
      folderWith(),
    ];
    const { status, messages, figures } = await figlintJson(folder, ['build'], {
      env: { FIGLINT_BROWSER: program, TMPDIR: temporary },
    });
    expect([status, Boolean(figures[1].files)]).toEqual([1, true]);
    expect(messages.find(({ rule }) => rule === 'render-failed').message).toMatch(/@fig-c1 .*\\nosuch/);
    expect(fs.readdirSync(temporary)).toEqual([]);
    await eventually(() => expect(survivors(pids())).toEqual([]));
  });

  it('twenty starts and stops', async () => {
    const { program, pids, lines } = await watchedBrowser();
    const listeners = process.listenerCount('SIGINT');
    for (let round = 0; round < 20; round++) {
      const renderer = rendererOn(program);
      await renderer.warm();
      await eventually(() => expect(pids()).toHaveLength(round + 1));
      if (round % 10 === 0) await renderer.use(async () => 0);
      await renderer.close();
    }
    await eventually(() => expect(survivors(pids())).toEqual([]));
    expect(
      lines()
        .map((line) => /--user-data-dir=(.+)/.exec(line)[1])
        .filter(fs.existsSync),
    ).toEqual([]);
    expect(process.listenerCount('SIGINT')).toBe(listeners);
  });
});

/** A browser that runs on its own, as one of a pool does. */
async function runningBrowser() {
  const { program } = await watchedBrowser();
  const flags = [
    '--headless',
    '--disable-background-networking',
    '--disable-gpu',
    '--remote-debugging-port=0',
    `--user-data-dir=${folderWith()}`,
  ];
  const child = spawn(
    program,
    [...flags, ...(usesSandbox(process.env) ? [] : ['--no-sandbox']), 'about:blank'],
    { detached: true, stdio: ['ignore', 'ignore', 'pipe'] },
  );
  onTestFinished(() => void process.kill(-child.pid, 'SIGKILL'));
  let printed = '';
  child.stderr.on('data', (text) => (printed += text));
  return eventually(() => /ws:\/\/127\.0\.0\.1\S+/.exec(printed)[0]);
}

async function listener(answers = true) {
  const server = http.createServer((_, response) => answers && response.end());
  const heard = [];
  server.on('connection', (socket) => heard.push(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { heard, address: `127.0.0.1:${server.address().port}` };
}

describe('a browser at a ws:// address', () => {
  it('draws, and is left running with no page of ours', async () => {
    const address = await runningBrowser();
    const folder = folderWith(paperOf([scatter]));
    expect((await figlintJson(folder, ['build'], { env: { FIGLINT_BROWSER: address } })).status).toBe(0);
    expect((await readPdf(output(folder, 'fig-c1.pdf'))).fonts).toEqual([
      { name: 'Arimo-Regular', embedded: true },
    ]);
    const browser = await puppeteer.connect({ browserWSEndpoint: address });
    await eventually(async () => expect(await browser.pages()).toHaveLength(1));
    await browser.disconnect();
  });

  it.each([
    ['refuses', true],
    ['keeps silent', false],
  ])('is named without its token where it %s', async (_, answers) => {
    const { address } = await listener(answers);
    const { status, stderr } = await figlint(
      folderWith(many(1)),
      ['build', '--browser', `ws://${address}/x?token=secret`],
      { env: { FIGLINT_TIMEOUT: '1' } },
    );
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining(`Cannot reach the browser at ws://${address}: `),
    ]);
    expect(stderr).not.toContain('secret');
  });
});

describe.each(['its own', 'a shared'])('the drawing page in %s browser', (kind) => {
  it('reaches no network and no local file', async () => {
    const { heard, address } = await listener();
    const renderer = rendererOn(kind === 'a shared' ? await runningBrowser() : undefined);
    const red = await sharp({ create: { width: 99, height: 99, channels: 3, background: 'red' } })
      .png()
      .toBuffer();
    const places = [
      `http://${address}/red.png`,
      pathToFileURL(path.join(folderWith({ 'red.png': red }), 'red.png')).href,
    ];
    const specs = places.flatMap((source) => [
      raw([{ y: [1, 2] }], { images: [{ source, sizex: 1, sizey: 1, y: 1 }] }),
      { diagram: `flowchart LR\nA@{ img: "${source}", label: "Plate" } --> B` },
      {
        diagram: `---\nconfig:\n  themeCSS: "rect { fill: url(${source}) }"\n---\nflowchart LR\nA["<img src='${source}'>"] --> B`,
      },
    ]);
    const { findings, files } = await build(folderWith(paperOf(specs)), { renderer });
    expect(
      findings.filter((finding) => finding.includes('no access to the network or to files')),
    ).toHaveLength(4);
    for (const { svg } of files)
      expect(fs.readFileSync(svg, 'utf8')).not.toMatch(/(href="|url\(.?)(http|file)/);

    const attempts = places.flatMap((place) => [
      `fetch('${place}', { mode: 'no-cors' })`,
      `Object.assign(new Image(), { src: '${place}' }).decode()`,
    ]);
    const { result } = await renderer.use((studio) =>
      evaluate(studio, `Promise.allSettled([${attempts}]).then((all) => all.map(({ status }) => status))`),
    );
    expect(result.value).toEqual(Array(4).fill('rejected'));
    expect(heard).toHaveLength(0);
    await fetch(places[0]);
    expect(heard).toHaveLength(1);
  });
});

it.skipIf(!embeddedArchives())(
  'draws with the embedded browser where no browser or font is installed',
  async () => {
    const folder = folderWith({
      ...paperOf([scatter, { ...scatter, labels: { x: '天数' } }]),
      'fonts.conf': '<fontconfig/>',
    });
    const env = { PATH: '', FIGLINT_BROWSER: '', FONTCONFIG_FILE: path.join(folder, 'fonts.conf') };
    const { messages } = await figlintJson(folder, ['build'], { env });
    expect(messages.filter(({ rule }) => rule === 'missing-glyph').map(({ message }) => message)).toEqual([
      expect.stringContaining('“天” (U+5929) and “数” (U+6570) in @fig-c2'),
    ]);
    expect(manifestOf(folder).figures[0].fonts).toEqual(['Arimo']);
    expect((await readPdf(output(folder, 'fig-c1.pdf'))).texts.map(({ text }) => text)).toContain('Day');
  },
);
