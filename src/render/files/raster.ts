import { crc32 } from 'node:zlib';
import sharp, { type Sharp } from 'sharp';
import type { Capture } from '../capture.js';
import { xmpPacket, type Provenance } from '../provenance.js';
import { withOutlines } from './typeface.js';
import { escapeXml, svgElement } from './xml.js';

/** The figure's pixels, with no transparency. They are painted off the main thread while the page draws on. */
export function paint({ photograph, body, lettering, size, pixels }: Capture, background: string): Sharp {
  const frame = `width="${pixels.width}" height="${pixels.height}" preserveAspectRatio="none"`;
  const ground = `<rect x="-1" y="-1" width="110%" height="110%" fill="${escapeXml(background)}"/>`;
  const source = photograph ?? Buffer.from(svgElement(frame, size, ground + withOutlines(body, lettering)));
  return sharp(source, { limitInputPixels: false, unlimited: true }).removeAlpha();
}

function pngChunk(type: string, data: Buffer): Buffer {
  const chunk = Buffer.alloc(data.length + 12);
  chunk.writeUInt32BE(data.length);
  chunk.write(type, 4);
  data.copy(chunk, 8);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), data.length + 8);
  return chunk;
}

/** sharp would compress the packet, and then only a PNG reader could find it. */
function stampPng(png: Buffer, dpi: number, packet: string): Buffer {
  const perMetre = Buffer.alloc(9, 1);
  for (const offset of [0, 4]) perMetre.writeUInt32BE(Math.round(dpi / 0.0254), offset);
  // The signature and the header come first. All that stands between them and the pixels is replaced.
  const headerEnd = 33;
  let pixels = headerEnd;
  while (png.toString('latin1', pixels + 4, pixels + 8) !== 'IDAT') pixels += png.readUInt32BE(pixels) + 12;
  return Buffer.concat([
    png.subarray(0, headerEnd),
    pngChunk('pHYs', perMetre),
    pngChunk('iTXt', Buffer.from(`XML:com.adobe.xmp\0\0\0\0\0${packet}`)),
    png.subarray(pixels),
  ]);
}

export async function rasterFile(
  picture: Sharp,
  format: 'png' | 'tiff',
  dpi: number,
  provenance: Provenance,
): Promise<Buffer> {
  const packet = xmpPacket(provenance);
  if (format === 'png') return stampPng(await picture.png({ compressionLevel: 3 }).toBuffer(), dpi, packet);
  const perMm = dpi / 25.4;
  return picture
    .withXmp(packet)
    .withDensity(dpi)
    .tiff({ compression: 'lzw', xres: perMm, yres: perMm, resolutionUnit: 'inch' })
    .toBuffer();
}
