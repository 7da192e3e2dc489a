import fs from 'node:fs';
import path from 'node:path';
import { foldersUp, isFolder, realPath, statOf } from '../../base/files.js';

/** What a paper is made from: files, which need not exist yet, and folders in which a new file would count. */
export interface Sources {
  files: Iterable<string>;
  folders: Iterable<string>;
}

export interface Watcher {
  /** Changes what is watched. A new file that was written after the time `since` counts as changed. */
  follow(sources: Sources, since: number): void;
  close(): void;
}

/** An editor saves in several steps, and this is long enough for them. */
const settleMs = 12;
/** Network drives and containers' mounts send no events, so the files are also looked at in turn. */
const pollMs = 700;
const sourceName = /^[^.#~].*\.(qmd|md|markdown|rmd|ipynb|ya?ml)$/i;

function stampOf(file: string): string {
  const stat = statOf(file);
  return stat?.isFile() ? [stat.ino, stat.size, stat.mtimeMs, stat.ctimeMs].join() : '';
}

function sourcesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).flatMap((name) => (sourceName.test(name) ? path.join(folder, name) : []));
  } catch {
    return [];
  }
}

/** Calls `onChange` with the files that differ. Folders are watched, since many editors save by renaming. */
export function watchSources(onChange: (files: string[]) => void): Watcher {
  let stamps = new Map<string, string>();
  let folders: string[] = [];
  const handles = new Map<string, fs.FSWatcher>();
  let settling: NodeJS.Timeout | undefined;
  const polling = setInterval(compare, pollMs);

  function compare(): void {
    const changed: string[] = [];
    for (const file of new Set([...stamps.keys(), ...folders.flatMap(sourcesIn)])) {
      const stamp = stampOf(file);
      if (stamp !== (stamps.get(file) ?? '')) changed.push(file);
      stamps.set(file, stamp);
    }
    if (changed.length > 0) onChange(changed);
  }

  function soon(): void {
    clearTimeout(settling);
    settling = setTimeout(compare, settleMs);
  }

  /** A folder that was removed and made again is another folder, so each is known by its inode too. */
  function listenIn(wanted: Set<string>): void {
    const byKey = new Map([...wanted].map((folder) => [`${statOf(folder)?.ino} ${folder}`, folder]));
    for (const [key, handle] of handles) {
      if (byKey.has(key)) continue;
      handle.close();
      handles.delete(key);
    }
    for (const [key, folder] of byKey) {
      try {
        if (!handles.has(key)) handles.set(key, fs.watch(folder, soon).on('error', soon));
      } catch {
        // The system has no watchers left, and polling will do.
      }
    }
  }

  return {
    follow(sources, since) {
      folders = [...new Set(sources.folders)];
      const files = [...new Set([...sources.files, ...folders.flatMap(sourcesIn)])];
      const wasWrittenSince = (file: string): boolean => {
        const { ctimeMs = 0 } = statOf(file) ?? {};
        return ctimeMs >= since && ctimeMs <= Date.now();
      };
      stamps = new Map(
        files.map((file) => [file, stamps.get(file) ?? (wasWrittenSince(file) ? 'unseen' : stampOf(file))]),
      );
      const parents = files.flatMap((file) => [file, realPath(file)]).map((file) => path.dirname(file));
      listenIn(
        new Set(
          [...new Set([...folders, ...parents])].flatMap((folder) => foldersUp(folder).find(isFolder) ?? []),
        ),
      );
      soon();
    },
    close() {
      clearInterval(polling);
      clearTimeout(settling);
      listenIn(new Set());
    },
  };
}
