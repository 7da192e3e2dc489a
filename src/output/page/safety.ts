import type { Root } from 'hast';
import { raw } from 'hast-util-raw';
import { defaultSchema, sanitize, type Schema } from 'hast-util-sanitize';

const everywhere = ['id', 'className', 'lang', 'dir', 'title', 'align', 'dataFile', 'dataLine'];

const schema: Schema = {
  ...defaultSchema,
  // References must find their labels as typed.
  clobber: [],
  tagNames: [
    ...defaultSchema.tagNames!.filter((name) => !['picture', 'source', 'input'].includes(name)),
    ...['abbr', 'caption', 'cite', 'figcaption', 'figure', 'header', 'mark', 'small', 'u'],
  ],
  attributes: {
    '*': everywhere,
    a: ['href', 'ariaLabel', 'ariaDescribedBy'],
    img: ['src', 'alt', 'width'],
    ol: ['start', 'type'],
    td: ['colSpan', 'rowSpan'],
    th: ['colSpan', 'rowSpan', 'scope'],
    details: ['open'],
  },
  protocols: { href: ['http', 'https', 'mailto'], src: ['http', 'https', 'data'] },
  strip: ['script', 'style'],
};

/** The browser's own guard: nothing runs, and nothing is fetched. */
export const contentPolicy = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'";

/** Reads the manuscript's raw HTML, and keeps only markup that can neither run nor fetch anything. */
export function madeSafe(tree: Root): Root {
  return sanitize(raw(tree), schema) as Root;
}
