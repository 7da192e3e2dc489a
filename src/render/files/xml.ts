import type { Size } from '../page/protocol.js';

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function svgElement(attributes: string, viewBox: Size, content: string): string {
  const namespaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
  return `<svg ${namespaces} ${attributes} viewBox="0 0 ${viewBox.width} ${viewBox.height}">${content}</svg>`;
}
