import { h, type VNode } from 'vue';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'none'";

/**
 * Shows a stylesheet's page, which may be anyone's. The sandbox runs no script. The page is inside a second frame, whose
 * policy it inherits and cannot undo, and which also keeps its links from loading anything.
 */
export function htmlPreview(html: string): VNode {
  const page = new DOMParser().parseFromString(html, 'text/html');
  // No policy stops the connections that these can ask for.
  for (const element of Array.from(page.querySelectorAll('link, iframe, frame, template, meta[http-equiv]')))
    element.remove();
  const inner = page.createElement('iframe');
  inner.setAttribute('sandbox', '');
  inner.setAttribute('title', 'The page');
  inner.setAttribute('style', 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0');
  const noLookups = '<meta http-equiv="x-dns-prefetch-control" content="off">';
  inner.setAttribute('srcdoc', noLookups + page.documentElement.outerHTML);
  const srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}">${inner.outerHTML}`;
  return h('iframe', { class: 'preview', title: 'The result as a page', sandbox: '', srcdoc });
}
