/** The cases of the XSLT suite that fail, by kind. */
export const KNOWN_FAILURES = {
  'Like libxml2, regular expressions take some forms that the grammar forbids.': `
    regex-syntax-xslt20-0214 regex-syntax-xslt20-0215 regex-syntax-xslt20-0561 regex-syntax-xslt20-0562
    regex-syntax-xslt20-0563 regex-syntax-xslt20-0564 regex-syntax-xslt20-0598 regex-syntax-xslt20-0754
    regex-syntax-xslt20-0802`,
  'The case needs the categories of an older Unicode.': 'regex-syntax-xslt20-0984',
  'An error that the case expects is not raised.': `
    use-when-0418 use-when-0428 use-when-0429 function-1023 output-0186 output-0187 output-0194 output-0284
    analyze-string-046 analyze-string-047 error-0265a extension-functions-0201`,
  'The output is spelt or normalized in another way.': `
    character-map-025 character-map-028 output-0102c format-date-017 date-064 backwards-019 whitespace-019`,
  'In 1.0 mode, numbers are read and written as XPath 1.0 does.': 'xpath-compat-0109 backwards-033',
  'Whitespace in element content that a DTD declares is kept.': 'id-036',
  'There is no vendor URL.': 'use-when-0106',
  'Corners that we get wrong.': `
    match-048 namespace-alias-1006 base-uri-024 unparsed-entity-06 choose-0106 for-each-group-068`,
};
