/** The settings of `figlint:` in a document, which these override. Paths start from the file's `cwd`. */
export interface Options {
  /** Claim maps: files, folders or patterns. By default, `planning/*claims*.md`. */
  claims?: string | string[];
  /** The folder of tables. By default, `figure_inputs` beside `planning`. */
  inputs?: string;
  /** A preset such as `nature`, or the path of a YAML file. */
  journal?: string;
  theme?: string;
  /** The files written for each figure. */
  formats?: ('svg' | 'pdf' | 'png' | 'tiff')[];
  rules?: Record<string, 'off' | 'info' | 'warning' | 'error'>;
  /** Makes warnings fatal too. */
  strict?: boolean;
}
