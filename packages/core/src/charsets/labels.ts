// Labels that the web platform lacks, or takes for another charset, with punctuation removed.
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(?:utf8|(?:cp|windows)65001)$/, 'utf-8'],
  [/^(?:utf16|ucs2|iso10646ucs2|unicode)$/, 'utf-16'],
  [/^utf(16|32)([lb]e)$/, 'utf-$1$2'],
  [/^(?:utf32|ucs4|iso10646ucs4)$/, 'utf-32'],
  [/^(?:(?:iso)?88591(?:1987)?|(?:csiso)?latin1|l1|isoir100|(?:cp|ibm)819)$/, 'iso-8859-1'],
  [/^(?:(?:us)?ascii|ansix341968|iso646us)$/, 'us-ascii'],
  [/^latin9$/, 'iso-8859-15'],
  [/^iso8859(\d\d?)$/, 'iso-8859-$1'],
  [/^(?:cp|ms|win|windows)(125\d|874)$/, 'windows-$1'],
  [/^(?:(?:cp|ms|windows)932|shiftjis|sjis|windows31j)$/, 'shift_jis'],
  [/^(?:cp|ms|windows)936$/, 'gbk'],
  [/^(?:(?:cp|ms|x?windows)949|uhc|euckr|ksc5601(?:1987)?)$/, 'euc-kr'],
  [/^(?:cp|ms|windows)950$/, 'big5'],
  [/^macroman$/, 'macintosh'],
];

/** One lower-case name for the spellings of a charset's label. */
export function charsetName(label: string): string {
  const bare = label.toLowerCase().replace(/[^a-z0-9]/g, '');
  for (const [pattern, name] of ALIASES) {
    if (pattern.test(bare)) return bare.replace(pattern, name);
  }
  return label.toLowerCase();
}

/** Whether the charset spends more than one byte on an ASCII character. */
export function isWideCharset(name: string): boolean {
  return /^utf-(?:16|32)/.test(name);
}
