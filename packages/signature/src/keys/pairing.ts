import { equalBytes } from '../bytes.js';
import { type Certificate, maySign, USAGE } from './certificate.js';
import { isSameKey } from './key-data.js';
import { isSameName } from './names.js';
import { type Key, publicKeyOf } from './web-crypto.js';

/** What makes a certificate the one to sign with, the weightiest first. */
function meritsOf(certificate: Certificate, all: readonly Certificate[]): boolean[] {
  const { usage = 0, isAuthority, notBefore, notAfter, subject } = certificate;
  const now = new Date();
  return [
    !all.some((other) => !isSameName(other.subject, subject) && isSameName(other.issuer, subject)),
    maySign(certificate),
    !isAuthority,
    notBefore <= now && now <= notAfter,
    (usage & USAGE.nonRepudiation) !== 0,
    (usage & USAGE.digitalSignature) !== 0,
  ];
}

/** The signer's certificate, then its issuers in order, then any other authorities. */
function chainFrom(leaf: Certificate, all: readonly Certificate[]): Certificate[] {
  const chain = [leaf];
  const isNew = ({ der }: Certificate) => !chain.some((link) => equalBytes(link.der, der));
  for (const link of chain) {
    const issuer = all.find((each) => isNew(each) && isSameName(each.subject, link.issuer));
    if (issuer && !isSameName(link.subject, link.issuer)) chain.push(issuer);
  }
  for (const other of all) if (other.isAuthority && isNew(other)) chain.push(other);
  return chain;
}

/**
 * Chooses the key to sign with, by the usage of its certificate. A key whose public half is hidden gets the likeliest
 * certificate. `isMatched` says whether the two are known to belong together.
 */
export async function pairUp<Given extends Key>(
  keys: readonly Given[],
  certificates: readonly Certificate[],
): Promise<{ key: Given | undefined; chain: Certificate[]; isMatched: boolean }> {
  if (certificates.length === 0) return { key: keys[0], chain: [], isMatched: false };
  const rank = (certificate: Certificate) =>
    meritsOf(certificate, certificates).reduce((sum, merit) => sum * 2 + Number(merit), 0);
  const ranked = certificates.toSorted((a, b) => rank(b) - rank(a));
  const halves = await Promise.all(keys.map(publicKeyOf));
  for (const leaf of ranked) {
    const index = halves.findIndex(
      (half) => half && !(leaf.key instanceof Error) && isSameKey(half, leaf.key),
    );
    if (index >= 0) return { key: keys[index], chain: chainFrom(leaf, certificates), isMatched: true };
  }
  return { key: keys[0], chain: chainFrom(ranked[0], certificates), isMatched: false };
}
