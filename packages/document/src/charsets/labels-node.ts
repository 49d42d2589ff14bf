import { splitOnBlanks } from '@xml/core/internal/syntax';

/** iconv-lite's names without punctuation. Its own list comes only with all its tables, which are 190 KB. */
const LABELS = `ansix(34|341968|341986) arabic(|8) armscii8 ascii ascii8bit asmo708 big5 big5hkscs celtic(|8) chinese cn
cnbig5
cp(1046|1124|1125|1129|1133|1161|1162|1163|1250|1251|1252|1253|1254|1255|1256|1257|1258|20866|21866|28591|28592|28593|28594|28595|28596|28597|28598|28599|28600|28601|28603|28604|28605|28606|367|437|720|737|775|808|819|850|852|855|856|857|858|860|861|862|863|864|865|866|869|874|922|932|936|949|950)
cpgr csascii csbig5 cseuckr csgb2312 cshproman8
csibm(1046|1124|1125|1129|1133|1161|1162|1163|437|737|775|850|852|855|856|857|858|860|861|862|863|864|865|866|869|922)
csiso14jisc6220ro csiso58gb231280 csisolatin(1|2|3|4|5|6) csisolatinarabic csisolatincyrillic
csisolatingreek csisolatinhebrew cskoi8r csksc56011987 csmacintosh cspc775baltic cspc850multilingual
cspc862latinhebrew cspc8codepage437 cspcp852 csshiftjis cyrillic ecma(114|118) elot928 euccn eucjp euckr
gb(18030|198880|2312|23121980|231280) gbk georgianacademy georgianps greek(|8) hebrew(|8) hproman8
ibm(1046|1051|1124|1125|1129|1133|1161|1162|1163|1168|367|437|737|775|808|819|850|852|855|856|857|858|860|861|862|863|864|865|866|869|878|922)
iso646cn iso646irv iso646jp iso646us
iso(88591|885910|885911|885913|885914|885915|885916|88592|88593|88594|88595|88596|88597|88598|88599)
iso88598e iso88598i isoceltic
isoir(100|101|109|110|126|127|138|14|144|148|149|157|166|179|199|203|226|57|58|6) jisc62201969ro jp koi8r
koi8ru koi8t koi8u korean ksc(5601|56011987|56011989) l(1|10|2|3|4|5|6|7|8|9) latin(1|10|2|3|4|5|6|7|8|9)
mac maccenteuro maccroatian maccyrillic macgreek maciceland macintosh macroman macromania macthai
macturkish macukraine mik ms31j ms(932|936|949|950) msansi msarab mscyrl msee msgreek mshebr mskanji
msturk pt154 r8 rk1048 roman8 shiftjis sjis strk10482002 tcvn(|5712|57121) thai(|8)
tis(620|6200|62025291|62025330) turkish(|8) ucs4 ucs4be ucs4le unicode11utf8 us usascii utf(32|8) utf32be
utf32le viscii win(1250|1251|1252|1253|1254|1255|1256|1257|1258|874) winbaltrim
windows(1250|1251|1252|1253|1254|1255|1256|1257|1258|874|932|936|949|950) windows31j xgbk xroman8 xsjis
xxbig5`;

const KNOWN = new RegExp(`^(?:${splitOnBlanks(LABELS).join('|')})$`);

export const isLegacyCharset = (name: string): boolean => KNOWN.test(name.replace(/[^a-z0-9]/g, ''));
