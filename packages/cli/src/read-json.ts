import { XmlException } from '@xml/core';
import { quote, withPlace } from '@xml/core/internal/errors';
import { tooDeep } from '@xml/core/internal/options';
import { placeAtEnd } from '@xml/core/internal/reader';
import { setOwn } from '@xml/core/internal/runtime';
import { printParseErrorCode, visit } from 'jsonc-parser';

/**
 * `JSON.parse` would turn 12.50 into 12.5, round long numerals, drop a repeated key, and give no line for a
 * fault. Here a numeral stays the text that it was.
 */
export function readJson(
  given: string,
  maxDepth: number,
  keyFor = (name: string) => name,
  firstLine = 1,
): unknown {
  const text = given.replace(/^\uFEFF/, '');
  const top: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [top];
  let key = '';
  const placeOf = (offset: number) => {
    const place = placeAtEnd(text.slice(0, offset), text.slice(offset));
    return { ...place, line: firstLine - 1 + (place.line ?? 1) };
  };
  const add = (value: unknown) => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else setOwn(parent, key, value);
  };
  const begin = (container: unknown[] | Record<string, unknown>, offset: number) => {
    add(container);
    // An element may take two levels of JSON: a list and an object.
    if (open.push(container) > 2 * maxDepth + 4) throw withPlace(tooDeep(maxDepth), placeOf(offset));
  };
  visit(
    text,
    {
      onObjectBegin: (offset) => begin({}, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, offset) {
        key = keyFor(name);
        if (!Object.hasOwn(open[open.length - 1], key)) return;
        throw new XmlException(
          'KEY_COLLISION',
          `The key ${quote(key)} is given twice. Put its values in a list.`,
          placeOf(offset),
        );
      },
      onLiteralValue: (value, offset, length) =>
        add(typeof value === 'number' ? text.slice(offset, offset + length) : value),
      onError(code, offset) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        throw new XmlException('INVALID_SOURCE', `This is not valid JSON: ${cause}.`, placeOf(offset));
      },
    },
    { disallowComments: true },
  );
  return top[0];
}
