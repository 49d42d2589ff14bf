import { XmlException } from '@xml/core';
import { messageOf } from '@xml/core/internal/errors';

/** Runs a user's cast or transformer, and names the place if it fails. */
export function runCallback<T>(what: string, path: string, callback: () => T): Exclude<T, Promise<unknown>> {
  let result: T;
  try {
    result = callback();
  } catch (cause) {
    throw new XmlException('CONVERSION_FAILED', `${what} failed: ${messageOf(cause)}`, { path, cause });
  }
  if (!(result instanceof Promise)) return result as Exclude<T, Promise<unknown>>;
  // Nobody will await it, and its rejection would end the process.
  result.catch(() => {});
  throw new XmlException('CONVERSION_FAILED', `${what} is asynchronous, and get() cannot wait.`, { path });
}
