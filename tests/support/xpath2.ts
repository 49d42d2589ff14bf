import fc from 'fast-check';

export const DOCUMENT = `<r xmlns:p="urn:p" xml:lang="en-GB"><a n="1"><v>100.10</v><v>200.20</v><t> x  y </t></a><a n="2"><v>-7</v><p:b d="2024-02-29">añ😀<![CDATA[<]]></p:b><!--c--><?i j?></a><e/></r>`;

/** Templates for each type. A word in braces is a smaller expression of that type, or a choice from a list. */
const LEAVES = {
  int: '0; 1; 2; 3; 7; (-5); 97; 370400440532013000131489',
  dec: '0.0; 0.5; 2.5; (-2.5); 100.10; 0.005; 1234567.891; 300.0; xs:decimal(//a[1]/v[2])',
  dbl: "0e0; 1e0; 0.1e0; (-1.5e0); 1e6; 1e-7; 123456.789e3; number('x'); xs:double('-INF'); xs:float('1.1'); (//v)[3]",
  str: "''; 'a'; 'a b  c'; 'AbÇ'; 'it''s'; '12.50'; ' 7 '; '2017-02-30'; 'true'; 'x😀y'; string(//t); string(//p:b)",
  bool: 'true(); false()',
  nodes:
    '//a; //v; //@*; //*:b; /r/*; //node(); //text(); //comment(); /r/e; //zz; //processing-instruction(i); //element(v); //p:*',
  date: "xs:date('2024-01-31'); xs:date('1999-12-31-05:00'); xs:date(//@d); xs:date('2000-03-01Z')",
  stamp:
    "xs:dateTime('2024-02-29T23:59:59.5+01:00'); xs:dateTime('2020-12-31T24:00:00'); xs:dateTime('1969-07-20T20:17:00Z')",
  days: "xs:dayTimeDuration('P1DT2H'); xs:dayTimeDuration('-PT90M'); xs:dayTimeDuration('PT0.25S'); xs:dayTimeDuration('P400D')",
  months: "xs:yearMonthDuration('P1M'); xs:yearMonthDuration('-P1Y2M'); xs:yearMonthDuration('P0M')",
  ints: '(); (1 to 4); (3, 1, 3)',
  strs: "(); ('b', 'a', 'b')",
  any: '{num}; {str}; {bool}; {date}; {stamp}; {days}; {months}',
  num: '{int}; {dec}; {dbl}',
  exact: '{int}; {dec}',
};

const BRANCHES = {
  int: '({int} {sum} {int}); ({exact} idiv {divisor}); ({int} mod 97); count({nodes}); string-length({str}); sum({ints}); xs:integer({dec}); compare({str}, {str}); {dated}-from-date({date}); hours-from-dateTime({stamp}); {spanned}-from-duration({days}); months-from-duration({months}); (if ({bool}) then {int} else {int})',
  dec: '({dec} {sum} {exact}); ({exact} div {divisor}); ({dec} mod {divisor}); {round}({dec}); round-half-to-even({dec}, {places}); sum(//v/xs:decimal(.)); avg(({exact}, {exact}, 1)); ({days} div xs:dayTimeDuration("PT7H")); seconds-from-dateTime({stamp}); (-{dec})',
  dbl: '({dbl} {sum} {num}); ({num} div {dbl}); ({dbl} mod {divisor}); {round}({dbl}); number({str}); sum(//v); {extreme}(//v); xs:double({exact}); xs:float({dec})',
  str: 'concat({any}, {str}); substring({str}, {num}); substring({str}, {places}, {dec}); {unary}({str}); substring-{side}({str}, {str}); translate({str}, {str}, {str}); replace({str}, {regex}, {replacement}); string-join({strs}, {str}); string({any}); {naming}(({nodes})[1]); codepoints-to-string(reverse(string-to-codepoints({str})))',
  bool: '({num} {compare} {num}); ({str} {compare} {str}); ({date} {compare} {date}); ({stamp} {compare} {stamp}); ({days} {compare} {days}); ({ints} {general} {ints}); ({nodes} {general} {strs}); (//v {general} {num}); ({bool} {logic} {bool}); not({str}); boolean({num}); exists({nodes}); {test}({str}, {str}); matches({str}, {regex}, {flags}); matches({str}, "\\p{Lu}"); ({any} castable as xs:{type}); ({any} instance of xs:{type}); ({ints} instance of xs:integer{occurrence}); ({quantifier} $x in {ints}, $y in {ints} satisfies $x {compare} $y); (({nodes})[1] {order} ({nodes})[last()]); deep-equal({nodes}, {nodes})',
  nodes:
    '({nodes} {set} {nodes}); {nodes}/{axis}::{node}; {nodes}/{axis}::{node}[{predicate}]; ({nodes})[{predicate}]; {nodes}//(v | t); {nodes}/..; {nodes}/root(); subsequence({nodes}, {places}, 2)',
  date: '({date} {plus} {days}); ({date} {plus} {months}); xs:date({stamp}); adjust-date-to-timezone({date}, {zone})',
  stamp:
    '({stamp} {plus} {days}); ({months} + {stamp}); xs:dateTime({date}); adjust-dateTime-to-timezone({stamp}, {zone})',
  days: '({date} - {date}); ({stamp} - {stamp}); ({days} {plus} {days}); ({days} * {places}); (xs:time({stamp}) - xs:time("12:00:00Z"))',
  months: '({months} {plus} {months}); ({months} * 2.5); ({months} div 2)',
  ints: '({ints}, {int}); (for $i in {ints} return $i * {int}); reverse({ints}); distinct-values({ints}); index-of({ints}, {int}); remove({ints}, {places}); insert-before({ints}, {places}, {ints}); {ints}[. {compare} {int}]; {extreme}({ints}); string-to-codepoints({str}); {nodes}/position()',
  strs: '({strs}, {str}); tokenize({str}, {regex}); {nodes}/name(); {nodes}/normalize-space(); distinct-values({strs}); {extreme}({strs})',
};

