import { describe, expect, it } from 'vitest';
import { decode, decodeProse, encode } from '../../src/base/encoding.js';

const text = 'Adélie – 5 €\r\n';
const utf16 = (string) => Buffer.from(string, 'utf16le');

describe('decode and encode', () => {
  it.each([
    ['utf-8', false, Buffer.from(text)],
    ['utf-8', true, Buffer.from(`\uFEFF${text}`)],
    ['utf-16le', true, utf16(`\uFEFF${text}`)],
    ['utf-16be', true, utf16(`\uFEFF${text}`).swap16()],
    ['utf-16le', false, utf16(text)],
    ['utf-16be', false, utf16(text).swap16()],
    ['windows-1252', false, Buffer.from('Ad\xe9lie \x96 5 \x80\r\n', 'latin1')],
  ])('reads %s (mark: %s) and writes the same bytes back', (encoding, bom, bytes) => {
    const source = decode('a.qmd', bytes);
    expect(source).toEqual({ path: 'a.qmd', text, encoding, bom });
    expect(encode(source)).toEqual(bytes);
  });

  it.each([
    [
      'UTF-8 with one stray byte',
      Buffer.concat([Buffer.from('Adélie\n5 '), Buffer.from([0xb5]), Buffer.from('m')]),
    ],
    ['GBK', Buffer.from('# Title\n\xb1\xea\xcc\xe2', 'latin1')],
  ])('refuses prose in %s, at the line of the first bad byte', (_, bytes) => {
    expect(() => decodeProse('a.qmd', bytes)).toThrow(
      expect.objectContaining({ place: expect.objectContaining({ line: 2 }) }),
    );
  });

  it('takes prose in Windows-1252, with its runs of punctuation', () => {
    expect(decodeProse('a.qmd', Buffer.from('\x93\x91\x85\x92\x94 a\xe7\xe3o', 'latin1')).text).toBe(
      '“‘…’” ação',
    );
  });

  it('refuses to write a character that the encoding lacks', () => {
    const source = { path: 'a.qmd', text: '−3', encoding: 'windows-1252', bom: false };
    expect(() => encode(source)).toThrow(/Cannot write "−" into a.qmd.*Save it as UTF-8/);
  });
});
