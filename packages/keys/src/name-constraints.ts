import { decodeLatin1 } from '@xml/core/internal';
import {
  type Certificate,
  comparableName,
  type DerValue,
  DIRECTORY_NAME,
  FIRST_OPTIONAL,
  readSequence,
  readValues,
  utf8,
} from '@xml/signature/internal';

const EMAIL = 0x81;
const DNS = 0x82;

type Name = Pick<DerValue, 'tag' | 'content'>;

function namesOf({ subject, extensions }: Certificate): Name[] {
  const alternatives = extensions.get('2.5.29.17');
  const emails = comparableName(subject).flatMap(
    (part) => /(?:^|\+)emailaddress=([^+]*)/.exec(part)?.[1] ?? [],
  );
  return [
    { tag: DIRECTORY_NAME, content: subject },
    ...emails.map((email) => ({ tag: EMAIL, content: utf8(email) })),
    ...(alternatives ? readSequence(alternatives.value) : []),
  ];
}

/** `undefined` for a kind of name that we do not compare. */
function isWithin({ tag, content }: Name, base: Name): boolean | undefined {
  if (tag === DIRECTORY_NAME)
    return comparableName(base.content).every((part, index) => part === comparableName(content)[index]);
  if (tag !== EMAIL && tag !== DNS) return undefined;
  const [name, tree] = [content, base.content].map((bytes) => decodeLatin1(bytes).toLowerCase());
  if (tree === '' || name === tree) return true;
  return name.endsWith(tree.startsWith('.') ? tree : `${tag === EMAIL ? '@' : '.'}${tree}`);
}

/** RFC 5280 §4.2.1.10. A constraint that we cannot judge is not met. */
export function meetsNameConstraints(certificate: Certificate, authority: Certificate): boolean {
  const constraints = authority.extensions.get('2.5.29.30');
  return (constraints ? readSequence(constraints.value) : []).every(({ tag, content }) => {
    const bases = readValues(content).map(({ whole }) => readSequence(whole, 1)[0]);
    return namesOf(certificate).every((name) => {
      const verdicts = bases.filter((base) => base.tag === name.tag).map((base) => isWithin(name, base));
      if (tag !== FIRST_OPTIONAL) return verdicts.every((verdict) => verdict === false);
      return verdicts.length === 0 || verdicts.includes(true);
    });
  });
}