const WORDS = {
  sum: '+; -; *',
  plus: '+; -',
  divisor: '3; 0.7; (-2); 100; 1200.0',
  places: '(-1); 0; 1; 2',
  round: 'round; floor; ceiling; abs; round-half-to-even',
  extreme: 'min; max',
  unary: 'upper-case; lower-case; normalize-space; encode-for-uri; iri-to-uri',
  side: 'before; after',
  naming: 'name; local-name; namespace-uri; string',
  test: 'contains; starts-with; ends-with',
  regex: String.raw`'\s+'; '[a-c-[b]]'; '^(.)'; '(\d+?)\.(\d)'; '\p{Nd}|Y$'; '(\w) \1?'; '[^\d.]{2,}'`,
  replacement: String.raw`''; '[$1]'; '$0\$'; '$21'`,
  flags: "''; 'i'; 'sx'; 'm'",
  compare: '=; !=; <; >=; eq; ne; le; gt',
  general: '=; !=; <; >=',
  logic: 'and; or',
  order: 'is; <<; >>',
  quantifier: 'some; every',
  occurrence: '?; *; +',
  set: '|; intersect; except',
  type: 'decimal; integer; double; boolean; date; string; byte; gYear; duration; dayTimeDuration; NCName; hexBinary',
  dated: 'year; month; day',
  spanned: 'days; hours; minutes',
  zone: "(); xs:dayTimeDuration('-PT10H'); xs:dayTimeDuration('PT5H30M')",
  axis: 'child; descendant; ancestor-or-self; following; preceding; following-sibling; preceding-sibling; attribute; self',
  node: '*; node(); v; text()',
  predicate: '1; 2; last(); position() > 1; @n; not(*); . = "-7"',
};

function ofType(type, depth) {
  const templates =
    WORDS[type] ??
    (depth > 0 && BRANCHES[type] ? `${BRANCHES[type]}; ${LEAVES[type].split('; ')[1]}` : LEAVES[type]);
  return fc.constantFrom(...templates.split('; ')).chain((template) => {
    const parts = template.split(/\{([a-z]{3,})\}/);
    const inner = depth - (type in BRANCHES ? 1 : 0);
    return fc
      .tuple(...parts.map((part, index) => (index % 2 ? ofType(part, inner) : fc.constant(part))))
      .map((texts) => texts.join(''));
  });
}

/** Well-typed XPath 2.0 expressions over DOCUMENT. */
export const expressions = fc
  .tuple(fc.constantFrom(...Object.keys(BRANCHES)), fc.integer({ min: 1, max: 3 }))
  .chain(([type, depth]) => ofType(type, depth));
