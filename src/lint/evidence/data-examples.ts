import { claimsFile } from '../claim-map/example-maps.js';
import type { Example } from '../rule.js';

export const masses = 'bird,mass\nA,3700\nB,3850\nC,3600\n';

/** A claim about the mean of `mass` in `data`, which it names on line 4, and the other files of its paper. */
export function claimOn(data: string, files: Example['files'] = {}): Example['files'] {
  const block = `data: ${data}\ncheck: {estimate: mean, of: mass, expect: above 3000}`;
  return { [claimsFile]: `## C1: The birds weigh over 3 kg\n\n\`\`\`yaml\n${block}\n\`\`\`\n`, ...files };
}
