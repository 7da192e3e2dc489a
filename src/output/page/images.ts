import path from 'node:path';
import type { Element, Root } from 'hast';
import { visit } from 'unist-util-visit';
import { FiglintError } from '../../base/errors.js';
import type { Edition } from '../edition.js';

const mediaTypes = new Map(
  Object.entries({
    svg: 'svg+xml',
    png: 'png',
    jpg: 'jpeg',
    jpeg: 'jpeg',
    gif: 'gif',
    webp: 'webp',
    avif: 'avif',
  }),
);

function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** An image file as a URL that holds it. As in Quarto, a slash starts from the project, and `.png` may be left off. */
function dataUrl(target: string, { paper: { workspace }, document }: Edition): string | undefined {
  const folder = target.startsWith('/') ? workspace.root : path.dirname(document.source.path);
  const file = path.join(folder, path.extname(target) ? target : `${target}.png`);
  const type = mediaTypes.get(path.extname(file).slice(1).toLowerCase());
  try {
    return type && `data:image/${type};base64,${workspace.bytes(file, 'table-bytes').toString('base64')}`;
  } catch (error) {
    if (error instanceof FiglintError) return undefined;
    throw error;
  }
}

function absent(target: string, remote: boolean): Element {
  const properties = { className: ['figlint-absent'], href: remote ? target : undefined };
  const value = `[Image not shown: ${target}]`;
  return { type: 'element', tagName: remote ? 'a' : 'span', properties, children: [{ type: 'text', value }] };
}

/** Puts each local image into the page. One on the web becomes a link, so that opening the page tells nobody. */
export function embedImages(tree: Root, edition: Edition): void {
  visit(tree, { tagName: 'img' }, (image: Element) => {
    const url = String(image.properties.src ?? '');
    if (url.startsWith('data:image/')) return;
    const remote = /^https?:/i.test(url);
    const src = remote ? undefined : dataUrl(decoded(url), edition);
    if (src) image.properties.src = src;
    else Object.assign(image, absent(remote ? url : decoded(url), remote));
  });
}
