import path from 'node:path';
import type { Element, Root } from 'hast';
import { visit } from 'unist-util-visit';
import { FiglintError } from '../../base/errors.js';
import { percentDecoded } from '../../base/url.js';
import type { Edition } from '../edition.js';

export type ImageUrl = (content: Buffer, mediaType: string) => string;

const dataUrl: ImageUrl = (content, mediaType) => `data:${mediaType};base64,${content.toString('base64')}`;

/** An image is known by how it starts, so that no other file gets into a page under an image's name. */
const signatures: [subtype: string, start: RegExp][] = [
  ['png', /^\x89PNG/],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8/],
  ['webp', /^RIFF[^]{4}WEBP/],
  ['avif', /^[^]{4}ftypavi/],
  ['svg+xml', /^(?:\xef\xbb\xbf)?\s*<(?:svg\b|[?!][^]*<svg\b)/],
];

/** As in Quarto, a slash starts from the project, and `.png` may be left off. */
function localUrl(
  target: string,
  { paper: { workspace }, document }: Edition,
  urlOf: ImageUrl,
): string | undefined {
  const folder = target.startsWith('/') ? workspace.root : path.dirname(document.source.path);
  const file = path.join(folder, path.extname(target) ? target : `${target}.png`);
  try {
    const content = workspace.bytes(file, 'table-bytes');
    const [subtype] = signatures.find(([, start]) => start.test(content.toString('latin1', 0, 4096))) ?? [];
    return subtype && urlOf(content, `image/${subtype}`);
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
export function embedImages(tree: Root, edition: Edition, urlOf = dataUrl): void {
  visit(tree, { tagName: 'img' }, (image: Element) => {
    const url = String(image.properties.src ?? '');
    if (url.startsWith('data:image/')) return;
    const remote = /^https?:/i.test(url);
    const src = remote ? undefined : localUrl(percentDecoded(url), edition, urlOf);
    if (src) image.properties.src = src;
    else Object.assign(image, absent(remote ? url : percentDecoded(url), remote));
  });
}
