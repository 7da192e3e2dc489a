import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { brotliDecompressSync, createBrotliDecompress } from 'node:zlib';
import { fileError } from '../../base/errors.js';
import { isFile, statOf } from '../../base/files.js';
import { dependencyFile } from '../../base/package.js';
import { scratchFolder } from './scratch.js';

/**
 * Where `@sparticuz/chromium` keeps its archives, if it is installed and can run here. Its own unpacker is not
 * used: that one trusts whatever stands at /tmp/chromium, whoever put it there and however much of it there is.
 */
export function embeddedArchives(): string | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  try {
    return path.resolve(dependencyFile('@sparticuz/chromium'), '..', '..', '..', 'bin');
  } catch {
    return undefined;
  }
}

/** Writes the plain files of a tar archive side by side. */
function untar(archive: string, folder: string): void {
  const tar = brotliDecompressSync(fs.readFileSync(archive));
  const field = (start: number, length: number): string =>
    tar.toString('latin1', start, start + length).split('\0')[0]!;
  fs.mkdirSync(folder, { recursive: true });
  for (let at = 0; at < tar.length && tar[at] !== 0;) {
    const size = parseInt(field(at + 124, 12), 8);
    if (['0', ''].includes(field(at + 156, 1))) {
      fs.writeFileSync(
        path.join(folder, path.basename(field(at, 100))),
        tar.subarray(at + 512, at + 512 + size),
      );
    }
    at += 512 + Math.ceil(size / 512) * 512;
  }
}

/** The user's cache, or a private folder among the temporary files where there is no home to write in. */
function cacheFolder(env: NodeJS.ProcessEnv): string {
  const home = env.XDG_CACHE_HOME || (env.HOME && path.join(env.HOME, '.cache'));
  const fallback = path.join(os.tmpdir(), `figlint-${process.getuid!()}`);
  let refusal: unknown;
  for (const folder of home ? [path.join(home, 'figlint'), fallback] : [fallback]) {
    try {
      fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
      fs.accessSync(folder, fs.constants.W_OK);
      if (fs.lstatSync(folder).uid === process.getuid!()) return folder;
      refusal = new Error('it belongs to another user');
    } catch (error) {
      refusal = error;
    }
  }
  throw fileError('write', fallback, refusal);
}

async function unpack(archives: string, folder: string): Promise<void> {
  const draft = scratchFolder(path.dirname(folder));
  try {
    const program = pipeline(
      fs.createReadStream(path.join(archives, 'chromium.br'), { highWaterMark: 2 ** 22 }),
      createBrotliDecompress({ chunkSize: 2 ** 22 }),
      fs.createWriteStream(path.join(draft.path, 'chromium'), { mode: 0o755 }),
    );
    await program;
    untar(path.join(archives, 'al2023.tar.br'), path.join(draft.path, 'lib'));
    untar(path.join(archives, 'swiftshader.tar.br'), draft.path);
    // Another build may have got there first, and a cleaner of temporary files may have left a husk.
    if (isUnpacked(folder)) return;
    fs.rmSync(folder, { recursive: true, force: true });
    fs.renameSync(draft.path, folder);
  } catch (error) {
    if (!isUnpacked(folder)) throw fileError('write', folder, error);
  } finally {
    draft.remove();
  }
}

function isUnpacked(folder: string): boolean {
  return isFile(path.join(folder, 'chromium')) && isFile(path.join(folder, 'lib', 'libnss3.so'));
}

/** Unpacks the embedded browser once for each user, and gives its program and the libraries that it brings. */
export async function embeddedProgram(
  archives: string,
  env: NodeJS.ProcessEnv,
): Promise<{ program: string; libraries: string }> {
  const edition = statOf(path.join(archives, 'chromium.br'))?.size;
  const folder = path.join(cacheFolder(env), `chromium-${edition}`);
  if (!isUnpacked(folder)) await unpack(archives, folder);
  return { program: path.join(folder, 'chromium'), libraries: path.join(folder, 'lib') };
}
