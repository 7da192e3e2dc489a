import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { progressBar } from '../../src/report/progress.js';
import { paperOf, scatter } from '../render/papers.js';
import { standIn, watchedBrowser } from '../render/stand-ins.js';
import { executable, figlint, run } from '../support/cli.js';
import { folderWith } from '../support/folder.js';
import { describeProgram } from '../support/needs.js';

describe('the bar', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  function writtenBy(isTTY, milliseconds, total = 4) {
    const written = [];
    const bar = progressBar({ isTTY, write: (text) => written.push(text) });
    if (total > 0) bar.update(1, total);
    vi.advanceTimersByTime(milliseconds);
    if (total > 0) bar.update(2, total);
    bar.end();
    vi.runAllTimers();
    return written;
  }

  it('shows after a second, fills, and is wiped at the end', () => {
    expect(writtenBy(true, 1001)).toEqual([
      `\r\x1b[KDrawing ${'█'.repeat(6)}${'░'.repeat(18)} 1/4`,
      `\r\x1b[KDrawing ${'█'.repeat(12)}${'░'.repeat(12)} 2/4`,
      '\r\x1b[K',
    ]);
  });

  it('does not show for a quick build, with nothing to draw, or in a pipe', () => {
    expect([writtenBy(true, 999), writtenBy(true, 5000, 0), writtenBy(undefined, 5000)]).toEqual([
      [],
      [],
      [],
    ]);
  });
});

describeProgram('script', '--version', 'a build of over a second', () => {
  it('shows the bar on a terminal, and none in a pipe', async () => {
    const slow = standIn(`sleep 1.2; exec '${(await watchedBrowser()).program}' "$@"`);
    const env = { FIGLINT_BROWSER: slow.program };
    const paper = () => folderWith(paperOf([scatter, scatter], { formats: ['svg'] }));
    const [terminal, pipe] = await Promise.all([
      run('script', ['-qec', `'${process.execPath}' '${executable}' build`, '/dev/null'], {
        cwd: paper(),
        env,
      }),
      figlint(paper(), ['build'], { env }),
    ]);
    expect(terminal.stdout).toContain(`Drawing ${'█'.repeat(24)} 2/2\r\x1b[K`);
    expect([pipe.stderr, pipe.stdout.includes('\r'), pipe.stdout.includes('2 drawn')]).toEqual([
      '',
      false,
      true,
    ]);
  });
});
