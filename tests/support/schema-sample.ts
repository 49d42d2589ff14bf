const TEXTS = [
  '1',
  'true',
  'AA',
  'AAAA',
  '2020-01-01',
  '2020-01-01T00:00:00Z',
  '00:00:00',
  'P1D',
  '1.00',
  '0',
  '-1',
  '12345678Z',
  'urn:sample',
  '',
];
const NO_PREFIXES = { uriOf: () => '' };
const XSI = 'http://www.w3.org/2001/XMLSchema-instance';
const MAX_ELEMENTS = 200;

/** The least document that an element's declaration allows, or undefined if it is large or none is found. */
export function sampleOf(root, { types }) {
  let elements = 0;
  const giveUp = () => {
    throw sampleOf;
  };
  const text = (type, constraint) => {
    const { enumeration, length, minLength, minInclusive } = type.facets;
    const own = [
      constraint?.text,
      ...(enumeration?.values() ?? []),
      minInclusive,
      '1'.repeat(length ?? minLength ?? 1),
    ];
    const found = [...own, ...TEXTS].find((each) => each !== undefined && !type.errorIn(each, NO_PREFIXES));
    return (found ?? giveUp()).replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
  };
  const content = ({ min, term }) => {
    if (min === 0) return '';
    if (term.kind === 'wildcard') {
      const uri = term.isNegated ? 'urn:sample' : [...term.namespaces][0];
      return term.process === 'strict' ? giveUp() : `<any xmlns="${uri}"/>`.repeat(min);
    }
    if (term.kind === 'element') return element(term).repeat(min);
    return term.particles
      .slice(0, term.kind === 'choice' ? 1 : undefined)
      .map(content)
      .join('')
      .repeat(min);
  };
  const attribute = ({ name, type, constraint }, index) => {
    const start = name.uri ? `xmlns:a${index}="${name.uri}" a${index}:` : '';
    return ` ${start}${name.local}="${text(type, constraint)}"`;
  };
  const derives = (type, base) =>
    type !== undefined && (type === base || (type.base !== type && derives(type.base, base)));
  function element({ name, type: declared, isAbstract, substitutes, constraint }) {
    if (++elements > MAX_ELEMENTS) giveUp();
    if (isAbstract)
      return element([...(substitutes?.values() ?? [])].find((each) => !each.isAbstract) ?? giveUp());
    const type = declared.isAbstract
      ? ([...types.values()].find((each) => !each.isAbstract && derives(each, declared)) ?? giveUp())
      : declared;
    const subtype =
      type === declared
        ? ''
        : ` xmlns:xsi="${XSI}" xmlns:t="${type.name.uri}" xsi:type="t:${type.name.local}"`;
    const required = [...(type.attributes?.values() ?? [])].filter(({ isRequired }) => isRequired);
    const simple = type.isSimple ? type : type.simpleContent;
    const inner = simple ? text(simple, constraint) : type.particle ? content(type.particle) : '';
    return `<${name.local} xmlns="${name.uri}"${subtype}${required.map(attribute).join('')}>${inner}</${name.local}>`;
  }
  try {
    return element(root);
  } catch (error) {
    if (error !== sampleOf) throw error;
  }
}
