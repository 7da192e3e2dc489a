import { all, touches } from './dom.js';

/** The lifelines of a sequence diagram run far past its foot, and count on being cut off. */
function shortenLifelines(root: SVGSVGElement): void {
  const foot = root.viewBox.baseVal.y + root.viewBox.baseVal.height;
  for (const line of all<SVGLineElement>(root, 'line.actor-line'))
    line.setAttribute('y2', String(Math.min(foot, line.y2.baseVal.value)));
}

/** Without HTML, a mind map starts the label of a round node at its middle. */
function centreRoundLabels(root: SVGSVGElement): void {
  for (const label of all(root, '.mindmap-node:has(> circle) > .label')) {
    const { x, width } = label.getBBox();
    const shift = label.transform.baseVal.consolidate()?.matrix;
    if (shift) shift.e = -x - width / 2;
  }
}

/** The dates of a Gantt chart are set with no regard to their width. */
function thinDates(root: SVGSVGElement): void {
  let last: DOMRect | undefined;
  for (const date of all(root, '.grid .tick text')) {
    const box = date.getBoundingClientRect();
    if (last && touches(last, box)) date.remove();
    else last = new DOMRect(box.x, box.y, box.width + box.height / 2, box.height);
  }
}

/** Mends what Mermaid draws well on a screen and badly on paper. */
export function mendDiagram(root: SVGSVGElement): void {
  for (const marker of all(root, '.today')) marker.remove();
  shortenLifelines(root);
  centreRoundLabels(root);
  thinDates(root);
}
