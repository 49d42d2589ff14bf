import { createIssue, quote, XmlException, type XmlPlace } from '../errors/exception.js';
import type { XmlReadOptions } from '../options/read-options.js';
import { codePointName, illegalCharacter } from '../syntax/characters.js';
import { XSI_NAMESPACE } from '../syntax/namespaces.js';
import type { Cursor } from './cursor.js';
import { illegalReference, matchReference, type Reference, strayAmpersand } from './references.js';

const DROPPED = 'is dropped';
export const KEPT = 'is kept as text';

const NULS = /\0+/y;
const NOTHING = { character: '' };

/** The faults that have one evident reading. With the `repair` option they are mended and told; else they throw. */
export class Repairs {
  readonly isOn: boolean;
  hasRepaired = false;
  readonly #option: XmlReadOptions['repair'];
  readonly #place: () => XmlPlace;

  /** `false`, unlike no option, is for callers that do not offer it: their errors do not name it. */
  constructor(option: XmlReadOptions['repair'], place: () => XmlPlace = () => ({})) {
    this.isOn = Boolean(option);
    this.#option = option;
    this.#place = place;
  }

  /** Returns only if the fault is to be mended. */
  allow(fault: () => XmlException, code: XmlException['code'], subject: string, outcome: string): void {
    if (this.#option === false) throw fault();
    if (!this.isOn)
      throw new XmlException(code, `${fault().message} With the "repair" option, it ${outcome}.`);
    this.report(code, `${subject} ${outcome}.`);
  }

  report(code: XmlException['code'], message: string): void {
    this.hasRepaired = true;
    if (typeof this.#option === 'function') this.#option(createIssue({ code, message, ...this.#place() }));
  }

  readonly dropCharacter = (character: string): void => {
    const subject = `The character ${codePointName(character)}`;
    this.allow(() => illegalCharacter(character), 'INVALID_CHARACTER', subject, DROPPED);
  };

  /** Reads the reference, or the illegal character, at the cursor. */
  read(cursor: Cursor): Reference {
    const start = cursor.at;
    if (!cursor.sees('&')) {
      this.dropCharacter(cursor.text[start]);
      if (!cursor.match(NULS)) cursor.at++;
      return NOTHING;
    }
    const found = matchReference(cursor);
    if (!found) {
      this.allow(strayAmpersand, 'INVALID_REFERENCE', 'A bare "&"', KEPT);
      cursor.at++;
      return { character: '&' };
    }
    if (!('illegal' in found)) return found;

    const firstEnd = cursor.at;
    const second = matchReference(cursor);
    const pair = found.illegal + (second && 'illegal' in second ? second.illegal : '');
    const isPair = /^[\uD800-\uDBFF][\uDC00-\uDFFF]$/.test(pair);
    const written = cursor.text.slice(start, isPair ? cursor.at : firstEnd);
    cursor.at = start;
    const outcome = isPair ? `is read as ${codePointName(pair)}` : DROPPED;
    this.allow(() => illegalReference(written), 'INVALID_CHARACTER', quote(written), outcome);
    cursor.at += written.length;
    return isPair ? { character: pair } : NOTHING;
  }

  /** The namespace that stands in for one that was never declared. */
  namespaceFor(prefix: string, fault: () => XmlException): string {
    this.allow(fault, 'UNBOUND_PREFIX', `The undeclared prefix "${prefix}"`, 'is read as it stands');
    return prefix === 'xsi' ? XSI_NAMESPACE : `urn:undeclared:${encodeURIComponent(prefix)}`;
  }
}
