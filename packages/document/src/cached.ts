export function cached(test: (character: string) => boolean): (character: string) => boolean {
  const known = new Map<string, boolean>();
  return (character) => {
    if (!known.has(character)) known.set(character, test(character));
    return known.get(character) === true;
  };
}
