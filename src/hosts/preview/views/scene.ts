import type { Element } from 'hast';
import { visit } from 'unist-util-visit';
import { sha256 } from '../../../base/files.js';
import type { Place } from '../../../base/problem.js';
import type { Outcome } from '../../../engine/run.js';
import type { Message } from '../../../lint/rule.js';
import { editionOf, type Edition } from '../../../output/edition.js';
import { htmlOf, renderInline, renderTree, type HtmlTree } from '../../../output/html.js';
import { nodeOf } from '../../../paper/figure-parts.js';
import type { Figure, Paper, PaperClaim } from '../../../paper/types.js';
import { plainText } from '../../../prose/sentence.js';
import { contentOf } from '../../../render/store/folder.js';
import { html, Html } from './html.js';

interface Picture {
  type: string;
  content: Buffer;
}

const childNamed = (parent: Element | undefined, tagName: string): Element | undefined =>
  parent?.children.find((child): child is Element => child.type === 'element' && child.tagName === tagName);

/** One outcome, and what the views share of it. */
export class Scene {
  readonly paper: Paper;
  /** One for each document that was asked for. */
  readonly pages: HtmlTree[] = [];
  /** The blocks of those pages that know their line, by their file's name and in reading order. */
  private readonly blocks = new Map<string, Element[]>();
  private readonly pictures = new Map<string, Picture>();
  private readonly earlierPictures: Map<string, Picture> | undefined;
  private readonly editions: Edition[];
  private readonly drawings = new Map<Figure, string>();
  /** The files are read at once, since another build may change them while this scene is still shown. */
  readonly ready: Promise<void>;

  constructor(
    readonly outcome: Outcome,
    readonly revision: string,
    earlier?: Scene,
  ) {
    this.paper = outcome.paper;
    this.editions = this.paper.project.asked.map((document) => editionOf(outcome, document));
    this.earlierPictures = earlier?.pictures.size ? earlier.pictures : earlier?.earlierPictures;
    this.ready = this.renderPages();
    // A view that is asked for reports the failure.
    this.ready.catch(() => undefined);
  }

  /** A page may still be asking for the pictures of the scene before. */
  picture(hash: string): Picture | undefined {
    return this.pictures.get(hash) ?? this.earlierPictures?.get(hash);
  }

  /** The innermost block that starts nearest above a place. */
  blockAt({ file, line }: Place): Element | undefined {
    const above = this.blocks.get(this.paper.workspace.name(file))?.filter((block) => lineOf(block) <= line);
    return above?.reduce<Element | undefined>(
      (best, block) => (best && lineOf(best) > lineOf(block) ? best : block),
      undefined,
    );
  }

  /** A paragraph's words as the Paper view has them, with maths and numbers but without notes. */
  wordsAt(place: Place): Html | undefined {
    const block = this.blockAt(place);
    return block?.tagName === 'p' && lineOf(block) === place.line ? wordsOf(block) : undefined;
  }

  captionOf(figure: Figure): Html | undefined {
    const caption = childNamed(this.elementOf(figure), 'figcaption');
    return caption && wordsOf(caption);
  }

  /** What a figure is called: by its number, or else by its label. */
  nameOf(figure: Figure): string {
    const node = nodeOf(figure);
    const edition = this.editions.find(({ document }) => document === figure.document) ?? this.editions[0];
    return edition?.numberOf(node)?.title ?? figure.id ?? 'Figure with no label';
  }

  /** The addresses of a figure's pictures. */
  picturesOf(figure: Figure): string[] {
    if (figure.kind === 'directive') return [this.drawings.get(figure) ?? []].flat();
    const sources: string[] = [];
    const element = this.elementOf(figure);
    if (element)
      visit(
        element,
        { tagName: 'img' },
        ({ properties }: Element) => void sources.push(String(properties.src)),
      );
    return sources;
  }

  /** A line of the claim map. With no manuscript yet, it is plain text. */
  async inline(markdown: string): Promise<Html> {
    const [edition] = this.editions;
    return edition ? new Html(await renderInline(edition, markdown)) : html`${plainText(markdown)}`;
  }

  /** The claim under whose heading a finding stands in the claim map. */
  claimAt({ place }: Message): PaperClaim | undefined {
    return this.paper.claims.findLast(
      ({ claim }) => claim.place.file === place.file && claim.place.line <= place.line,
    );
  }

  /** The findings at a figure's place in the manuscript. */
  findingsAt(figure: Figure): Message[] {
    const { file, start = 0, end = 0, line } = figure.place;
    const node = nodeOf(figure);
    const lastLine = Math.max(line, node.position?.end.line ?? line);
    return this.outcome.messages.filter(
      ({ place }) =>
        place.file === file &&
        ((place.line >= line && place.line <= lastLine) || (place.start! >= start && place.start! < end)),
    );
  }

  private elementOf(figure: Figure): Element | undefined {
    const figures = this.blocks
      .get(this.paper.workspace.name(figure.place.file))
      ?.filter((block) => block.tagName === 'figure' && lineOf(block) <= figure.place.line);
    return figures?.findLast(({ properties }) => properties.id === figure.id);
  }

  private keep(content: Buffer, type: string): string {
    const hash = sha256(content).slice(0, 32);
    this.pictures.set(hash, { type, content });
    return `/picture/${hash}`;
  }

  private async renderPages(): Promise<void> {
    for (const [figure, { files }] of this.outcome.build?.drawn ?? []) {
      const content = files.svg && contentOf(files.svg);
      if (content) this.drawings.set(figure, this.keep(content, 'image/svg+xml'));
    }
    for (const edition of this.editions) {
      const page = await renderTree(edition, {
        sourceLines: true,
        imageUrl: (content, type) => this.keep(content, type),
      });
      this.pages.push(page);
      visit(page.tree, 'element', (block) => {
        const file = block.properties.dataFile;
        if (typeof file !== 'string' || block.tagName === 'li') return;
        if (!this.blocks.has(file)) this.blocks.set(file, []);
        this.blocks.get(file)!.push(block);
      });
    }
  }
}

const lineOf = (block: Element): number => Number(block.properties.dataLine);

/** A copy of what is in an element, with no id that the original has too. */
function wordsOf(element: Element): Html {
  const copy = structuredClone(element);
  const isNoteMark = (node: Element['children'][number]): boolean =>
    node.type === 'element' &&
    node.tagName === 'sup' &&
    /fnref/.test(String(childNamed(node, 'a')?.properties.id));
  visit(copy, 'element', (node) => {
    node.children = node.children.filter((child) => !isNoteMark(child));
    delete node.properties.id;
  });
  return new Html(htmlOf(copy.children));
}
