import { fstatSync } from 'node:fs';
import { fileError, writeAll } from '@xml/core/internal/files';

let isFile: boolean | undefined;

export async function writeStandardOutput(data: string | Uint8Array): Promise<void> {
  isFile ??= fstatSync(1).isFile();
  // The callback comes after a failure too, which `main` deals with.
  if (!isFile) return new Promise((resolve) => process.stdout.write(data, () => resolve()));
  try {
    // Node's own stream takes a short write to a file for a whole one.
    writeAll(1, data);
  } catch (cause) {
    process.stdout.emit('error', fileError('write', '<stdout>', cause));
  }
}
