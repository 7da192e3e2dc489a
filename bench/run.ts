// npm run bench -- [--rounds N] [GROUP...]. docs/speed.md gives the method.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { cold, sameBrowser } from './cold.js';
import { daily } from './daily.js';
import { large } from './large.js';
import { preview } from './preview.js';
import { scale } from './scale.js';
import { timed } from './timing.js';

const groups = { cold, daily, preview, scale, large };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
});
const [names, rounds] = [positionals.length > 0 ? positionals : Object.keys(groups), Number(values.rounds)];
if (!names.every((name) => Object.hasOwn(groups, name)) || !(rounds >= 1)) {
  console.error(`Usage: npm run bench -- [--rounds N] [${Object.keys(groups).join('] [')}]`);
  process.exit(2);
}

const { program, env } = await sameBrowser();
const browser = timed(program, ['--version'], { env }).printed.trim();
const memory = `${Math.round(os.totalmem() / 2 ** 30)} GB`;
console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${memory}, ${os.type()}, Node ${process.versions.node}, ${browser}.`,
);
console.log('Times are medians, with the least and the greatest.\n');
console.log('| Work | figlint | Against | Result | Target | Met |\n|---|---|---|---|---|---|');

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'figlint-bench-'));
try {
  for (const name of names) {
    for (const { work, ours, against, result, target, met } of await groups[name](
      path.join(scratch, name),
      rounds,
    )) {
      const verdict = met === undefined ? '' : met ? 'yes' : '**no**';
      console.log(`| ${[work, ours, against, result, target, verdict].join(' | ')} |`);
    }
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
