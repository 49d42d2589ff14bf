import { fstatSync } from 'node:fs';
import { fileError, writeAll } from '@xml/core/internal/files';

let report: (error: NodeJS.ErrnoException) => void;
let isFile: boolean | undefined;

export function onOutputError(handler: typeof report): void {
  report = handler;
}

export async function writeStandardOutput(data: string | Uint8Array): Promise<void> {
  if (isFile === undefined) {
    isFile = fstatSync(1).isFile();
    if (!isFile) process.stdout.on('error', report);
  }
  // The callback comes after a failure too.
  if (!isFile) return new Promise((resolve) => process.stdout.write(data, () => resolve()));
  try {
    // Node's own stream takes a short write to a file for a whole one.
    writeAll(1, data);
  } catch (cause) {
    report(fileError('write', '<stdout>', cause));
  }
}
