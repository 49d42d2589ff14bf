/** What the module itself declares, and the globals that it uses. */
const RESERVED =
  'Output Input XmlBinding BindingOptions PropertyKey Many OneOf KeysOf AnyElement AnyContent SchemaLocations Array Date Exclude Iterable AsyncIterable Object Omit Record Uint8Array';

/** Gives each type a name that is free, also with `Input` after it. */
export class Identifiers {
  readonly #taken = new Set(RESERVED.split(' '));

  constructor(reserved: readonly string[]) {
    for (const name of reserved) this.#taken.add(name);
  }

  /** `context` goes in front if the name alone is taken. */
  claim(name: string, context: string): string {
    const plain = pascalCase(name);
    const qualified = pascalCase(`${context}-${name}`);
    let identifier = [plain, qualified, `${plain}Type`].find((each) => this.#isFree(each));
    for (let count = 2; identifier === undefined; count++) {
      if (this.#isFree(qualified + count)) identifier = qualified + count;
    }
    this.#taken.add(identifier).add(`${identifier}Input`);
    return identifier;
  }

  #isFree(identifier: string): boolean {
    return !this.#taken.has(identifier) && !this.#taken.has(`${identifier}Input`);
  }
}

function pascalCase(name: string): string {
  const words = name.split(/[^\p{L}0-9]+/u).filter(Boolean);
  const joined = words.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
  return /^\p{L}/u.test(joined) ? joined : `Type${joined}`;
}
