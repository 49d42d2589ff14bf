/** V8 copies a shorter slice anyway. */
export const SHORTEST_VIEW = 13;

/** A slice of a string is a view that keeps the whole alive. Joining and slicing again makes a copy. */
export function detached(text: string): string {
  return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);
}

/** As a key, a string is interned, and then compares with others like it by identity. */
export function interned(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}
