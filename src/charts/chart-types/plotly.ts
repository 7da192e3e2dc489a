import { SpecError } from '../../base/errors.js';
import { capitalise, listOf } from '../../base/words.js';
import { isRecord } from '../../base/yaml.js';
import type { ChartType } from '../chart-type.js';
import { hasOwnData, readRaw } from '../parts/raw.js';

function titleOf(axis: unknown): string | undefined {
  const title = isRecord(axis) ? axis.title : undefined;
  const text = isRecord(title) ? title.text : title;
  return typeof text === 'string' ? text.replace(/<[^<>]*>/g, '') : undefined;
}

export const plotly: ChartType = {
  name: 'plotly',
  summary: 'Your own Plotly JSON, in the size, fonts and colours of the paper.',
  keys: { plotly: 'The figure: its `data` and `layout`, or the path of a JSON file of them.' },
  tableless: true,
  plan({ spec, file }) {
    const raw = readRaw(spec, file);
    if (!raw?.data.some(hasOwnData)) {
      throw new SpecError('The chart type `plotly` needs `plotly` to hold `data`, with at least one trace.', [
        raw ? 'plotly' : 'type',
      ]);
    }
    const kinds = [...new Set(raw.data.map(({ type }) => String(type ?? 'scatter')))];
    const [x, y] = [titleOf(raw.layout.xaxis), titleOf(raw.layout.yaxis)];
    return {
      description: '',
      alt: `${capitalise(listOf(kinds))} chart${x && y ? ` of ${y} against ${x}` : ''}.`,
      // The frame hands the JSON to Plotly, and needs only a height for it.
      draw: () => ({ marks: () => ({ traces: [] }) }),
    };
  },
};
