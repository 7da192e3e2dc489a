import path from 'node:path';
import { relativePath } from '../../../base/files.js';
import { decode } from '../../../base/encoding.js';
import { lineAt } from '../../../base/source.js';
import type { Place } from '../../../base/problem.js';
import { countOf } from '../../../base/words.js';
import { contentOf } from '../../../render/store/folder.js';
import type { DeskState, Fault } from '../desk.js';
import type { Update, View, ViewName } from '../protocol.js';
import { argumentView } from './argument.js';
import { galleryView } from './gallery.js';
import { html, type Html } from './html.js';
import { paperView } from './paper.js';
import { messageHtml } from './parts.js';
import { passView } from './pass.js';
import type { Scene } from './scene.js';

const views: Record<ViewName, (scene: Scene) => Html | Promise<Html>> = {
  paper: paperView,
  argument: argumentView,
  paragraphs: (scene) => passView(scene, 'paragraphs'),
  captions: (scene) => passView(scene, 'captions'),
  gallery: galleryView,
};

/** A view is made when a page asks for it, so that an edit costs only the one that is being looked at. */
export async function viewOf(scene: Scene, name: ViewName): Promise<View> {
  await scene.ready;
  const title = scene.pages[0]?.title ?? path.basename(scene.paper.folder);
  return { revision: scene.revision, title, html: (await views[name](scene)).text };
}

/** The line at fault and the one before, since an open bracket is noticed a line late. */
function typedAt({ file, line }: Place): string | undefined {
  try {
    const source = decode(file, contentOf(file) ?? Buffer.alloc(0));
    const lines = [line - 1, line].filter((each) => each > 0);
    return lines
      .map((each) => `${String(each).padStart(4)} │ ${lineAt(source, each).slice(0, 200)}`)
      .join('\n');
  } catch {
    return undefined;
  }
}

function faultHtml({ message, place }: Fault, cwd: string): Html {
  const typed = place && typedAt(place);
  return html`<li>
    <p>${place && html`<b>${relativePath(cwd, place.file)}:${place.line}</b>`} ${messageHtml(message)}</p>
    ${typed && html`<pre>${typed}</pre>`}
  </li>`;
}

/** What the page shows around every view. */
export function statusOf({ outcome, faults }: DeskState, cwd: string): Omit<Update, 'revision'> {
  const count = (severity: string): number =>
    outcome?.messages.filter((message) => message.severity === severity).length ?? 0;
  const counts = ['error', 'warning'].flatMap((severity) =>
    count(severity) > 0
      ? html`<span class="fl-count fl-${severity}">${countOf(count(severity), severity)}</span>`
      : [],
  );
  const tally = html`${counts.length > 0 ? counts : html`<span class="fl-count fl-supported">No errors or warnings</span>`}
    <label><input type="checkbox" name="advice" /> Advice (${count('info')})</label>`;
  const banner = html`<h2>${outcome ? 'This is the last good page' : 'The paper cannot be read yet'}</h2>
    <ul>
      ${faults.map((fault) => faultHtml(fault, cwd))}
    </ul>`;
  return { tally: outcome ? tally.text : '', faults: faults.length > 0 ? banner.text : '' };
}
