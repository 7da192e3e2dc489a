import { range, sum } from 'd3-array';
import type * as Sankey from 'd3-sankey';
import type { SankeyGraph, SankeyLink, SankeyNode } from 'd3-sankey';
import { SpecError } from '../../base/errors.js';
import { escapeMarkdown } from '../../base/markdown.js';
import { countOf, listOf } from '../../base/words.js';
import { withAlpha } from '../../style/color.js';
import { labelOf, quoteCell } from '../../tables/columns.js';
import type { ChartType } from '../chart-type.js';
import { boxesTrace, largest } from '../parts/boxes.js';
import { amountsOf, countedWords } from '../parts/counts.js';
import { countGraph, nodeNames, readGraph, seriesKeys, type Graph } from '../parts/links.js';
import { exactPrinterOf, nameWithUnit, roundingOf } from '../parts/printed.js';
import { refuseCrowd } from '../parts/row-checks.js';
import { shapeTrace } from '../parts/traces.js';
import { noun, plainNoun } from '../parts/words.js';
import type { Json, Pen, Picture, Text } from '../scene.js';

type Label = { label: string };
type Extra = { series?: string };
type Layout = SankeyGraph<Label, Extra>;

/** How many steps each node lies from a source. Flows that come round in a circle have no such order. */
function depthsOf({ nodes, links }: Graph): number[] {
  const depths = new Map<number, number>();
  const depthOf = (node: number, trail: number[]): number => {
    if (trail.includes(node)) {
      const circle = [node, ...trail.slice(0, trail.indexOf(node) + 1)].map((each) =>
        quoteCell(nodes[each]!.key),
      );
      throw new SpecError(
        `The flows run in a circle (${circle.join(' to ')}), but a Sankey diagram runs one way. Give the later visit a name of its own, or use \`type: network\`.`,
        ['to'],
      );
    }
    if (!depths.has(node)) {
      depths.set(
        node,
        largest(links.filter(({ to }) => to === node).map(({ from }) => depthOf(from, [node, ...trail]) + 1)),
      );
    }
    return depths.get(node)!;
  };
  return nodes.map((_, node) => depthOf(node, []));
}

/** Says which nodes give out more or less than they take in, beyond the rounding of their flows. */
function imbalanceWords({ nodes, links }: Graph): string {
  const rounding = roundingOf(links.map(({ value }) => value));
  const names = nodes.flatMap(({ key, column }, node) => {
    const [into, out] = [links.filter(({ to }) => to === node), links.filter(({ from }) => from === node)];
    const gap = Math.abs(sum(into, ({ value }) => value) - sum(out, ({ value }) => value));
    // Whole numbers are taken for counts, which have no rounding.
    const slack = rounding === 0.5 ? 0 : Math.max(rounding, 1e-9) * (into.length + out.length);
    return into.length > 0 && out.length > 0 && gap > slack ? escapeMarkdown(labelOf(column, key)) : [];
  });
  return names.length > 0
    ? ` Inflow and outflow differ at ${listOf(names)}, where the larger is printed.`
    : '';
}

/** A band between two eased curves, which are the same height apart all along. */
function bandTrace({ source, target, y0, y1, width, series }: SankeyLink<Label, Extra>, pen: Pen): Json {
  const [left, right] = [(source as SankeyNode<Label, Extra>).x1!, (target as SankeyNode<Label, Extra>).x0!];
  const shares = range(25).map((step) => step / 24);
  const xs = shares.map((share) => left + (right - left) * share);
  const edge = (side: number): number[] =>
    shares.map((share) => y0! + (y1! - y0!) * share ** 2 * (3 - 2 * share) + (side * width!) / 2);
  const fill = withAlpha(pen.series(series).color, series === undefined ? 0.3 : 0.45);
  return shapeTrace([...xs, ...xs.toReversed()], [...edge(-1), ...edge(1).reverse()], fill);
}

/** Names stand to the right of their nodes, so those of the last column are in the margin. */
function nodeTexts({ nodes }: Layout, pen: Pen): Text[] {
  return nodes.map(({ label, x1, y0, y1 }) => ({
    text: label,
    x: x1! + pen.sizes.tick * 0.3,
    y: (y0! + y1!) / 2,
    align: 'left',
  }));
}

