import { quote, XmlException } from '../errors/exception.js';
import { codePointName, isQualifiedName, NAME_TOKEN } from './characters.js';

const NAME_CHARACTERS = new RegExp(NAME_TOKEN, 'gu');

/** Refuses what cannot name an element or an attribute, and says why. */
export function checkName(name: string): void {
  if (isQualifiedName(name)) return;
  throw new XmlException('INVALID_NAME', `${quote(name)} is not a valid XML name: ${nameFault(name)}.`);
}

function nameFault(name: string): string {
  if (name === '') return 'it is empty';
  const [stranger] = name.replace(NAME_CHARACTERS, '');
  if (stranger) return `a name cannot hold ${quote(stranger)} (${codePointName(stranger)})`;
  if (/^\d/.test(name)) return 'a name cannot start with a digit';
  return name.includes(':') ? 'a colon must join two names' : `a name cannot start with ${quote(name[0])}`;
}
