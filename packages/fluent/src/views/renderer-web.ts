import { XmlException } from '@xml/core';

export const resolve = (directory: string): string => directory;

export function createRenderer(): never {
  throw new XmlException('VIEW_FAILED', 'Views are read from files, so they need Node, Bun or Deno.');
}
