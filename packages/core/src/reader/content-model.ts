import type { DtdCursor } from './dtd-cursor.js';

const REPEAT = /[?*+]/y;

/** contentspec, §3.2. We do not validate against a DTD, so only its grammar is checked. */
export function skipContentModel(cursor: DtdCursor): void {
  if (cursor.take('EMPTY') || cursor.take('ANY')) return;
  cursor.expect('(');
  cursor.skipBlanks();
  if (cursor.take('#PCDATA')) skipMixed(cursor);
  else skipChildren(cursor);
}

function skipMixed(cursor: DtdCursor): void {
  let hasNames = false;
  for (cursor.skipBlanks(); cursor.take('|'); cursor.skipBlanks()) {
    cursor.skipBlanks();
    cursor.expectName();
    hasNames = true;
  }
  cursor.expect(')');
  if (!cursor.take('*') && hasNames) cursor.expected('"*"');
}

function skipChildren(cursor: DtdCursor): void {
  // The separator of each open group, '' until it is known.
  const separators = [''];
  while (true) {
    for (cursor.skipBlanks(); cursor.take('('); cursor.skipBlanks()) separators.push('');
    cursor.expectName();
    cursor.match(REPEAT);
    for (cursor.skipBlanks(); cursor.take(')'); cursor.skipBlanks()) {
      cursor.match(REPEAT);
      separators.pop();
      if (separators.length === 0) return;
    }
    const separator = separators.pop() || (cursor.sees('|') ? '|' : ',');
    cursor.expect(separator);
    separators.push(separator);
  }
}
