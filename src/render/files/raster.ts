import { crc32 } from 'node:zlib';
import sharp, { type Sharp } from 'sharp';
import type { Capture } from '../capture.js';
import { xmpPacket, type Provenance } from '../provenance.js';
import { withOutlines } from './typeface.js';
import { svgElement } from './xml.js';

/** The signature and the first chunk. */
const pngHeaderBytes = 33;

/** The figure's pixels, with no transparency. They are painted off the main thread while the page draws on. */
export function paint({ photograph, body, lettering, size, pixels }: Capture, background: string): Sharp {
  const frame = `width="${pixels.width}" height="${pixels.height}" preserveAspectRatio="none"`;
  const source = photograph ?? Buffer.from(svgElement(frame, size, withOutlines(body, lettering)));
  return sharp(source, { limitInputPixels: false, unlimited: true }).flatten({ background });
}

/** sharp would compress the packet, and then only a PNG reader could find it. */
function withXmpChunk(png: Buffer, packet: string): Buffer {
  const content = Buffer.from(`iTXtXML:com.adobe.xmp\0\0\0\0\0${packet}`);
  const chunk = Buffer.alloc(content.length + 8);
  chunk.writeUInt32BE(content.length - 4);
  content.copy(chunk, 4);
  chunk.writeUInt32BE(crc32(content), content.length + 4);
  return Buffer.concat([png.subarray(0, pngHeaderBytes), chunk, png.subarray(pngHeaderBytes)]);
}

export async function rasterFile(
  picture: Sharp,
  format: 'png' | 'tiff',
  dpi: number,
  provenance: Provenance,
): Promise<Buffer> {
  const packet = xmpPacket(provenance);
  if (format === 'png') return withXmpChunk(await picture.withDensity(dpi).png().toBuffer(), packet);
  const perMm = dpi / 25.4;
  return picture
    .withXmp(packet)
    .withDensity(dpi)
    .tiff({ compression: 'lzw', xres: perMm, yres: perMm, resolutionUnit: 'inch' })
    .toBuffer();
}
