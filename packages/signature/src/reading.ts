import type { XmlReadOptions } from '@xml/core';
import { READ_RULES, type Rules, rule } from '@xml/core/internal';

export interface StrictReadOptions extends XmlReadOptions {
  /** Must be off, since a repaired document is not what was signed. */
  repair?: XmlReadOptions['repair'];
}

export const STRICT_READ_RULES: Rules<StrictReadOptions> = {
  ...READ_RULES,
  repair: rule('off, since a signature is over the document as it is', (value) => value === false),
};
