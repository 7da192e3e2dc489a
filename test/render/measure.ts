/* Opens figure files with programs that had no part in writing them. */
import { PDFDict, PDFDocument, PDFName, PDFRawStream } from 'pdf-lib';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import puppeteer from 'puppeteer-core';
import sharp from 'sharp';
import { afterAll } from 'vitest';
import { findBrowsers } from '../../src/render/browser/find.js';
import { startProcess } from '../../src/render/browser/process.js';

const openPdf = (bytes) => getDocument({ data: new Uint8Array(bytes), verbosity: 0 }).promise;

/** Sizes are in points. */
export async function readPdf(bytes) {
  const pdf = await openPdf(bytes);
  const page = await pdf.getPage(1);
  const { items } = await page.getTextContent();
  const objects = (await PDFDocument.load(bytes)).context.enumerateIndirectObjects().map(([, each]) => each);
  const entry = (dict, key) => String(dict.get(PDFName.of(key)));
  const dictionaries = objects.filter((each) => each instanceof PDFDict);
  return {
    pages: pdf.numPages,
    box: page.view,
    texts: items
      .filter(({ str }) => str.trim())
      .map(({ str, transform: [a, b, , , x, y], width }) => ({
        text: str,
        size: Math.hypot(a, b),
        x,
        y,
        width,
      })),
    fonts: dictionaries
      .filter((dict) => entry(dict, 'Type') === '/FontDescriptor')
      .map((dict) => ({
        name: entry(dict, 'FontName').replace(/^\/(\w+\+)?/, ''),
        embedded: dict.has(PDFName.of('FontFile2')),
      })),
    images: objects.filter((each) => each instanceof PDFRawStream && entry(each.dict, 'Subtype') === '/Image')
      .length,
  };
}

export async function pdfAsPng(bytes, width) {
  const pdf = await openPdf(bytes);
  const page = await pdf.getPage(1);
  const viewport = page.getViewport({ scale: width / page.view[2] });
  const { canvas, context } = pdf.canvasFactory.create(width, Math.round(viewport.height));
  await page.render({ canvasContext: context, viewport }).promise;
  return canvas.toBuffer('image/png');
}

/** Gives a function that shows HTML in a browser, and gives the page. */
export function viewer() {
  let started;
  async function start() {
    const choice = findBrowsers({ env: process.env }).at(-1);
    const child = await startProcess(choice, process.env);
    const browser = await puppeteer.connect({ transport: child.transport });
    return { child, page: await browser.newPage() };
  }
  afterAll(async () => (await started)?.child.stop());
  return async (html) => {
    const { page } = await (started ??= start());
    await page.setContent(`<meta charset="utf-8"><body style="margin:0">${html}`);
    await page.evaluate('document.fonts.ready');
    return page;
  };
}

export async function svgAsPng(show, bytes, width) {
  const page = await show(
    `<img width="${width}" src="data:image/svg+xml;base64,${bytes.toString('base64')}">`,
  );
  return Buffer.from(await (await page.$('img')).screenshot());
}

/** The greatest difference in any colour channel, from 0 to 255, between two pictures seen from a distance. */
export async function greatestDifference(one, other) {
  const squint = (png) => sharp(png).removeAlpha().resize(80, 60, { fit: 'fill' }).raw().toBuffer();
  const [a, b] = await Promise.all([one, other].map(squint));
  return a.reduce((most, value, index) => Math.max(most, Math.abs(value - b[index])), 0);
}

/** The rows of a picture, each a list of colours such as `ff0000`. */
export async function pixelsOf(png) {
  const { data, info } = await sharp(png).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  const row = (y) => data.toString('hex', y * info.width * 3, (y + 1) * info.width * 3).match(/.{6}/g);
  return Array.from({ length: info.height }, (_, y) => row(y));
}
