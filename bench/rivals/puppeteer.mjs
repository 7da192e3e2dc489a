// Draws Plotly JSON to SVG, PDF and PNG in the fastest way that we know of, and does nothing else: it loads the
// smallest bundle once, and sharp makes each PNG while the page draws the next figure.
import { readFileSync, writeFileSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import sharp from 'sharp';

const {
  figures,
  browser: executablePath,
  plotly,
  sandbox,
} = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const args = ['--disable-gpu', ...(sandbox ? [] : ['--no-sandbox'])];
const browser = await puppeteer.launch({ executablePath, args, headless: 'shell', pipe: true });
const [page] = await browser.pages();
await page.evaluate(readFileSync(plotly, 'utf8'));

const rasters = [];
for (const [index, figure] of figures.entries()) {
  const { width, height } = figure.layout;
  const svg = await page.evaluate(async (json) => {
    const { Plotly, document } = globalThis;
    const address = await Plotly.toImage(JSON.parse(json), { format: 'svg', imageDataOnly: true });
    document.body.style.margin = 0;
    return (document.body.innerHTML = address);
  }, JSON.stringify(figure));
  writeFileSync(`${index}.svg`, svg);
  rasters.push(sharp(Buffer.from(svg), { density: (72 * 300) / 96 }).toFile(`${index}.png`));
  await page.pdf({ path: `${index}.pdf`, width, height, pageRanges: '1', tagged: false });
}
await Promise.all([...rasters, browser.close()]);
