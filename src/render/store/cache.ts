import { sha256 } from '../../base/files.js';
import { isRecord } from '../../base/yaml.js';
import { formats, type Format } from '../../style/types.js';
import type { Provenance } from '../provenance.js';
import type { DrawnFigure } from '../types.js';
import { contentOf, parseJson, stampOf, type OutputFolder } from './folder.js';

/** What is known of a figure's files. They are their own cache, and are trusted only while their hashes match. */
export interface Entry extends Pick<DrawnFigure, 'drawing' | 'measurements'> {
  provenance: Provenance;
  hashes: Partial<Record<Format, string>>;
  /** The state of the installed fonts, where the figure's text depends on them. */
  installedFonts?: string;
}

/** The files of one figure, and its entry in the cache. */
export class Shelf {
  private readonly entryFile: string;

  constructor(
    private readonly folder: OutputFolder,
    private readonly name: string,
  ) {
    this.entryFile = folder.file('cache', `${name}.json`);
  }

  file(format: Format): string {
    return this.folder.file(`${this.name}.${format}`);
  }

  /** The entry for `key`, with only those files that are still as they were written. */
  read(key: string): Entry | undefined {
    const stored = parseJson(contentOf(this.entryFile));
    if (!isRecord(stored) || stored.checksum !== sha256(JSON.stringify(stored.entry ?? ''))) return undefined;
    const entry = stored.entry as Entry;
    if (entry.provenance?.key !== key) return undefined;
    const intact = formats.filter(
      (format) => entry.hashes[format] === sha256(contentOf(this.file(format)) ?? ''),
    );
    return { ...entry, hashes: Object.fromEntries(intact.map((format) => [format, entry.hashes[format]])) };
  }

  /** Writes the files and then the entry, so that an entry never vouches for a file that is not there. */
  write(draft: Entry, contents: [Format, Uint8Array][]): Entry {
    for (const [format, content] of contents) this.folder.write(this.file(format), content);
    const hashes = contents.map(([format, content]) => [format, sha256(content)]);
    const entry: Entry = {
      ...draft,
      hashes: Object.fromEntries([...Object.entries(draft.hashes), ...hashes].sort()),
    };
    this.removeStale(
      entry.provenance.key,
      formats.filter((format) => !entry.hashes[format]),
    );
    this.folder.write(this.entryFile, JSON.stringify({ checksum: sha256(JSON.stringify(entry)), entry }));
    return entry;
  }

  /** Removes files that figlint drew from other inputs, lest an old figure be sent to the journal. */
  removeStale(key: string, among: readonly Format[] = formats): void {
    for (const file of among.map((format) => this.file(format))) {
      const stamp = stampOf(file);
      if (stamp && stamp.key !== key) this.folder.remove(file);
    }
  }
}
