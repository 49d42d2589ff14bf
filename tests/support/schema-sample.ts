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
];
const NO_PREFIXES = { uriOf: () => '' };
const MAX_ELEMENTS = 200;

/** The least document that an element's declaration allows, or undefined if it is large or none is found. */
export function sampleOf(root) {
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
    if (term.kind === 'wildcard')
      return term.isNegated && term.process !== 'strict' ? '<any xmlns="urn:sample"/>'.repeat(min) : giveUp();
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
  function element({ name, type, isAbstract, constraint }) {
    if (isAbstract || type.isAbstract || ++elements > MAX_ELEMENTS) giveUp();
    const required = [...(type.attributes?.values() ?? [])].filter(({ isRequired }) => isRequired);
    const simple = type.isSimple ? type : type.simpleContent;
    const inner = simple ? text(simple, constraint) : type.particle ? content(type.particle) : '';
    return `<${name.local} xmlns="${name.uri}"${required.map(attribute).join('')}>${inner}</${name.local}>`;
  }
  try {
    return element(root);
  } catch (error) {
    if (error !== sampleOf) throw error;
  }
}
