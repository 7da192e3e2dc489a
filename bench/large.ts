import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from './paper.js';
import { executable, sideBySide, summary } from './timing.js';

const claim = `## C1: Mass rises with depth

\`\`\`yaml
data: plots.parquet
check: {estimate: slope, of: mass_g, against: depth_cm, expect: above 0}
figure: {type: scatter, color: treatment}
\`\`\`
`;

async function writeTable(file) {
  const { DuckDBInstance } = await import('@duckdb/node-api');
  const database = await DuckDBInstance.create();
  const connection = await database.connect();
  const noise = 'sqrt(-2 * ln(1 - random())) * cos(2 * pi() * random())';
  await connection.run(`SET threads = 1; SELECT setseed(0.5);
    COPY (SELECT *, 100 + 4 * depth_cm + 25 * ${noise} AS mass_g FROM (
      SELECT i AS plot, 'note ' || i AS note, ['Drained', 'Grazed', 'Rewetted'][i % 3 + 1] AS treatment,
        40 + 8 * (i % 3) + 6 * ${noise} AS depth_cm FROM range(3000000) AS rows(i)))
    TO '${file.replaceAll("'", "''")}'`);
  connection.closeSync();
  database.closeSync();
}

/** The bytes that a process and all under it hold, with each shared page counted once. It needs Linux. */
function memoryOf(pid) {
  const read = (...parts) => fs.readFileSync(path.join('/proc', String(pid), ...parts), 'utf8');
  try {
    const own = Number(/^Pss: +(\d+)/m.exec(read('smaps_rollup'))[1]) * 1024;
    const children = fs
      .readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => read('task', task, 'children').match(/\d+/g) ?? []);
    return children.reduce((sum, child) => sum + memoryOf(child), own);
  } catch {
    return 0;
  }
}

/** A check and a scatter plot on three million rows. */
export async function large(scratch, rounds) {
  writeFiles(scratch, {
    'manuscript.qmd': ':::figure<claim=C1>\n:::\n',
    'planning/claims.md': claim,
    'figure_inputs/.keep': '',
  });
  await writeTable(path.join(scratch, 'figure_inputs', 'plots.parquet'));
  let peak = 0;
  async function run() {
    fs.rmSync(path.join(scratch, '_figlint'), { recursive: true, force: true });
    const start = performance.now();
    const child = spawn(process.execPath, [executable, 'build'], {
      cwd: scratch,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    const watch = setInterval(() => (peak = Math.max(peak, memoryOf(child.pid))), 50);
    const [status] = await once(child, 'exit').finally(() => clearInterval(watch));
    if (status !== 0) throw new Error('The build on three million rows failed.');
    return (performance.now() - start) / 1000;
  }
  const times = await sideBySide(rounds, { run });
  const pdf = fs.statSync(path.join(scratch, '_figlint', 'fig-c1.pdf')).size;
  const work = 'Check and scatter plot on 3 million rows of Parquet';
  const memory =
    peak > 0
      ? { result: `${Math.round(peak / 1e6)} MB at the peak, with the browser`, met: peak < 1e9 }
      : { result: 'Memory is measured only on Linux' };
  return [
    { work, ours: summary(times.run), target: 'under 1 GB', ...memory },
    { work: 'Its PDF', result: `${(pdf / 1e6).toFixed(2)} MB`, target: 'under 2 MB', met: pdf < 2e6 },
  ];
}
