import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { decodeBytes, decodeLatin1 } from '@xml/core/internal/charsets';
import { printable } from '@xml/core/internal/errors';
import { withFile } from '@xml/core/internal/files';
import { invalidOption } from '@xml/core/internal/options';

export const PASSWORD_VARIABLE = 'XML_KEY_PASSWORD';

export interface PasswordFlags {
  passwordFile?: string;
  passwordEnv?: string;
}

/** An argument would show in the list of processes and in the shell's history, so there is no flag for it. */
export function givenPassword({ passwordFile, passwordEnv }: PasswordFlags): string | undefined {
  if (passwordFile !== undefined)
    return withFile(passwordFile, (bytes) => textOfPasswordFile(bytes).replace(/^\uFEFF|[\r\n].*/gs, ''));
  const password = process.env[passwordEnv ?? PASSWORD_VARIABLE];
  if (passwordEnv !== undefined && password === undefined)
    throw invalidOption(`The variable ${passwordEnv} is not set.`);
  return password;
}

/** An error would show the password in its excerpt, and a file that is not Unicode is most likely Latin-1. */
function textOfPasswordFile(bytes: Uint8Array): string {
  try {
    return decodeBytes(bytes).text;
  } catch {
    return decodeLatin1(bytes);
  }
}

export async function askPassword(path: string): Promise<string> {
  if (!process.stdin.isTTY)
    throw invalidOption(
      `${path} needs a password. Give it with --password-file, or in the variable ${PASSWORD_VARIABLE}.`,
    );
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: unseen, terminal: true });
  terminal.on('SIGINT', () => {
    terminal.close();
    process.kill(process.pid, 'SIGINT');
  });
  process.stderr.write(`Password for ${printable(path)}: `);
  try {
    return await terminal.question('');
  } finally {
    terminal.close();
    process.stderr.write('\n');
  }
}
