import type { Verdict } from '../evidence/types.js';

const codes = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  blue: [34, 39],
};

export type Tone = keyof typeof codes;
export type Paint = (tone: Tone, text: string) => string;

export const verdictTones: Record<Verdict, Tone> = {
  supported: 'green',
  contradicted: 'red',
  inconclusive: 'yellow',
  pending: 'yellow',
  untested: 'dim',
};

/** Colours text on a terminal, unless `NO_COLOR` is set. `FORCE_COLOR` does so anywhere. */
export function painter(stream: { isTTY?: boolean }, env: NodeJS.ProcessEnv): Paint {
  const forced = env.FORCE_COLOR === undefined ? undefined : env.FORCE_COLOR !== '0';
  const colour = !env.NO_COLOR && (forced ?? (stream.isTTY && env.TERM !== 'dumb'));
  return (tone, text) => (colour ? `\x1b[${codes[tone][0]}m${text}\x1b[${codes[tone][1]}m` : text);
}

/** Text from a file, without the control characters that a terminal would obey. Line feeds stay. */
export function printable(text: string): string {
  return text.replace(/[\t\r]/g, ' ').replace(/(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

/** Breaks text at spaces into lines of at most `width` characters. */
export function wrapLines(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/[ \n]+/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}
