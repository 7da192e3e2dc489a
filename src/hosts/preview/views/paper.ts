import type { Element, ElementContent, RootContent } from 'hast';
import type { Message } from '../../../lint/rule.js';
import { htmlOf } from '../../../output/html.js';
import { html, Html } from './html.js';
import { findingList, keyMaker, nothingYet, worstOf } from './parts.js';
import type { Scene } from './scene.js';

/** A finding in the claim map stands beside the figure of its claim, or else beside the claim's first paragraph. */
function blockFor(message: Message, scene: Scene): Element | undefined {
  const claim = scene.claimAt(message);
  const place = claim ? (claim.figures[0] ?? claim.paragraphs[0])?.place : message.place;
  return place && scene.blockAt(place);
}

/** What a block says, whatever line it is on. A figure stays the same figure while its picture and caption change. */
function identityOf(block: Element): string {
  if (block.tagName === 'figure' && block.properties.id) return String(block.properties.id);
  return htmlOf([block]).replace(/ data-line="\d+"/g, '');
}

/** The resolved manuscript, with each finding beside its place. */
export function paperView(scene: Scene): Html {
  const { paper, outcome, pages } = scene;
  const beside = new Map<Element | undefined, Message[]>();
  for (const message of outcome.messages) {
    const block = blockFor(message, scene);
    beside.set(block, [...(beside.get(block) ?? []), message]);
  }
  const keyOf = keyMaker();

  function annotated(node: RootContent): ElementContent {
    if (node.type !== 'element') return node as ElementContent;
    const messages = beside.get(node);
    const copy: Element = { ...node, children: node.children.map(annotated) };
    if (!node.properties.dataLine) return copy;
    const key = keyOf(identityOf(node));
    copy.properties = { ...node.properties, dataKey: key };
    if (!messages) return copy;
    const block = html`<div class="fl-noted ${worstOf(messages)}" data-key="at-${key}">
      ${new Html(htmlOf([copy]))}${findingList(paper, messages)}
    </div>`;
    return { type: 'raw', value: block.text };
  }

  const elsewhere = beside.get(undefined) ?? [];
  const articles = pages.map(
    ({ tree }) =>
      html`<article class="figlint-paper">${new Html(htmlOf(tree.children.map(annotated)))}</article>`,
  );
  return html`<div class="fl-column">
    ${
      elsewhere.length > 0 &&
      html`<section class="fl-elsewhere ${worstOf(elsewhere)}" data-key="elsewhere">
        <h2 class="fl-label">On the paper as a whole</h2>
        ${findingList(paper, elsewhere)}
      </section>`
    }
    ${
      pages.length > 0
        ? articles
        : nothingYet(
            'There is no manuscript yet',
            'Start `manuscript.qmd` beside `planning/`, and it appears here.',
          )
    }
  </div>`;
}
