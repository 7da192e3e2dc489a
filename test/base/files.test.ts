import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { isInside, writeAtomic } from '../../src/base/files.js';
import { folderWith, readText } from '../support/folder.js';

describe('writeAtomic', () => {
  it('makes the folders, and leaves no draft', () => {
    const folder = folderWith();
    writeAtomic(path.join(folder, 'é 图', 'a.txt'), 'new');
    expect(fs.readdirSync(path.join(folder, 'é 图'))).toEqual(['a.txt']);
    expect(readText(folder, 'é 图', 'a.txt')).toBe('new');
  });

  it('writes through a link, and keeps the mode', () => {
    const folder = folderWith({ 'real.txt': 'old' });
    fs.chmodSync(path.join(folder, 'real.txt'), 0o664);
    fs.symlinkSync('real.txt', path.join(folder, 'link.txt'));
    writeAtomic(path.join(folder, 'link.txt'), 'new');
    expect(fs.lstatSync(path.join(folder, 'link.txt')).isSymbolicLink()).toBe(true);
    expect(readText(folder, 'real.txt')).toBe('new');
    expect(fs.statSync(path.join(folder, 'real.txt')).mode & 0o777).toBe(0o664);
  });

  it('names the cause when it cannot write, and leaves no draft', () => {
    const folder = folderWith({ 'taken/a.txt': 'kept' });
    expect(() => writeAtomic(path.join(folder, 'taken'), 'new')).toThrow(
      /Cannot write .*taken: it is a folder/,
    );
    expect(fs.readdirSync(folder)).toEqual(['taken']);
  });
});

describe('isInside', () => {
  const folder = folderWith({ 'paper/a.csv': '', 'paper-2/b.csv': '' });
  const paper = path.join(folder, 'paper');
  fs.symlinkSync(path.join(folder, 'paper-2'), path.join(paper, 'link'));

  it.each([
    ['a.csv', true],
    ['not/there/yet.csv', true],
    ['..dots.csv', true],
    ['../paper-2/b.csv', false],
    ['link/b.csv', false],
    ['link/not-there.csv', false],
  ])('%s: %s', (name, inside) => expect(isInside(paper, path.join(paper, name))).toBe(inside));
});
