import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openBrowser } from '../test/hosts/preview/browser.js';
import { toggle } from './daily.js';
import { writePaper } from './paper.js';
import { coldBuild, executable, ratioRow, sideBySide } from './timing.js';

/** Run in the page. It ends with the first frame that shows another picture than `old`. */
const nextPicture = (old) => `new Promise((resolve) => {
  (function look() {
    const image = document.querySelector('img.figlint-image');
    if (image?.complete && image.naturalWidth > 0 && image.src !== ${JSON.stringify(old)}) resolve(image.src);
    else requestAnimationFrame(look);
  })();
})`;

/** From a saved edit to the changed figure on screen, in a paper of one figure. */
export async function preview(scratch, rounds) {
  const [watched, built] = ['watched', 'built'].map((name) =>
    writePaper(path.join(scratch, name), { words: 400, figures: 1 }),
  );
  const edit = toggle(
    path.join(watched, 'planning', 'claims.md'),
    'estimate: percent-change',
    'estimate: percent-change\n  level: 0.9',
  );
  const server = spawn(process.execPath, [executable, 'preview', '--port', '0'], {
    cwd: watched,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const ended = once(server, 'exit');
  const browser = await openBrowser();
  try {
    const [address] = /http\S+/.exec(String(await once(server.stdout, 'data')));
    const page = await browser.newPage();
    await page.goto(address);
    let shown = await page.evaluate(nextPicture(''));
    async function live() {
      await sleep(300);
      const start = performance.now();
      const changed = page.evaluate(nextPicture(shown));
      edit();
      shown = await changed;
      return (performance.now() - start) / 1000;
    }
    const times = await sideBySide(rounds * 3, { live, cold: () => coldBuild(built, 1) });
    return [
      ratioRow(
        'Preview, from a saved edit to the new figure on screen',
        times.live,
        'Cold build of that figure',
        times.cold,
        1 / 5,
      ),
    ];
  } finally {
    server.kill('SIGINT');
    await Promise.all([browser.close(), ended]);
  }
}
