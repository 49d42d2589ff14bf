import {
  type Block,
  type DerValue,
  digestLength,
  hashNamed,
  octetsOf,
  oddStructure,
  readObjectId,
  readSequence,
  readValues,
} from '@xml/signature/internal';
import { WrongPassword } from './ciphers.js';
import { type Password, PURPOSE } from './password.js';
import { decryptKey, decryptWith, deriveByPbkdf2, numberOf } from './schemes.js';

const DATA = '1.2.840.113549.1.7.1';
const ENCRYPTED_DATA = '1.2.840.113549.1.7.6';
const PBMAC1 = '1.2.840.113549.1.5.14';
const BAG = '1.2.840.113549.1.12.10.1.';
const FRIENDLY_NAME = '1.2.840.113549.1.9.20';
const X509 = '1.2.840.113549.1.9.22.1';

/** Content infos, bags and certificate bags all are an id and one tagged value. */
function unwrap({ whole }: DerValue): [id: string, value: DerValue] {
  const [id, tagged] = readSequence(whole, 2);
  const [value] = readValues(tagged.content);
  if (!value) throw oddStructure();
  return [readObjectId(id), value];
}

function aliasOf(bag: DerValue): string | undefined {
  const [, , attributes] = readSequence(bag.whole);
  const name = (attributes ? readValues(attributes.content) : [])
    .filter(({ whole }) => readObjectId(readSequence(whole)[0]) === FRIENDLY_NAME)
    .map(unwrap)
    .at(0);
  return name && new TextDecoder('utf-16be').decode(name[1].content);
}

/** The keys and certificates of a file of RFC 7292. */
export async function openPkcs12(der: Uint8Array, password: Password): Promise<Block[]> {
  const [, authenticated, mac] = readSequence(der, 2);
  const content = octetsOf(unwrap(authenticated)[1]);
  if (mac) await checkMac(mac, content, password);
  const blocks: Block[] = [];
  for (const [type, value] of readSequence(content).map(unwrap)) {
    if (type !== DATA && type !== ENCRYPTED_DATA)
      throw new Error('it is encrypted for a key, not with a password');
    const [, algorithm, data] = type === DATA ? [] : readSequence(readSequence(value.whole, 2)[1].whole, 3);
    const bags = readSequence(
      type === DATA ? octetsOf(value) : await decryptWith(algorithm, octetsOf(data), password),
    );
    for (const bag of bags) {
      const [kind, held] = unwrap(bag);
      if (kind === `${BAG}1`) blocks.push({ label: 'PRIVATE KEY', der: held.whole, alias: aliasOf(bag) });
      if (kind === `${BAG}2`)
        blocks.push({
          label: 'PRIVATE KEY',
          der: await decryptKey(held.whole, password),
          alias: aliasOf(bag),
        });
      if (kind === `${BAG}3` && unwrap(held)[0] === X509)
        blocks.push({ label: 'CERTIFICATE', der: octetsOf(unwrap(held)[1]) });
      if (kind === `${BAG}6`) bags.push(...readSequence(held.whole));
    }
  }
  return blocks;
}

async function checkMac(mac: DerValue, content: Uint8Array, password: Password): Promise<void> {
  const [digestInfo, salt, rounds] = readSequence(mac.whole, 2);
  const [algorithm, expected] = readSequence(digestInfo.whole, 2);
  const [id, parameters] = readSequence(algorithm.whole, 1);
  const [derivation, scheme = algorithm] =
    readObjectId(id) === PBMAC1 ? readSequence(parameters?.whole, 2) : [];
  const hash = hashNamed(scheme);
  const secret = derivation
    ? await deriveByPbkdf2(derivation, password)
    : password.pkcs12(hash, PURPOSE.mac, salt.content, rounds ? numberOf(rounds) : 1, digestLength(hash));
  const key = await crypto.subtle.importKey('raw', secret, { name: 'HMAC', hash }, false, ['verify']);
  if (!(await crypto.subtle.verify('HMAC', key, expected.content, content))) throw new WrongPassword();
}
