/** RFC 3986 appendix B: scheme, authority, path and query. A fragment is dropped. */
const URI_PARTS = /^([^:/?#]+:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?/;

/** Canonical XML 1.1 §2.4: resolves as RFC 3986 does, but the base may be relative and stays so. */
export function joinBase(base: string, reference: string): string {
  const [, baseScheme = '', baseAuthority = '', basePath, baseQuery = ''] = URI_PARTS.exec(
    base,
  ) as RegExpExecArray;
  const [, scheme, authority, path, query] = URI_PARTS.exec(reference) as RegExpExecArray;
  if (scheme || authority)
    return (scheme ?? baseScheme) + (authority ?? '') + removeDots(path) + (query ?? '');
  if (path === '') return baseScheme + baseAuthority + basePath + (query ?? baseQuery);
  const folder = basePath.replace(/(^|\/)\.\.$/, '$&/').replace(/[^/]*$/, '') || (baseAuthority && '/');
  return baseScheme + baseAuthority + removeDots(path.startsWith('/') ? path : folder + path) + (query ?? '');
}

function removeDots(path: string): string {
  const isAbsolute = path.startsWith('/');
  const kept: string[] = [];
  for (const segment of path.split('/')) {
    if (segment === '' || segment === '.') continue;
    if (segment !== '..') kept.push(segment);
    else if (kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (!isAbsolute) kept.push(segment);
  }
  const isFolder = kept.length > 0 && /(?:^|\/)\.{0,2}$/.test(path);
  return (isAbsolute ? '/' : '') + kept.join('/') + (isFolder ? '/' : '');
}
