import path from 'node:path';
import { toString } from 'mdast-util-to-string';
import { Document, isScalar, visit } from 'yaml';
import { lineEnding, sourceOf, type Source } from '../base/source.js';
import { isNotebook } from '../manuscript/notebook.js';
import type { Manuscript } from '../manuscript/types.js';
import type { Paper } from '../paper/types.js';
import type { DraftedCheck } from './draft-check.js';
import { emptyClaimMap } from './init.js';

/** `block` as a paragraph of its own at an offset, in the file's line endings. */
function inserted(source: Source, block: string, offset = source.text.length): Source {
  const eol = lineEnding(source);
  const [before, after] = [source.text.slice(0, offset), source.text.slice(offset)];
  const breaks = before.slice(before.trimEnd().length).split(eol).length - 1;
  const gap = before.trim() ? eol.repeat(Math.max(0, 2 - breaks)) : '';
  return { ...source, text: before + gap + block.replaceAll('\n', eol) + eol + (after && eol + after) };
}

/** The claims file whose ids start as this one does, or else that of the results. It may not exist yet. */
export function claimsFileFor({ sections, home }: Paper, id: string): Source {
  const family = (name: string): string => name.replace(/\d.*/, '').toLowerCase();
  const written = sections.filter(({ source }) => /\.md$/i.test(source.path));
  const section =
    written.findLast(({ claims }) => claims.some((claim) => family(claim.id) === family(id))) ??
    written.find(({ source }) => /result/i.test(path.basename(source.path))) ??
    written[0];
  return section?.source ?? sourceOf(path.join(home, 'planning', 'results_claims.md'), emptyClaimMap);
}

export interface NewClaim extends DraftedCheck {
  id: string;
  data: string;
  figure?: object;
}

export function withClaim(source: Source, { id, statement, data, check, example, figure }: NewClaim): Source {
  const yaml = (value: object): string => {
    const document = new Document(value);
    visit(document, { Seq: (_, list) => void (list.flow = list.items.every(isScalar)) });
    return document.toString({ lineWidth: 0, flowCollectionPadding: false });
  };
  const body = `${yaml({ data, check })}  # expect: ${example}\n${figure ? yaml({ figure }) : ''}`;
  return inserted(source, `## ${id}: ${statement.replace(/\s+/g, ' ').trim()}\n\n\`\`\`yaml\n${body}\`\`\``);
}

/** The document that takes a new directive, unless that is in doubt. */
export function documentFor({ project }: Paper): Manuscript | undefined {
  const editable = project.asked.filter(({ source }) => !isNotebook(source.path));
  if (editable.length === 1) return editable[0];
  return (
    editable.findLast(({ directives }) => directives.length > 0) ??
    editable.find(({ source }) => /^(results|manuscript|paper)\./i.test(path.basename(source.path)))
  );
}

/** A directive goes at the end of the section that holds the last one, or of the results, or before the references. */
export function withDirective(document: Manuscript, id: string): Source {
  const { source, tree, directives, placeOf } = document;
  const headings = tree.children.flatMap((node) =>
    node.type === 'heading' && placeOf(node).file === source.path
      ? { depth: node.depth, title: toString(node), start: placeOf(node).start! }
      : [],
  );
  const last = directives.findLast(({ place }) => place.file === source.path)?.place.start;
  const results = headings.find(({ title }) => /^[\d.\s]*results\b/i.test(title));
  const next = headings.find(({ depth, title, start }) => {
    if (last !== undefined) return start > last;
    if (results) return start > results.start && depth <= results.depth;
    return /^[\d.\s]*(references|bibliography|acknowledge?ments?)\b/i.test(title);
  });
  return inserted(source, `:::figure<claim=${id}>\n:::`, next?.start);
}
