import type { Element, ElementContent, Properties, Root } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { Nodes } from 'mdast';
import { childrenOf } from '../../manuscript/parse.js';
import { typesetMaths } from '../../output/page/maths.js';
import type { PaperClaim } from '../../paper/types.js';
import { formatField } from '../../prose/numbers.js';
import { exhibitsOf, quantityOf } from './claims-table.js';
import { picturePath, type Exhibit, type Picture, type Submission } from './types.js';

type Child = ElementContent | string | false | undefined;

function h(tagName: string, properties: Properties, ...content: Child[]): Element {
  const children = content.flatMap((child): ElementContent[] => {
    if (!child) return [];
    return [typeof child === 'string' ? { type: 'text', value: child } : child];
  });
  return { type: 'element', tagName, properties, children };
}

const tags: Record<string, string> = { strong: 'strong', emphasis: 'em', delete: 'del' };

/** A caption's markup. Raw HTML is dropped, so that nothing in the page can run. */
function inline(node: Nodes): Child[] {
  if (node.type === 'html') return [];
  if (node.type === 'inlineCode') return [h('code', {}, node.value)];
  if (node.type === 'inlineMath')
    return [h('code', { className: ['language-math', 'math-inline'] }, node.value)];
  if ('value' in node) return [node.value];
  const inner = childrenOf(node).flatMap(inline);
  if (node.type === 'inlineNote') return [' (', ...inner, ')'];
  if (node.type === 'link' && /^https?:/.test(node.url)) return [h('a', { href: node.url }, ...inner)];
  return tags[node.type] ? [h(node.data?.hName ?? tags[node.type]!, {}, ...inner)] : inner;
}

const mediaTypes = { svg: 'svg+xml', png: 'png', jpg: 'jpeg', jpeg: 'jpeg', gif: 'gif', webp: 'webp' };

function image(picture: Picture, { figure, size, lead }: Exhibit): Element {
  const [format, type] = Object.entries(mediaTypes).find(([name]) => picture.bytes[name]) ?? [];
  if (!format) return h('p', { className: ['absent'] }, `See ${picturePath(picture, picture.sent[0]!)}`);
  return h('img', {
    src: `data:image/${type};base64,${Buffer.from(picture.bytes[format]!).toString('base64')}`,
    alt: figure.kind === 'directive' ? figure.alt : lead,
    // Half as large again as in print, since a screen is farther from the eye.
    width: size && Math.round((size.widthMm / 25.4) * 96 * 1.5),
  });
}

function figureOf(exhibit: Exhibit): Element {
  const { id, title, caption, pictures, absence, sourceData } = exhibit;
  const files = pictures.flatMap((picture) => picture.sent.map((format) => picturePath(picture, format)));
  return h(
    'figure',
    { id },
    absence && h('p', { className: ['absent'] }, absence),
    ...pictures.map((picture) => image(picture, exhibit)),
    h(
      'figcaption',
      {},
      h('p', {}, h('b', {}, `${title}.`), ' ', ...caption.nodes.flatMap(inline)),
      h(
        'nav',
        {},
        ...[...files, ...sourceData.keys()].map((href) => h('a', { href }, href.split('/').at(-1))),
      ),
    ),
  );
}

function claimRow(claim: PaperClaim, submission: Submission): Element {
  const checks = claim.checks.map((check) => {
    const n = formatField(check, 'n');
    const facts = [
      quantityOf(check, submission),
      n && `n\u00a0=\u00a0${n}`,
      check.expected && `expected ${check.expected}`,
    ];
    return h('div', {}, formatField(check, 'result'), h('small', {}, facts.filter(Boolean).join('; ')));
  });
  const links = exhibitsOf(claim, submission).map(({ id, number }) => h('a', { href: `#${id}` }, number));
  return h(
    'tr',
    {},
    h('th', { scope: 'row' }, claim.id),
    h('td', {}, ...submission.wordsOf(claim.statement).nodes.flatMap(inline)),
    h('td', {}, ...checks),
    h('td', { className: [claim.verdict] }, claim.verdict),
    h('td', {}, ...links.flatMap((link) => [link, ' '])),
  );
}

function claimsTable(submission: Submission): Child[] {
  const { claims } = submission.paper;
  if (claims.length === 0) return [];
  const head = ['Claim', 'Statement', 'Estimate', 'Verdict', 'Figure'].map((name) => h('th', {}, name));
  const rows = claims.map((claim) => claimRow(claim, submission));
  const table = h('table', {}, h('thead', {}, h('tr', {}, ...head)), h('tbody', {}, ...rows));
  return [
    h('h2', {}, 'Claims'),
    h('div', { className: ['wide'] }, table),
    h('nav', {}, h('a', { href: 'claims.csv' }, 'claims.csv')),
  ];
}

const style = `
body { max-width: 66rem; margin: 2rem auto; padding: 0 1rem; font: 16px/1.5 Helvetica, Arial, sans-serif; color: #1c1c1c; background: #fff }
h1 { font-size: 1.7rem; line-height: 1.25 }
h2 { margin-top: 2.5rem; font-size: 1.2rem }
a { color: #0b5cad }
nav { display: flex; flex-wrap: wrap; gap: 0 1.2rem; margin-top: .5rem; font-size: .875rem }
figure { margin: 0; padding: 1.5rem 0; border-top: 1px solid #ddd; break-inside: avoid }
figcaption { max-width: 46rem }
img { max-width: 100%; height: auto }
.wide { overflow-x: auto }
table { width: 100%; border-collapse: collapse; font-size: .925rem }
th, td { padding: .45rem 1rem .45rem 0; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top }
small { display: block; color: #595959 }
.supported { color: #1a6b35 }
.contradicted { color: #b3261e; font-weight: 600 }
.inconclusive, .pending { color: #8a5a00 }
.draft { padding: .6rem 1rem; border-left: 4px solid #8a5a00; background: #fff4dc }
.absent { max-width: 30rem; padding: 2.5rem 1rem; border: 1px dashed #888; color: #595959; text-align: center }
`;

const policy = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'";

export const draftWarning = 'Draft: the paper has errors, stubs or pending figures.';

/** One page of the claims and the figures. It holds its images, and neither runs nor fetches anything. */
export async function gallery(submission: Submission): Promise<string> {
  const { title, draft, exhibits, paper } = submission;
  const body = h(
    'body',
    {},
    h('h1', {}, title),
    draft && h('p', { className: ['draft'] }, draftWarning),
    ...claimsTable(submission),
    exhibits.length > 0 && h('h2', {}, 'Figures'),
    ...exhibits.map(figureOf),
  );
  const mathStyle = await typesetMaths({ type: 'root', children: [body] });
  const head = h(
    'head',
    {},
    h('meta', { charSet: 'utf-8' }),
    h('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    h('meta', { httpEquiv: ['Content-Security-Policy'], content: policy }),
    h('title', {}, title),
    h('style', {}, style + mathStyle),
  );
  const page: Root = {
    type: 'root',
    children: [{ type: 'doctype' }, h('html', { lang: paper.project.asked[0]!.lang }, head, body)],
  };
  // The only raw nodes are the MathML.
  return `${toHtml(page, { allowDangerousHtml: true })}\n`;
}
