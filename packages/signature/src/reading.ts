import type { XmlReadOptions } from '@xml/core';
import type { Rules } from '@xml/core/internal/options';
import { READ_RULES, rule } from '@xml/core/internal/options';

export interface StrictReadOptions extends XmlReadOptions {
  /** Must be off, since a repaired document is not what was signed. */
  repair?: XmlReadOptions['repair'];
}

export const STRICT_READ_RULES: Rules<StrictReadOptions> = {
  ...READ_RULES,
  repair: rule('off, since a signature is over the document as it is', (value) => value === false),
};
