import { decodeLatin1 } from '@xml/core/internal/charsets';
import {
  attributesOfName,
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
const URI = 0x86;
const IP_ADDRESS = 0x87;
const EMAIL_ATTRIBUTE = '1.2.840.113549.1.9.1';

type Name = Pick<DerValue, 'tag' | 'content'>;

function namesOf({ subject, extensions }: Certificate): Name[] {
  const alternatives = extensions.get('2.5.29.17');
  const emails = attributesOfName(subject)
    .flat()
    .flatMap(([id, value]) => (id === EMAIL_ATTRIBUTE ? [value] : []));
  return [
    // A certificate with an empty subject is named only by its other names.
    ...(readSequence(subject).length > 0 ? [{ tag: DIRECTORY_NAME, content: subject }] : []),
    ...emails.map((email) => ({ tag: EMAIL, content: utf8(email) })),
    ...(alternatives ? readSequence(alternatives.value) : []),
  ];
}

/** `undefined` for a kind of name that we do not compare. */
function isWithin({ tag, content }: Name, base: Name): boolean | undefined {
  if (tag === DIRECTORY_NAME)
    return comparableName(base.content).every((part, index) => part === comparableName(content)[index]);
  if (tag === IP_ADDRESS) {
    const [address, mask] = [base.content, base.content.subarray(content.length)];
    return (
      mask.length === content.length &&
      content.every((byte, index) => ((byte ^ address[index]) & mask[index]) === 0)
    );
  }
  if (tag !== EMAIL && tag !== DNS && tag !== URI) return undefined;
  const [name, tree] = [content, base.content].map((bytes) =>
    decodeLatin1(bytes).toLowerCase().replace(/\.$/, ''),
  );
  if (tag === URI) {
    // One whose host is no domain name cannot be judged.
    const host = /^[a-z][a-z\d+.-]*:\/\/(?:[^@/?#\\]*@)?([\w.-]*[a-z][\w-]*)\.?(?::\d*)?(?:[/?#]|$)/.exec(
      name,
    )?.[1];
    if (host === undefined) return undefined;
    return tree.startsWith('.') ? host.endsWith(tree) : host === tree;
  }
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
