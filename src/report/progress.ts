export interface Progress {
  update(done: number, total: number): void;
  /** Takes the bar away. */
  end(): void;
}

const patience = 1000;
const cells = 24;

/** A bar for a build that takes over a second. It shows on a terminal only. */
export function progressBar(stream: { isTTY?: boolean; write(text: string): unknown }): Progress {
  let [done, total, visible] = [0, 0, false];

  function show(): void {
    if (!visible || total === 0) return;
    const filled = Math.round((cells * done) / total);
    stream.write(`\r\x1b[KDrawing ${'█'.repeat(filled)}${'░'.repeat(cells - filled)} ${done}/${total}`);
  }

  const timer = setTimeout(() => {
    visible = stream.isTTY === true;
    show();
  }, patience).unref();

  return {
    update(nowDone, nowTotal) {
      [done, total] = [nowDone, nowTotal];
      show();
    },
    end() {
      clearTimeout(timer);
      if (visible && total > 0) stream.write('\r\x1b[K');
      visible = false;
    },
  };
}
