// Outside Node there are no files. Packages that can use them still load, and only those calls fail.
import { fileError } from './file-error.js';

const NO_FILES = 'there is no file system here';

export function withFile(path: string): never {
  throw fileError('read', path, NO_FILES);
}

export function replaceFile(path: string): never {
  throw fileError('write', path, NO_FILES);
}

export class AtomicFile {
  constructor(path: string) {
    replaceFile(path);
  }
}
