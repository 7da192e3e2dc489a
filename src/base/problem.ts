/** Where something stands in a file. Lines and columns count from 1. */
export interface Place {
  /** An absolute path. */
  file: string;
  line: number;
  column: number;
  /** Offsets into the file's decoded text, where they are known. */
  start?: number;
  end?: number;
}

/** Replaces the text between two offsets of a file's decoded text. */
export interface Edit {
  file: string;
  start: number;
  end: number;
  text: string;
}

export type Severity = 'error' | 'warning' | 'info';

/** One thing that a rule has to say: what was found, what was expected and what to do. */
export interface Finding {
  place: Place;
  message: string;
  /** Given only where it differs from the rule's own. */
  severity?: Severity;
  /** A repair that is safe to make unasked. */
  fix?: Edit[];
}

/** A finding met while reading or computing. The rule that it names reports it. */
export interface Problem extends Finding {
  rule: string;
}

export function startOf(file: string): Place {
  return { file, line: 1, column: 1 };
}