export const sankey: ChartType = {
  name: 'sankey',
  summary: 'Flows from stage to stage, as bands whose widths are amounts.',
  keys: {
    from: 'The node that each flow leaves.',
    to: 'The node that it enters.',
    value: 'Its amount. With none, the rows are counted.',
    color: 'The kind of each flow.',
    highlight: 'The kind that keeps its colour.',
    decimals: 'The decimal places of the amount at each node.',
  },
  aliases: { x: 'from', y: 'to', size: 'value' },
  plan(input) {
    const value = amountsOf(input);
    const graph = value ? readGraph(input, value, 'flow', 'color') : countGraph(input);
    const { nodes, links, rows, color } = graph;
    refuseCrowd(nodes.length, 80, 'nodes', 'from');
    if (value && links.every((link) => link.value === 0))
      throw new SpecError(`Every \`${value.name}\` is 0, so there is no flow to draw.`, ['value']);
    const depths = depthsOf(graph);
    const last = largest(depths);
    const ends = [input.column('from'), input.column('to')].map(plainNoun);
    return {
      rows,
      counts: value ? [] : undefined,
      series: color?.name,
      description: `Flows run from ${value ? 'left to right' : `${noun(input.column('from'))} (left) to ${noun(input.column('to'))} (right)`}. The width of each band shows ${value ? nameWithUnit(value) : countedWords(rows)}, and each node gives its total.${imbalanceWords(graph)}`,
      alt: `Sankey diagram of ${value ? plainNoun(value) : ends.join(' to ')}, with ${countOf(links.length, 'flow')} among ${nodes.length} nodes in ${last + 1} columns.`,
      async draw(pen): Promise<Picture> {
        // It is a CommonJS package, whose names a bundler and Node find in different places.
        const loaded = await import('d3-sankey');
        const d3 = 'sankey' in loaded ? loaded : (loaded as { default: typeof Sankey }).default;
        const size = pen.sizes.tick;
        const print = exactPrinterOf(
          links.map((link) => link.value),
          input.spec.decimals,
        );
        const totalAt = (node: number, end: 'from' | 'to'): number =>
          sum(links, (link) => (link[end] === node ? link.value : 0));
        const named = nodeNames(graph, pen).map(
          (name, node) => `${name} ${print(Math.max(totalAt(node, 'from'), totalAt(node, 'to')))}`,
        );
        const labelsAt = (width: number): string[] =>
          named.map((label) => pen.wrap(label, width / (last + 1) - size * 1.3));
        const gapAt = (width: number): number =>
          largest(labelsAt(width).map((label) => pen.measure(label).height)) + size * 0.1;
        const fullest = largest(
          range(last + 1).map((column) => depths.filter((depth) => depth === column).length),
        );
        return {
          legend: color && seriesKeys(graph).map((key) => ({ series: pen.series(key), mark: 'fill' })),
          height: (width) => Math.max(Math.min(width * 0.6, size * 26), fullest * gapAt(width) * 1.7),
          marks({ box }) {
            const [labels, gap] = [labelsAt(box.width), gapAt(box.width)];
            const margin =
              largest(labels.map((label, node) => (depths[node] === last ? pen.measure(label).width : 0))) +
              size * 0.5;
            const layout = d3
              .sankey<Label, Extra>()
              .nodeAlign(d3.sankeyLeft)
              .nodeWidth(size * 0.6)
              .nodePadding(gap)
              .extent([
                [box.x, box.y + gap / 2],
                [box.x + box.width - margin, box.y + box.height - gap / 2],
              ])({
              nodes: labels.map((label) => ({ label })),
              links: links.map(({ from, to, ...rest }) => ({ source: from, target: to, ...rest })),
            });
            const bars = layout.nodes.map(({ x0, x1, y0, y1 }) => ({
              x: x0!,
              y: y0!,
              width: x1! - x0!,
              height: y1! - y0!,
            }));
            return {
              traces: layout.links.map((link) => bandTrace(link, pen)),
              overlay: [boxesTrace(bars, { color: color ? pen.style.theme.ink : pen.series().color })],
              texts: nodeTexts(layout, pen),
            };
          },
        };
      },
    };
  },
};
