import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { sha256 } from '../../../src/base/files.js';
import { writeSubmission } from '../../../src/exchange/export/folder.js';
import { folderWith, readText } from '../../support/folder.js';

const write = (folder, files) => writeSubmission(folder, new Map(Object.entries<string>(files)));
const namesIn = (folder) => fs.readdirSync(folder).filter((name) => !name.startsWith('.'));

describe('the folder of a submission', () => {
  it('replaces and removes its own files, and leaves all others', () => {
    const folder = folderWith({ 'cover-letter.md': 'Dear editor' });
    write(folder, { 'captions.md': 'one', 'figures/figure-2.pdf': 'two' });
    write(folder, { 'captions.md': 'new' });
    expect(namesIn(folder)).toEqual(['captions.md', 'cover-letter.md']);
    expect(readText(folder, 'captions.md')).toBe('new');
  });

  it('writes nothing where a file of the same name is not its own', () => {
    const folder = folderWith({ 'index.html': 'mine' });
    expect(() => write(folder, { 'captions.md': 'one', 'index.html': 'two' })).toThrow(
      /index\.html .* not written by/,
    );
    expect(fs.readdirSync(folder)).toEqual(['index.html']);
    expect(readText(folder, 'index.html')).toBe('mine');
  });

  it('neither replaces nor removes a file that was edited', () => {
    const folder = folderWith();
    write(folder, { 'figures.tex': 'one' });
    fs.appendFileSync(path.join(folder, 'figures.tex'), ' edited');
    expect(() => write(folder, { 'figures.tex': 'two' })).toThrow(/changed since/);
    expect(write(folder, {})).toEqual({ kept: ['figures.tex'] });
    expect(readText(folder, 'figures.tex')).toBe('one edited');
  });

  it("does not adopt the author's file because its bytes match", () => {
    const folder = folderWith({ 'figures/figure-1.png': 'image' });
    write(folder, { 'figures/figure-1.png': 'image' });
    write(folder, {});
    expect(readText(folder, 'figures/figure-1.png')).toBe('image');
  });

  it('writes through no link', () => {
    const [folder, elsewhere] = [folderWith(), folderWith()];
    fs.symlinkSync(elsewhere, path.join(folder, 'figures'));
    fs.symlinkSync(path.join(elsewhere, 'nothing'), path.join(folder, 'captions.md'));
    expect(() => write(folder, { 'figures/figure-1.pdf': 'one' })).toThrow(/Nothing was written/);
    expect(() => write(folder, { 'captions.md': 'one' })).toThrow(/Nothing was written/);
    expect(fs.readdirSync(elsewhere)).toEqual([]);
  });

  it('removes nothing outside it, whatever its record says', () => {
    const record = JSON.stringify({ written: [['../thesis.md', sha256('work')]] });
    const folder = folderWith({ 'thesis.md': 'work', 'out/.figlint-export.json': record });
    write(path.join(folder, 'out'), {});
    expect(readText(folder, 'thesis.md')).toBe('work');
  });
});
