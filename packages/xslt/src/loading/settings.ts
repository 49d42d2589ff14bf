import type { TreeNode } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import { getOwn } from '@xml/core/internal/runtime';
import { declaredPrefix, splitOnBlanks, XML_NAMESPACE } from '@xml/core/internal/syntax';
import type { LightNode } from '@xml/tree';
import { attributeValue } from '@xml/tree';
import { resolveUri } from '@xml/xpath/internal/v2';
import { XSLT } from './element.js';

/** What an element inherits from those around it, §3.5. Most elements share their parent's. */
export interface Settings {
  readonly namespaces: ReadonlyMap<string, string>;
  /** None outside a stylesheet, where the rules around decide. */
  readonly version: number | undefined;
  readonly defaultUri: string;
  readonly baseUri: string;
  /** The namespaces that literal result elements leave out, and those of extension instructions. */
  readonly excluded: ReadonlySet<string>;
  readonly extensions: ReadonlySet<string>;
  readonly expandsText: boolean;
  readonly keepsSpace: boolean;
}

export const STANDARD_ATTRIBUTES = splitOnBlanks(
  'version exclude-result-prefixes extension-element-prefixes xpath-default-namespace default-collation use-when expand-text',
);

/** On XSLT's elements they have no prefix, and on others that of XSLT. */
export function standardAttribute(node: TreeNode, name: string): string | undefined {
  return attributeValue(node, name, node.namespaceURI === XSLT ? '' : XSLT) ?? undefined;
}

const known = new WeakMap<TreeNode, Settings>();

export function settingsOf(node: LightNode, reject: (code: string, message: string) => never): Settings {
  const parent = node.parentNode;
  let settings = known.get(node);
  if (settings) return settings;
  if (parent) {
    settings = settingsOf(parent, reject);
    const matters = ({ nodeName, prefix, localName }: LightNode) =>
      prefix === 'xml' ||
      declaredPrefix(nodeName) !== undefined ||
      STANDARD_ATTRIBUTES.includes(localName as string);
    if (!node.attributes?.some(matters)) return settings;
    settings = changedBy(node, settings, reject);
  } else {
    settings = {
      namespaces: new Map([['xml', XML_NAMESPACE]]),
      version: undefined,
      defaultUri: '',
      baseUri: node.tree.baseUri as string,
      excluded: new Set([XSLT, XML_NAMESPACE, '']),
      extensions: new Set(),
      expandsText: false,
      keepsSpace: false,
    };
  }
  known.set(node, settings);
  return settings;
}

function changedBy(
  node: LightNode,
  outer: Settings,
  reject: (code: string, message: string) => never,
): Settings {
  const namespaces = new Map(outer.namespaces);
  for (const { nodeName, nodeValue } of node.attributes ?? []) {
    const prefix = declaredPrefix(nodeName);
    if (prefix !== undefined) namespaces.set(prefix, nodeValue ?? '');
  }
  const urisIn = (name: string, code: string) =>
    splitOnBlanks(standardAttribute(node, name) ?? '').flatMap((prefix) => {
      if (prefix === '#all') return [...namespaces.values()];
      return (
        namespaces.get(prefix === '#default' ? '' : prefix) ||
        reject(code, `The prefix "${prefix}" in ${name} is not declared.`)
      );
    });
  const isOutput = node.namespaceURI === XSLT && node.localName === 'output';
  const version = isOutput ? undefined : standardAttribute(node, 'version')?.trim();
  if (version !== undefined && !/^[+-]?(?:\d+\.?\d*|\.\d+)$/.test(version))
    reject('XTSE0110', `The version ${quote(version)} is no number.`);
  const collations = splitOnBlanks(standardAttribute(node, 'default-collation') ?? '/codepoint');
  if (!collations.some((uri) => uri.endsWith('/codepoint')))
    reject('XTSE0125', 'The default collation must be that of code points.');
  const extensions = urisIn('extension-element-prefixes', 'XTSE1430');
  const [base, space] = ['base', 'space'].map((name) => attributeValue(node, name, XML_NAMESPACE));
  const expands = standardAttribute(node, 'expand-text');
  return {
    namespaces,
    version: version === undefined ? outer.version : Number(version),
    defaultUri: standardAttribute(node, 'xpath-default-namespace')?.trim() ?? outer.defaultUri,
    baseUri: base === null ? outer.baseUri : resolveUri(base, outer.baseUri),
    excluded: new Set([...outer.excluded, ...extensions, ...urisIn('exclude-result-prefixes', 'XTSE0808')]),
    extensions: new Set([...outer.extensions, ...extensions]),
    expandsText:
      expands === undefined
        ? outer.expandsText
        : (asBoolean(expands) ?? reject('XTSE0020', 'expand-text must be yes or no.')),
    keepsSpace: space === null ? outer.keepsSpace : space === 'preserve',
  };
}

export function asBoolean(text: string): boolean | undefined {
  return getOwn({ yes: true, true: true, 1: true, no: false, false: false, 0: false }, text.trim());
}
