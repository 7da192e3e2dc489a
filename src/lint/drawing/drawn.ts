import type { Finding, Severity } from '../../base/problem.js';
import { listOf } from '../../base/words.js';
import type { PanelIntent } from '../../charts/types.js';
import type { ClaimFigure } from '../../paper/types.js';
import type { DrawnFigure, PanelMeasurements } from '../../render/types.js';
import type { Journal } from '../../style/types.js';
import type { RuleContext } from '../rule.js';

export interface Drawn extends DrawnFigure {
  figure: ClaimFigure;
  /** How a message names it. */
  name: string;
  /** A finding at its directive. */
  finding(message: string, severity?: Severity): Finding;
}

export interface DrawnPanel extends Pick<Drawn, 'figure' | 'name' | 'finding'> {
  intent: PanelIntent;
  measured: PanelMeasurements;
}

export function drawnFigures({ build }: RuleContext): Drawn[] {
  return [...(build?.drawn ?? [])].map(([figure, drawn]) => ({
    ...drawn,
    figure,
    name: `@${figure.id}`,
    finding: (message, severity) => ({ place: figure.place, message, severity }),
  }));
}

export function drawnPanels(context: RuleContext): DrawnPanel[] {
  return drawnFigures(context).flatMap(({ figure, name, finding, drawing, measurements }) =>
    drawing.panels.map((intent, index) => ({
      figure,
      name: intent.letter ? `panel ${intent.letter} of ${name}` : name,
      finding,
      intent,
      measured: measurements.panels[index]!,
    })),
  );
}

/** A limit that was not read in the publisher's own guide gives only information. */
export function severityOf(journal: Journal, limit: Journal['confirmed'][number]): Severity | undefined {
  return journal.confirmed.includes(limit) ? undefined : 'info';
}

/** The journal as the subject of a sentence. */
export function journalName({ name, title }: Journal): string {
  return name === 'default' ? 'figlint’s default preset' : title;
}

/** A label, whole or cut short, in quotation marks. */
export function quotedLabel(text: string): string {
  const characters = [...text.replace(/\s+/g, ' ')];
  return `“${characters.length > 48 ? `${characters.slice(0, 45).join('').trimEnd()}…` : characters.join('')}”`;
}

/** The first few items, and how many more there are. */
export function someOf(items: string[], shown = 3): string {
  return listOf(
    items.length > shown + 1 ? [...items.slice(0, shown), `${items.length - shown} more`] : items,
  );
}
