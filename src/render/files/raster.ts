import sharp, { type Sharp } from 'sharp';
import type { Capture } from '../capture.js';
import { xmpPacket, type Provenance } from '../provenance.js';
import { withOutlines } from './typeface.js';
import { svgElement } from './xml.js';

/** The figure's pixels, with no transparency. They are painted off the main thread while the page draws on. */
export function paint({ photograph, body, lettering, size, pixels }: Capture, background: string): Sharp {
  const frame = `width="${pixels.width}" height="${pixels.height}" preserveAspectRatio="none"`;
  const source = photograph ?? Buffer.from(svgElement(frame, size, withOutlines(body, lettering)));
  return sharp(source, { limitInputPixels: false, unlimited: true }).flatten({ background });
}

export function rasterFile(
  picture: Sharp,
  format: 'png' | 'tiff',
  dpi: number,
  provenance: Provenance,
): Promise<Buffer> {
  const stamped = picture.withXmp(xmpPacket(provenance)).withDensity(dpi);
  const perMm = dpi / 25.4;
  if (format === 'png') return stamped.png().toBuffer();
  return stamped.tiff({ compression: 'lzw', xres: perMm, yres: perMm, resolutionUnit: 'inch' }).toBuffer();
}
