import { graphicOf } from '../figures-tex.js';
import { plainOf } from '../words.js';
import { isDiagram, json, snakeIds, type Manifest } from './manifest.js';

/** With `figures/`, `figures.tex` and `captions.md`, `figure_package.json` makes the submission a figure package. */
export const paperbanana: Manifest = {
  formats: [],
  files({ exhibits, title }) {
    const generated: object[] = [];
    const failures: object[] = [];
    for (const [exhibit, id] of snakeIds(exhibits)) {
      const kind = isDiagram(exhibit) ? 'methodology' : 'plot';
      const [picture, second] = exhibit.pictures;
      const graphic = picture && !second ? graphicOf(picture) : undefined;
      const caption = plainOf(exhibit.caption.nodes);
      if (graphic) generated.push({ id, kind, caption, label: exhibit.id, relative_path: graphic.path });
      else failures.push({ id, kind, error: exhibit.absence ?? 'It is not one image that LaTeX can read.' });
    }
    const report = { status: 'completed', paper_title: title, generated_items: generated, failures };
    return new Map([['figure_package.json', json(report)]]);
  },
};
