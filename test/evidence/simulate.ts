import { estimateCheck } from '../../src/evidence/estimate.js';

/** Uniform and normal draws that are the same on every run: mulberry32, and Box–Muller. */
export function seeded(seed) {
  const uniform = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return (((bits ^ (bits >>> 14)) >>> 0) + 0.5) / 2 ** 32;
  };
  const normal = (mean = 0, sd = 1) =>
    mean + sd * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal };
}

/** A table in memory, from a list of records. */
export function tableOf(rows) {
  const columns = Object.keys(rows[0]).map((name) => {
    const cells = rows.map((row) => row[name]);
    const isText = cells.some((cell) => typeof cell === 'string');
    const values = isText ? cells : Float64Array.from(cells, (cell) => cell ?? NaN);
    return [name, { name, label: name, levels: new Map(), kind: isText ? 'text' : 'number', values }];
  });
  const byName = new Map(columns);
  return {
    name: 't.csv',
    path: 't.csv',
    hash: '',
    rowCount: rows.length,
    columnNames: [...byName.keys()],
    columns: byName,
  };
}

/** The percentage of `trials` in which the interval of `check`, on 50 draws of `unit`, holds `truth`. */
export function coverage({ check, unit, truth }, trials) {
  const random = seeded(1);
  let covered = 0;
  for (let trial = 0; trial < trials; trial++) {
    const rows = Array.from({ length: 50 }, (_, id) => unit(random, id)).flat();
    const { interval } = estimateCheck(tableOf(rows), check).estimate;
    if (interval && interval.low <= truth && truth <= interval.high) covered++;
  }
  return (100 * covered) / trials;
}
