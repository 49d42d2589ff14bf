const PARTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^?#]*)[^#]*(?:#[^#]*)?$/;
const SCHEME = /^[a-z][a-z0-9+.-]*$/i;
const AUTHORITY = /^(?:[^@[\]]*@)?(?:\[[^\]]*\]|[^@:[\]]*)(?::\d*)?$/;

/** Datatypes §3.2.17: a URI reference, once spaces, accents and the like are escaped. */
export function isUri(text: string): boolean {
  const [whole, scheme, authority = '', path = ''] = PARTS.exec(text) ?? [];
  if (whole === undefined || /%(?![0-9a-f]{2})/i.test(text)) return false;
  return (scheme === undefined || SCHEME.test(scheme)) && AUTHORITY.test(authority) && !/[[\]]/.test(path);
}
