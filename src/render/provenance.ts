import fs from 'node:fs';
import { fileError } from '../base/errors.js';
import { isRecord } from '../base/yaml.js';
import { escapeXml } from './files/xml.js';

/** What every figure file records of its making. Paths are relative to the project's root. */
export interface Provenance {
  /** The version of figlint. */
  figlint: string;
  figure: string;
  document: string;
  claims: string[];
  data: { file: string; sha256: string }[];
  /** The commit that was checked out, if the project is in git. */
  commit?: string;
  /** In UTC. */
  created: string;
  /** A hash of all that the figure depends on. Its formats share it. */
  key: string;
}

/** An XMP packet, which all four formats can carry as plain text. */
export function xmpPacket(provenance: Provenance): string {
  const json = JSON.stringify(provenance).replace(
    /[<>&\u007f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return (
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">' +
    '<rdf:Description rdf:about="" xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:figlint="urn:figlint:1">' +
    `<xmp:CreatorTool>figlint ${escapeXml(provenance.figlint)}</xmp:CreatorTool>` +
    `<xmp:CreateDate>${provenance.created}</xmp:CreateDate>` +
    `<figlint:provenance>${json}</figlint:provenance>` +
    '</rdf:Description></rdf:RDF></x:xmpmeta>'
  );
}

function isProvenance(value: unknown): value is Provenance {
  if (!isRecord(value)) return false;
  const { figlint, figure, document, claims, data, commit = '', created, key } = value;
  if (!Array.isArray(claims) || !Array.isArray(data) || !data.every(isRecord)) return false;
  const texts = [
    figlint,
    figure,
    document,
    commit,
    created,
    key,
    ...claims,
    ...data.flatMap((each) => [each.file, each.sha256]),
  ];
  return texts.every((text) => typeof text === 'string');
}

/** The provenance in the bytes of an SVG, PDF, PNG or TIFF file, if figlint wrote it. */
export function provenanceIn(bytes: Buffer): Provenance | undefined {
  const opening = '<figlint:provenance>';
  const start = bytes.indexOf(opening);
  if (start < 0) return undefined;
  const json = bytes.toString('utf8', start + opening.length, bytes.indexOf('</figlint:provenance>', start));
  try {
    // A drawing program that saves an SVG may spell its quotation marks as entities.
    const value: unknown = JSON.parse(json.replaceAll('&quot;', '"'));
    return isProvenance(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The provenance in a figure file of any format, or nothing where figlint did not write it. */
export function readProvenance(file: string): Provenance | undefined {
  try {
    return provenanceIn(fs.readFileSync(file));
  } catch (error) {
    throw fileError('read', file, error);
  }
}
