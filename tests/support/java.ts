import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** For runs so short that the optimizing compiler costs more than it gains. */
export const QUICK_JAVA = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Dfile.encoding=UTF-8'];

/** Runs one of the Java programs in this folder, and gives what it prints. */
export function java(program, args, cwd, flags = []) {
  const words = [...QUICK_JAVA, ...flags, join(import.meta.dirname, program), ...args];
  return execFileSync('java', words, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e8 });
}
