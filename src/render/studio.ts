import fs from 'node:fs';
import { FiglintError, messageOf } from '../base/errors.js';
import { browserScript, dependencyFile } from '../base/package.js';
import type { Drawing } from '../charts/types.js';
import { BrowserError, LostError, patience, within } from './browser/faults.js';
import type { BrowserOptions } from './browser/find.js';
import { openTab, type Tab } from './browser/open.js';
import { facesOf, fontFile } from './fonts.js';
import { sheetInches, type Face, type PageApi, type PageJob, type PageResult } from './page/protocol.js';

const libraries = {
  cartesian: 'plotly.js-cartesian-dist-min',
  plotly: 'plotly.js-dist',
};

const cartesianTraces = new Set(
  'bar box contour heatmap histogram histogram2d histogram2dcontour image pie scatter scattergl scatterternary violin'.split(
    ' ',
  ),
);

/** The drawing page, seen from Node. It loads each library and font once, when a figure first needs it. */
export class Studio {
  private readonly loaded = new Set<string>();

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
  private async call<Name extends keyof PageApi>(
    name: Name,
    ...values: Parameters<PageApi[Name]>
  ): Promise<Awaited<ReturnType<PageApi[Name]>>> {
    const text = JSON.stringify(JSON.stringify(values));
    const answer = await this.evaluate(
      `(async () => JSON.stringify((await figlint.${name}(...JSON.parse(${text}))) ?? null))()`,
    );
    return JSON.parse(answer as string);
  }

  private async once(name: string, load: () => Promise<unknown>): Promise<void> {
    if (this.loaded.has(name)) return;
    await load();
    this.loaded.add(name);
  }

  private library(name: keyof typeof libraries): Promise<void> {
    return this.once(name, () =>
      this.evaluate(`${fs.readFileSync(dependencyFile(libraries[name]), 'utf8')}\n;0`),
    );
  }

  private family(family: Face['family']): Promise<void> {
    const add = (face: Face): Promise<void> =>
      this.call('addFont', face, fs.readFileSync(fontFile(face), 'base64'));
    return this.once(family, () => Promise.all(facesOf(family).map(add)));
  }

  /** Whether `error` means that the page is gone, and not that a figure is at fault. */
  isLost(error: unknown): boolean {
    return error instanceof LostError || this.tab.session.detached;
  }

  /** Loads what nearly every figure needs. */
  async prepare(): Promise<void> {
    await this.once('page', () => this.evaluate(browserScript('draw')));
    await Promise.all([this.library('cartesian'), this.family('Arimo')]);
  }

  async draw(job: PageJob): Promise<PageResult> {
    const { data } = job.drawing.plotly;
    if (data.some(({ type = 'scatter' }) => !cartesianTraces.has(String(type)))) await this.library('plotly');
    if (job.style.journal.font === 'serif') await this.family('Tinos');
    return this.call('draw', job);
  }

  /** The figure last drawn, on a sheet that is still to be cut to size. */
  async print(drawing: Drawing): Promise<Buffer> {
    const sheet = sheetInches(drawing);
    const { data } = await this.tab.session.send('Page.printToPDF', {
      paperWidth: sheet.width,
      paperHeight: sheet.height,
      marginTop: 0,
      marginRight: 0,
      marginBottom: 0,
      marginLeft: 0,
      pageRanges: '1',
      generateTaggedPDF: false,
    });
    return Buffer.from(data, 'base64');
  }
}

export async function openStudio(options: BrowserOptions): Promise<Studio> {
  const studio = new Studio(await openTab(options));
  try {
    await within(patience(options.env), Promise.race([studio.tab.lost, studio.prepare()]));
    return studio;
  } catch (error) {
    await studio.tab.close();
    throw new BrowserError(`The browser started, but could not load the drawing page. ${messageOf(error)}`);
  }
}
