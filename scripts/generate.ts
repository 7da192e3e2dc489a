import { writeAtomic } from '../src/base/files.js';
import { packageFile } from '../src/base/package.js';
import { references } from './references.js';

for (const [name, text] of Object.entries(references())) writeAtomic(packageFile(name), text);
