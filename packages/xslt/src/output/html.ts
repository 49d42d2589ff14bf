// What the HTML and XHTML methods know of those languages: Serialization §6 and §7.

import { splitOnBlanks } from '@xml/core/internal/syntax';

export const XHTML = 'http://www.w3.org/1999/xhtml';

const setOf = (words: string): ReadonlySet<string> => new Set(splitOnBlanks(words));

export const VOID_ELEMENTS = setOf(
  'area base basefont br col embed frame hr img input isindex keygen link meta param source track wbr',
);
export const BOOLEAN_ATTRIBUTES =
  setOf(`allowfullscreen async autofocus autoplay checked compact controls declare default defer disabled
  formnovalidate hidden ismap loop multiple muted nohref noresize noshade novalidate nowrap open readonly required reversed selected`);
export const URI_ATTRIBUTES = setOf(
  'action archive background cite classid codebase data formaction href longdesc poster profile src usemap',
);

/** Blank space between these does not show. */
const BLOCKS =
  setOf(`address article aside base blockquote body caption center col colgroup dd details dialog dir div dl dt fieldset figcaption
  figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li link main menu meta nav noframes ol optgroup option p pre
  script section style summary table tbody td tfoot th thead title tr ul`);

export const isInlineHtml = (name: string): boolean => !BLOCKS.has(name) && !BLOCKS.has(name.toLowerCase());

export const escapeHtmlValue = (value: string): string =>
  /[&"\r]/.test(value)
    ? value
        .replace(/&(?!\{)/g, '&amp;')
        .replaceAll('"', '&#34;')
        .replaceAll('\r', '&#13;')
    : value;

export const escapeUri = (value: string): string =>
  /[^ -~]/.test(value) ? value.normalize('NFC').replace(/[^ -~]+/g, encodeURIComponent) : value;
