import { FiglintError } from '../../base/errors.js';

/** No browser could be started, so no figure can be drawn. */
export class BrowserError extends FiglintError {}

/** The browser or its page died in mid-work. */
export class LostError extends FiglintError {}

export class DeadlineError extends FiglintError {}

/** How many seconds a browser may take to start, or to draw one figure. */
export function patience(env: NodeJS.ProcessEnv): number {
  const given = Number(env.FIGLINT_TIMEOUT);
  return given > 0 ? Math.min(given, 86_400) : 60;
}

export async function within<T>(seconds: number, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    const message = `The browser gave no answer within ${seconds} s. FIGLINT_TIMEOUT sets that time.`;
    timer = setTimeout(() => reject(new DeadlineError(message)), seconds * 1000);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}
