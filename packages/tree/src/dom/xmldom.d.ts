// xmldom's main module would bring its parser and its table of HTML entities along.
declare module '@xmldom/xmldom/lib/dom.js' {
  const dom: typeof import('@xmldom/xmldom');
  export default dom;
}
