/** The QT3 cases that fail, by reason. */
export const KNOWN_FAILURES = {
  'They expect an error for what 3.1 allows or reports in another way, and so do not count.': `
    K-DataFunc-1 K-DocumentURIFunc-2 K-ErrorFunc-4 K-NilledFunc-1 K-NodeNameFunc-1 K-RoundFunc-2 K-StringJoinFunc-1
    K-TokenizeFunc-1 K-TraceFunc-2 fn-string-join-27 CastableAs648 K-SeqExprCast-71a K-SeqExprCast-422 XPTY0004_12
    K-FunctionCallExpr-15 K-FunctionCallExpr-16 K-FunctionCallExpr-17 K2-FunctionCallExpr-6 K2-FunctionCallExpr-7
    function-call-reserved-function-names-033 function-call-reserved-function-names-034`,
  'They need XML 1.1.': `
    K-CodepointToStringFunc-8a K-CodepointToStringFunc-11b K-CodepointToStringFunc-12b
    fn-in-scope-prefixes-27 fn-in-scope-prefixes-28 fn-in-scope-prefixes-29 fn-in-scope-prefixes-30`,
  'They need XSD 1.1: xs:dateTimeStamp, +INF or the year 0.': `
    xs-dateTimeStamp-2 xs-dateTimeStamp-3 xs-dateTimeStamp-4 xs-dateTimeStamp-5 xs-dateTimeStamp-6
    xs-double-003 xs-float-003 K2-SeqExprCast-231a K2-SeqExprCast-232a
    cbcl-castable-gYear-002 cbcl-castable-gYear-003 cbcl-castable-gYearMonth-003 cbcl-castable-gYearMonth-004`,
  'They need the letters of Unicode 7 exactly.': 'fn-lower-case-19 fn-upper-case-19',
  'The form FULLY-NORMALIZED is optional.': 'cbcl-fn-normalize-unicode-001 cbcl-fn-normalize-unicode-006',
  'A folder is no collection.': 'collection-010',
  'A query has no 1.0 mode.': 'generate-id-018',
  'Like libxml2, patterns take a stray hyphen.': 'K2-MatchesFunc-16a',
  'A range has at most ten million items.': 'RangeExpr-409c RangeExpr-409d',
  'A per-mille is scaled as a decimal, not as a double.': 'cbcl-fn-format-number-035',
};
