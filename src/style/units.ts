const mmPerInch = 25.4;
/** CSS pixels, which are Plotly's. */
const pxPerInch = 96;
const ptPerInch = 72;

export const mmToPx = (mm: number): number => (mm * pxPerInch) / mmPerInch;
export const pxToMm = (px: number): number => (px * mmPerInch) / pxPerInch;
export const ptToPx = (pt: number): number => (pt * pxPerInch) / ptPerInch;
export const pxToPt = (px: number): number => (px * ptPerInch) / pxPerInch;

const mmPer: Record<string, number> = {
  mm: 1,
  cm: 10,
  in: mmPerInch,
  pt: mmPerInch / ptPerInch,
  pc: mmPerInch / 6,
  px: mmPerInch / pxPerInch,
};

/** A positive length with its unit, such as `89mm` or `3.5 in`, in mm. A bare number is not a length. */
export function parseLength(text: string): number | undefined {
  const match = /^(\d+(?:\.\d*)?|\.\d+) *(mm|cm|in|pt|pc|px)$/.exec(text.trim().toLowerCase());
  const mm = match ? Number(match[1]) * mmPer[match[2]!]! : 0;
  return mm > 0 && Number.isFinite(mm) ? mm : undefined;
}
