import { isUtf8 } from 'node:buffer';
import { FiglintError } from './errors.js';
import { placeAt, type Encoding, type Source } from './source.js';

/** What Windows-1252 puts at 0x80 to 0x9F. Some Node 20 releases decode that range as Latin-1. */
const windowsRange = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function detect(bytes: Buffer): { encoding: Encoding; skip: number } {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return { encoding: 'utf-8', skip: 3 };
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { encoding: 'utf-16le', skip: 2 };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { encoding: 'utf-16be', skip: 2 };
  // With no mark, UTF-16 shows as a zero beside most characters.
  const head = bytes.subarray(0, 512);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2]! += byte === 0 ? 1 : 0));
  if (zeros[1]! > head.length / 4 && zeros[0]! < head.length / 16) return { encoding: 'utf-16le', skip: 0 };
  if (zeros[0]! > head.length / 4 && zeros[1]! < head.length / 16) return { encoding: 'utf-16be', skip: 0 };
  return { encoding: isUtf8(bytes) ? 'utf-8' : 'windows-1252', skip: 0 };
}

/** Decodes a file by its byte-order mark, or else as UTF-8, UTF-16 or Windows-1252, whichever fits. */
export function decode(path: string, bytes: Buffer): Source {
  const { encoding, skip } = detect(bytes);
  const body = bytes.subarray(skip);
  let text: string;
  if (encoding === 'utf-8') text = body.toString('utf8');
  else if (encoding === 'windows-1252') {
    text = body.toString('latin1').replace(/[\x80-\x9f]/g, (c) => windowsRange[c.charCodeAt(0) - 0x80]!);
  } else {
    const pairs = Buffer.from(body.subarray(0, body.length - (body.length % 2)));
    text = (encoding === 'utf-16be' ? pairs.swap16() : pairs).toString('utf16le');
  }
  return { path, text, encoding, bom: skip > 0 };
}

/** Four such bytes in a row, unless all are punctuation, are another script. The pairs are UTF-8 read bytewise. */
const garbled = /(?![\p{P}\s]{4})\P{ASCII}{4}|[ÂÃ][\u0080-\u00bf]|â€/u;

/** As `decode`, but refuses text in another legacy encoding, or UTF-8 with a bad byte in it, rather than garble it. */
export function decodeProse(path: string, bytes: Buffer): Source {
  const source = decode(path, bytes);
  const guessed = source.encoding === 'windows-1252' && !source.text.includes('\0');
  if (!guessed || !garbled.test(source.text)) return source;
  const asUtf8 = { ...source, text: bytes.toString('utf8') };
  throw new FiglintError('This text is not in UTF-8, and would be garbled. Save the file as UTF-8.', {
    place: placeAt(asUtf8, asUtf8.text.indexOf('\ufffd')),
  });
}

/** The bytes of `source`, in the encoding that it was read in. */
export function encode({ path, text, encoding, bom }: Source): Buffer {
  const marked = bom ? `\uFEFF${text}` : text;
  if (encoding === 'utf-8') return Buffer.from(marked, 'utf8');
  if (encoding === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  const narrow = text.replace(/[\u0100-\u{10ffff}]/gu, (character) => {
    const index = windowsRange.indexOf(character);
    if (index >= 0) return String.fromCharCode(0x80 + index);
    throw new FiglintError(
      `Cannot write "${character}" into ${path}, which is saved as Windows-1252. Save it as UTF-8 and try again.`,
    );
  });
  return Buffer.from(narrow, 'latin1');
}
