import { extent } from 'd3-array';
import { SpecError } from '../../base/errors.js';
import { escapeMarkdown } from '../../base/markdown.js';
import { countOf } from '../../base/words.js';
import { formatNumber, withUnit } from '../../prose/numbers.js';
import { mix } from '../../style/color.js';
import { quoteCell } from '../../tables/columns.js';
import type { NumberColumn } from '../../tables/types.js';
import type { ChartType } from '../chart-type.js';
import { joinPaths, largest, type Point } from '../parts/boxes.js';
import { arrange, placeNames, stretch, type Segment } from '../parts/graph-layout.js';
import { nodeNames, readGraph, seriesKeys, type Graph, type Link } from '../parts/links.js';
import { refuseCrowd } from '../parts/row-checks.js';
import { lineTrace, markerStyle, pointTrace, shapeTrace } from '../parts/traces.js';
import { noun } from '../parts/words.js';
import type { Json, Pen, Picture } from '../scene.js';

/** More names than this do not fit among their links, so they are printed only on request. */
const mostNamed = 40;

/** The links that another link answers, from its end back to its start. */
function answeredLinks(links: readonly Link[]): Set<Link> {
  const pairs = new Set(links.map(({ from, to }) => `${from} ${to}`));
  return new Set(links.filter(({ from, to }) => pairs.has(`${to} ${from}`)));
}

function refuseBothWays({ nodes }: Graph, link: Link | undefined): void {
  if (!link) return;
  throw new SpecError(
    `${quoteCell(nodes[link.from]!.key)} and ${quoteCell(nodes[link.to]!.key)} are linked twice, once each way. Keep one row, or set \`directed: true\`.`,
    ['to'],
  );
}

/** A point `back` from the end of a segment, and `aside` from it. */
function nearEnd([start, end]: Segment, back: number, aside: number): Point {
  const length = Math.hypot(end.x - start.x, end.y - start.y) || 1;
  const [dx, dy] = [(end.x - start.x) / length, (end.y - start.y) / length];
  return { x: end.x - dx * back - dy * aside, y: end.y - dy * back + dx * aside };
}

/** An arrow that stops at its node. It stands `aside` where another runs the other way. */
function arrowTraces(segment: Segment, stroke: Stroke, aside: number, pen: Pen): Json[] {
  const [clear, head] = [pen.sizes.tick * 0.5, pen.sizes.tick * 0.45 + stroke.width];
  const shaft = [
    nearEnd([segment[1], segment[0]], clear, -aside),
    nearEnd(segment, clear + head * 0.8, aside),
  ];
  const corners = [
    nearEnd(segment, clear, aside),
    ...[-0.45, 0.45].map((side) => nearEnd(segment, clear + head, aside + side * head)),
  ];
  return [
    lineTrace(...joinPaths([shaft]), stroke.color, stroke.width, stroke.dash),
    shapeTrace(...joinPaths([corners]), stroke.color),
  ];
}

interface Stroke {
  color: string;
  width: number;
  dash: string;
}

function strokeOf({ value, series }: Link, heaviest: number | undefined, pen: Pen): Stroke {
  const { muted, ink } = pen.style.theme;
  const width = heaviest
    ? Math.max(pen.lines.thin, (value / heaviest) * pen.sizes.tick * 0.4)
    : pen.lines.thick;
  return series === undefined
    ? { color: mix(muted, ink, 0.15), dash: 'solid', width }
    : { ...pen.series(series), width };
}

function describe(
  { nodes, links }: Graph,
  value: NumberColumn | undefined,
  directed: boolean | undefined,
): string {
  const [low = 0, high = 0] = extent(links, (link) => link.value);
  const range = escapeMarkdown(`${formatNumber(low, 6)} to ${withUnit(formatNumber(high, 6), value?.unit)}`);
  const widths = value
    ? `, whose ${links.length === 1 ? 'width shows' : 'widths show'} ${noun(value)} (${range})`
    : '';
  return `Points are the ${nodes.length} nodes, and ${directed ? 'arrows' : 'lines'} the ${countOf(links.length, 'link')}${widths}. Distances have no scale.`;
}

export const network: ChartType = {
  name: 'network',
  summary: 'Nodes and the links between them, from a table with one row for each link.',
  keys: {
    from: 'The node at one end of each link.',
    to: 'The node at its other end.',
    value: 'Its weight, drawn as its width.',
    color: 'The kind of each link.',
    highlight: 'The kind that keeps its colour.',
    directed: 'Draws arrows.',
    annotate: `Whether the nodes are named. By default, up to ${mostNamed} are.`,
  },
  aliases: { x: 'from', y: 'to', size: 'value' },
  plan(input) {
    const { directed } = input.spec;
    const value = input.spec.value ? input.numbers('value') : undefined;
    const graph = readGraph(input, value, 'link');
    const { nodes, links, rows, color } = graph;
    refuseCrowd(links.length, 2000, 'links', 'from');
    const named = Boolean(input.spec.annotate ?? nodes.length <= mostNamed);
    if (named) refuseCrowd(nodes.length, 200, 'names', 'annotate');
    const answered = answeredLinks(links);
    if (!directed) refuseBothWays(graph, [...answered][0]);
    return {
      rows,
      counts: [],
      series: color?.name,
      description: describe(graph, value, directed),
      alt: `Network of ${nodes.length} nodes and ${countOf(links.length, directed ? 'directed link' : 'link')}.`,
      async draw(pen): Promise<Picture> {
        const size = pen.sizes.tick;
        const arranged = await arrange(nodes.length, links);
        const names = named ? nodeNames(graph, pen).map((name) => pen.wrap(name, size * 7)) : [];
        const heaviest = value && largest(links.map((link) => link.value));
        const dot = size * (nodes.length > mostNamed ? 0.5 : 0.75);
        return {
          legend: color && seriesKeys(graph).map((key) => ({ series: pen.series(key), mark: 'line' })),
          height: (width) => Math.min(width * 0.85, size * 7 * Math.sqrt(nodes.length)),
          marks({ box }) {
            const inset = (side: 'width' | 'height', share: number): number =>
              dot + share * largest(names.map((name) => pen.measure(name)[side]));
            const [side, top] = [inset('width', 0.5), inset('height', 1)];
            const points = stretch(arranged, {
              x: box.x + side,
              y: box.y + top,
              width: box.width - 2 * side,
              height: box.height - 2 * top,
            });
            const segments = links.map(({ from, to }): Segment => [points[from]!, points[to]!]);
            const lines = links.flatMap((link, index) => {
              const stroke = strokeOf(link, heaviest, pen);
              if (directed)
                return arrowTraces(segments[index]!, stroke, answered.has(link) ? size * 0.25 : 0, pen);
              return [lineTrace(...joinPaths([segments[index]!]), stroke.color, stroke.width, stroke.dash)];
            });
            const marker = markerStyle(
              { color: color ? pen.style.theme.ink : pen.series().color, symbol: 'circle' },
              dot,
            );
            const dots = points.map(({ x, y }) => ({
              x: x - dot / 2,
              y: y - dot / 2,
              width: dot,
              height: dot,
            }));
            return {
              traces: [...lines, pointTrace(...joinPaths([points]), marker)],
              texts: placeNames(names, dots, segments, box, pen),
            };
          },
        };
      },
    };
  },
};
