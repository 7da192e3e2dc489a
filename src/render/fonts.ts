import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { sha256 } from '../base/files.js';
import { dependencyFile } from '../base/package.js';
import { escapeXml } from './files/xml.js';
import type { Face } from './page/protocol.js';

/** The whole TTF of one of the faces that figlint ships. */
export function fontFile({ family, bold, italic }: Face): string {
  const cut = `${bold ? '700Bold' : '400Regular'}${italic ? '_Italic' : ''}`;
  return dependencyFile(`@expo-google-fonts/${family.toLowerCase()}/${cut}/${family}_${cut}.ttf`);
}

export function facesOf(family: Face['family']): Face[] {
  return [false, true].flatMap((bold) => [false, true].map((italic) => ({ family, bold, italic })));
}

/** Where fonts are installed on this system. */
function systemFontFolders(env: NodeJS.ProcessEnv): string[] {
  const home = env.HOME ?? os.tmpdir();
  if (process.platform === 'darwin') return ['/Library/Fonts', path.join(home, 'Library', 'Fonts')];
  if (process.platform === 'win32') {
    return [
      path.join(env.WINDIR ?? '', 'Fonts'),
      path.join(env.LOCALAPPDATA ?? '', 'Microsoft', 'Windows', 'Fonts'),
    ];
  }
  const own = [
    path.join(home, '.fonts'),
    path.join(env.XDG_DATA_HOME || path.join(home, '.local', 'share'), 'fonts'),
  ];
  return ['/usr/share/fonts', '/usr/local/share/fonts', ...own];
}

/** A hash that changes when a font is installed or removed. */
export function installedFontsKey(env: NodeJS.ProcessEnv): string {
  const namesUnder = (folder: string): unknown[] => {
    try {
      return fs.readdirSync(folder, { recursive: true }).sort();
    } catch {
      return [];
    }
  };
  return sha256(
    JSON.stringify([env.FIGLINT_BROWSER, env.FONTCONFIG_FILE, systemFontFolders(env).map(namesUnder)]),
  );
}

/** A fontconfig file for the embedded browser, which cannot lay out any text where it finds no font at all. */
export function fontConfiguration(env: NodeJS.ProcessEnv, cacheFolder: string): string {
  const lastResort = path.dirname(fontFile({ family: 'Arimo', bold: false, italic: false }));
  const tag = (name: string, file: string): string => `<${name}>${escapeXml(file)}</${name}>`;
  const sources = env.FONTCONFIG_FILE
    ? [`<include ignore_missing="yes">${escapeXml(env.FONTCONFIG_FILE)}</include>`]
    : systemFontFolders(env).map((folder) => tag('dir', folder));
  const cache = tag('cachedir', path.join(cacheFolder, 'fontconfig'));
  return `<fontconfig>${cache}${tag('dir', lastResort)}${sources.join('')}</fontconfig>`;
}
