const BIG5 = 'a145 a14e a15a a1c2-a1c3 a1c5 a1e3 a1f2-a1f3 a1fe a240-a242 a244 a246-a247 a3c0-a3fe';
const GBK = '80 a2e3 a6d9-a6df a6ec-a6ed a6f3 a8bc a8bf a989-a995 fe50-fefe';

/**
 * The bytes, in hex, that our tables have under a label but other readers refuse or read as another character:
 * vendors' extensions, and places where their tables differ from the standard's.
 */
const DISPUTED: readonly (readonly [label: RegExp, ranges: string])[] = [
  [/^(?:cs|x)?s(?:hift)?jis$|^mskanji$/, '5c 7e 80 815c 815f-8161 817c 8191-8192 81ca 8540-87ff eb40-fcff'],
  [
    /euc(?:jp|pkdfmtjapanese)$/,
    'a1bd a1c0-a1c2 a1dd a1f1-a1f2 a2cc a9a1-afff f5a1-feff 8fa2b7 8ff3a1-8ffeff',
  ],
  [/^big5hkscs$/, `${BIG5} c6cf c6d3 c6d5 c6d7 c6df`],
  [/big5$|950$/, `${BIG5} 8140-a0ff c6a1-c8ff f9d6-feff`],
  [/gb2312(?:80)?$|^euccn$/, `${GBK} a1a4 a1aa a2a1-a2b0 a6d9-a6ff a8bb-a8c0`],
  [/gbk$|936$/, GBK],
  [/^gb18030$/, '82359037-82359134 84318236-84318335'],
  [/^koi8ru$/, '93 96-99 9b-9d 9f'],
  [/^mac(?:intosh|roman)$/, 'c6'],
  [/maccyrillic$/, 'a2 b6'],
  [/856$/, '7f ee fa'],
  [/922$/, 'af'],
  [/1046$/, 'd8'],
  [/1133$/, 'a0 df'],
  [/1161$/, '7f'],
];

/** We read the Windows additions under these labels. They have a byte outside EUC's range. */
const STRICT_EUC = /(?:euckr|gb2312(?:80)?|euccn)$/;

export type Dispute = (character: string, bytes: Uint8Array) => boolean;

export function disputeFor(label: string): Dispute {
  const bare = label.toLowerCase().replace(/[^a-z0-9]/g, '');
  const listed = DISPUTED.find(([pattern]) => pattern.test(bare))?.[1].split(' ') ?? [];
  const ranges = listed.map((range) => range.split('-').map((hex) => Number.parseInt(hex, 16)));
  return (character, bytes) => {
    if (/\p{Co}/u.test(character)) return true;
    if (bytes[0] > 0x7f && STRICT_EUC.test(bare) && bytes.some((byte) => byte <= 0xa0)) return true;
    const code = bytes.reduce((sum, byte) => sum * 256 + byte, 0);
    return ranges.some(([first, last = first]) => code >= first && code <= last);
  };
}
