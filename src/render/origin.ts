import fs from 'node:fs';
import path from 'node:path';
import { timestamp } from '../base/clock.js';
import { isInside, sha256 } from '../base/files.js';
import { currentCommit } from '../base/git.js';
import { browserScript, packageFile, version } from '../base/package.js';
import type { ClaimFigure, Paper } from '../paper/types.js';
import { elasticSides } from './elastic.js';
import { installedFontsKey } from './fonts.js';
import type { Provenance } from './provenance.js';

/** It changes with any line of figlint. */
function codeKey(): string {
  return sha256(version + fs.readFileSync(packageFile('dist', 'cli.hash'), 'utf8') + browserScript('draw'));
}

/** Where the figures of one build come from. What is slow to find out is found once, and only if asked for. */
export class Origin {
  private readonly code = codeKey();
  private moment?: Pick<Provenance, 'commit' | 'created'>;
  private fonts?: string;

  constructor(
    private readonly paper: Paper,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  private now(): Pick<Provenance, 'commit' | 'created'> {
    return (this.moment ??= {
      commit: currentCommit(this.paper.workspace.root),
      created: timestamp(this.env),
    });
  }

  /** Of a file outside the project, only the name is told. */
  private publicName(file: string): string {
    const { workspace } = this.paper;
    const name = workspace.name(file);
    return isInside(workspace.root, file) && !name.startsWith('../') ? name : path.basename(file);
  }

  private sources(figure: ClaimFigure): Pick<Provenance, 'figure' | 'document' | 'claims' | 'data'> {
    const tables = new Map(
      figure.chart!.panels.flatMap(({ table }) => (table?.hash ? [[table.path, table.hash]] : [])),
    );
    return {
      figure: figure.id,
      document: this.publicName(figure.document.source.path),
      claims: figure.claims.map(({ id }) => id),
      data: [...tables].map(([file, hash]) => ({ file: this.publicName(file), sha256: hash })),
    };
  }

  /** A hash of all that a figure's files depend on. A new commit or a later hour counts only in a reproducible build. */
  key(figure: ClaimFigure): string {
    const moment = this.env.SOURCE_DATE_EPOCH ? this.now() : undefined;
    return sha256(
      JSON.stringify([
        this.code,
        figure.chart!.key(),
        elasticSides(figure),
        this.paper.style,
        this.sources(figure),
        moment,
      ]),
    );
  }

  provenance(figure: ClaimFigure, key: string): Provenance {
    return { figlint: version, ...this.sources(figure), ...this.now(), key };
  }

  installedFonts(): string {
    return (this.fonts ??= installedFontsKey(this.env));
  }
}
