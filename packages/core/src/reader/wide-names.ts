import type { Attributes } from '../handler.js';
import { setOwn } from '../runtime/objects.js';

// sax refuses name characters past U+FFFF. They pass through it as their numbers between two marks.
// The mark is a name character that Unicode has not assigned; where it does occur, it is hidden likewise.
export const NAME_MARK = '\u2FEF';

export function hideWideCharacters(names: string): string {
  return names.replace(
    /[\u2FEF\u{10000}-\u{EFFFF}]/gu,
    (wide) => NAME_MARK + wide.codePointAt(0) + NAME_MARK,
  );
}

export function revealName(name: string): string {
  return name.replace(/\u2FEF(\d+)\u2FEF/g, (_, code) => String.fromCodePoint(Number(code)));
}

export function revealAttributeNames(attributes: Attributes): Attributes {
  const revealed: Attributes = {};
  for (const name in attributes) setOwn(revealed, revealName(name), attributes[name]);
  return revealed;
}
