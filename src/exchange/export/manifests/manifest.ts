import type { Format } from '../../../style/types.js';
import type { Exhibit, Files, Submission } from '../types.js';

/** What `--as` adds to a submission for another tool. */
export interface Manifest {
  /** The formats that the tool needs, whatever the journal takes. */
  formats: Format[];
  files(submission: Submission, env: NodeJS.ProcessEnv): Files;
}

export function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Each figure's label in lower-case ASCII with underscores, such as `fig_c1`. No two are alike. */
export function snakeIds(exhibits: readonly Exhibit[]): Map<Exhibit, string> {
  const taken = new Set<string>();
  return new Map(
    exhibits.map((exhibit) => {
      const words = exhibit.id.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
      // PaperOrchestra bars the word "figure" from an id.
      const base = words
        .replace(/[^a-z\d]+/g, '_')
        .replaceAll('figure', 'fig')
        .replace(/^(?![a-z])/, 'fig_');
      let id = base;
      for (let count = 2; taken.has(id); count++) id = `${base}_${count}`;
      taken.add(id);
      return [exhibit, id];
    }),
  );
}

/** The bytes of a figure that is one picture. A figure of several images has no one file to give. */
export function bytesOf({ pictures }: Exhibit): Record<string, Uint8Array> {
  return pictures.length === 1 ? pictures[0]!.bytes : {};
}

export function isDiagram({ figure }: Exhibit): boolean {
  return (
    figure.kind === 'directive' && (figure.chart?.panels.every(({ type }) => type === 'diagram') ?? false)
  );
}
