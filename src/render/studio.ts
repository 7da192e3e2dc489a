import fs from 'node:fs';
import { FiglintError, messageOf } from '../base/errors.js';
import { browserScript, dependencyFile } from '../base/package.js';
import { BrowserError, LostError, patience, within } from './browser/faults.js';
import type { BrowserOptions } from './browser/find.js';
import { openTab, type Tab } from './browser/open.js';
import { facesOf, fontFile } from './fonts.js';
import {
  diagramTex,
  sheetFor,
  texSpan,
  type Face,
  type PageApi,
  type PageJob,
  type PageResult,
  type Size,
} from './page/protocol.js';

const libraries = {
  cartesian: 'plotly.js-cartesian-dist-min',
  plotly: 'plotly.js-dist',
  tex: 'mathjax/es5/tex-svg-full.js',
  mermaid: 'mermaid/dist/mermaid.min.js',
};

/** What the small bundle draws. It loads several times faster than the whole of Plotly. */
const cartesianTraces = new Set(
  'bar box contour heatmap histogram histogram2d histogram2dcontour image pie scatter scattergl scatterternary violin'.split(
    ' ',
  ),
);

/** The drawing page, seen from Node. It loads each library and font once, when a figure first needs it. */
export class Studio {
  private readonly loaded = new Map<string, Promise<unknown>>();

  constructor(readonly tab: Tab) {}

  private async evaluate(expression: string): Promise<unknown> {
    const { result, exceptionDetails } = await this.tab.session.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (!exceptionDetails) return result.value;
    const { description = exceptionDetails.text } = exceptionDetails.exception ?? {};
    throw new FiglintError(description.split(/\n\s+at /)[0]!.replace(/^\w*Error: /, ''));
  }

  /** JSON text crosses the protocol much faster than objects do. */
  async call<Name extends keyof PageApi>(
    name: Name,
    ...values: Parameters<PageApi[Name]>
  ): Promise<Awaited<ReturnType<PageApi[Name]>>> {
    const text = JSON.stringify(JSON.stringify(values));
    const answer = await this.evaluate(
      `(async () => JSON.stringify((await figlint.${name}(...JSON.parse(${text}))) ?? null))()`,
    );
    return JSON.parse(answer as string);
  }

  private once(name: string, load: () => Promise<unknown>): Promise<unknown> {
    if (!this.loaded.has(name)) this.loaded.set(name, load());
    return this.loaded.get(name)!;
  }

  private library(name: keyof typeof libraries, ready = '0'): Promise<unknown> {
    return this.once(name, () =>
      this.evaluate(`${fs.readFileSync(dependencyFile(libraries[name]), 'utf8')}\n;${ready}`),
    );
  }

  private family(family: Face['family'], italic: boolean): Promise<unknown> {
    const add = (face: Face): Promise<unknown> =>
      this.once(JSON.stringify(face), () =>
        this.call('addFont', face, fs.readFileSync(fontFile(face), 'base64')),
      );
    return Promise.all(
      facesOf(family)
        .filter((face) => italic || !face.italic)
        .map(add),
    );
  }

  /** Hands over what nearly every figure needs. The page is still loading Plotly when this ends, and Node is free. */
  async prepare(): Promise<void> {
    const source = fs.readFileSync(dependencyFile(libraries.cartesian), 'utf8');
    await Promise.all([
      this.evaluate(browserScript('draw')),
      this.evaluate(`void (window.waiting = ${JSON.stringify(source)})`),
      this.family('Arimo', false),
    ]);
    this.once('cartesian', () => this.evaluate('(0, eval)(waiting), delete window.waiting')).catch(
      () => undefined,
    );
  }

  /** A page's first plot is slow, so one that has time to spare makes it for nothing. */
  rehearse(): void {
    this.once('rehearsal', () => this.call('rehearse').catch(() => undefined));
  }

  async draw(job: PageJob): Promise<PageResult> {
    const { plotly, diagrams } = job.drawing;
    const json = JSON.stringify(job.drawing);
    await Promise.all([this.loaded.get('cartesian'), this.loaded.get('rehearsal')]);
    if (plotly.data.some(({ type = 'scatter' }) => !cartesianTraces.has(String(type))))
      await this.library('plotly');
    const italic = diagrams.length > 0 || /<(i|em)\b|italic|oblique/i.test(json);
    await this.family('Arimo', italic);
    if (job.style.journal.font === 'serif' || json.includes('Tinos')) await this.family('Tinos', italic);
    if (json.search(texSpan) >= 0 || diagrams.some(({ source }) => source.search(diagramTex) >= 0))
      await this.library('tex', 'MathJax.startup.promise.then(() => 0)');
    if (diagrams.length > 0) await this.library('mermaid');
    return this.call('draw', job);
  }

  /** The figure just drawn, as a PDF that is still to be cut to size. */
  async print(figure: Size): Promise<Buffer> {
    const sheet = sheetFor(figure);
    const [paperWidth, paperHeight] = [sheet.width / 96, sheet.height / 96];
    const margins = { marginTop: 0, marginRight: 0, marginBottom: 0, marginLeft: 0 };
    const { data } = await this.tab.session.send('Page.printToPDF', {
      ...{ paperWidth, paperHeight, ...margins },
      pageRanges: '1',
      generateTaggedPDF: false,
    });
    return Buffer.from(data, 'base64');
  }

  /** The figure last drawn, as a PNG of `pixels`. */
  async photograph(figure: Size, pixels: Size): Promise<Buffer> {
    await this.call('show', pixels, [0, 0, figure.width, figure.height], true);
    const { data } = await this.tab.session.send('Page.captureScreenshot', {
      clip: { x: 0, y: 0, ...pixels, scale: 1 },
      captureBeyondViewport: true,
      optimizeForSpeed: true,
    });
    return Buffer.from(data, 'base64');
  }

  /** The families that the browser chose for the text of the figure last drawn. */
  async fontsUsed(): Promise<string[]> {
    const { session } = this.tab;
    await Promise.all([session.send('DOM.enable'), session.send('CSS.enable')]);
    const { root } = await session.send('DOM.getDocument', { depth: 0 });
    const { nodeIds } = await session.send('DOM.querySelectorAll', {
      nodeId: root.nodeId,
      selector: 'text, tspan',
    });
    const answers = await Promise.all(
      nodeIds.map((nodeId) => session.send('CSS.getPlatformFontsForNode', { nodeId })),
    );
    await Promise.all([session.send('CSS.disable'), session.send('DOM.disable')]);
    return answers.flatMap(({ fonts }) => fonts.map((font) => font.familyName));
  }
}

export async function openStudio(options: BrowserOptions, signal: AbortSignal): Promise<Studio> {
  const studio = new Studio(await openTab(options, signal));
  try {
    await within(patience(options.env), Promise.race([studio.tab.lost, studio.prepare()]));
    return studio;
  } catch (error) {
    const lost = error instanceof LostError || studio.tab.session.detached;
    await studio.tab.close();
    if (lost) throw new LostError(messageOf(error));
    throw new BrowserError(`The browser started, but could not load the drawing page. ${messageOf(error)}`);
  }
}
