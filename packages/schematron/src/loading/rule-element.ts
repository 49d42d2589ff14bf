import { XmlException } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { ELEMENT_NODE, isText, nextInTree } from '@xml/core/internal/dom';
import { withPlace } from '@xml/core/internal/errors';
import { NAME_PART } from '@xml/core/internal/syntax';
import type { LightNode } from '@xml/tree';
import type { RuleFile, RuleFiles } from './files.js';

const SCHEMATRON = 'http://purl.oclc.org/dsdl/schematron';
const XSLT = 'http://www.w3.org/1999/XSL/Transform';
const PARAMETER = new RegExp(`\\$([${NAME_PART}]+)`, 'gu');

type Parameters = ReadonlyMap<string, string>;

/** An element of the rules, seen with its includes resolved and the parameters of its abstract pattern filled in. */
export class RuleElement {
  readonly node: LightNode;
  readonly file: RuleFile;
  /** `rule`, or `xsl:function`. An element of any other namespace has none. */
  readonly kind: string | undefined;
  readonly #files: RuleFiles;
  readonly #parameters: Parameters | undefined;
  /** The elements that were included on the way here. */
  readonly #trail: readonly LightNode[];

  static open(files: RuleFiles): RuleElement {
    const file = files.openMain();
    return new RuleElement(findElement(file.root, () => true) as LightNode, file, files, undefined, []);
  }

  private constructor(
    node: LightNode,
    file: RuleFile,
    files: RuleFiles,
    parameters: Parameters | undefined,
    trail: readonly LightNode[],
  ) {
    this.node = node;
    this.file = file;
    this.kind =
      node.namespaceURI === SCHEMATRON
        ? (node.localName as string)
        : node.namespaceURI === XSLT
          ? `xsl:${node.localName}`
          : undefined;
    this.#files = files;
    this.#parameters = parameters;
    this.#trail = trail;
  }

  attribute(name: string): string | undefined {
    const value = this.node.attributes?.find(({ nodeName }) => nodeName === name)?.nodeValue ?? undefined;
    const parameters = this.#parameters;
    return parameters ? value?.replace(PARAMETER, (whole, key) => parameters.get(key) ?? whole) : value;
  }

  required(name: string): string {
    return this.attribute(name) ?? this.refuse(`<${this.node.nodeName}> needs the attribute "${name}".`);
  }

  /** Its text and its elements, in order. */
  get content(): (RuleElement | string)[] {
    const content: (RuleElement | string)[] = [];
    for (let node = this.node.firstChild; node; node = node.nextSibling) {
      if (isText(node)) content.push(node.nodeValue ?? '');
      if (node.nodeType !== ELEMENT_NODE) continue;
      const child = new RuleElement(node, this.file, this.#files, this.#parameters, this.#trail);
      if (!['include', 'xsl:include', 'xsl:import'].includes(child.kind ?? '')) content.push(child);
      else if (child.kind === 'include' && child.target.kind !== 'schema') content.push(child.target);
      else content.push(...child.target.children);
    }
    return content;
  }

  get children(): RuleElement[] {
    return this.content.filter((part) => typeof part !== 'string');
  }

  /** What its `href` names: a file's root, or after `#` the element with that id. */
  get target(): RuleElement {
    const href = this.required('href');
    const [, id] = href.split('#');
    const file = this.placing(() => this.#files.open(href, this.file.location));
    const hasId = ({ attributes }: LightNode) =>
      attributes?.some(({ localName, nodeValue }) => localName === 'id' && nodeValue === id) === true;
    const node =
      findElement(file.root, (element) => !id || hasId(element)) ??
      this.refuse(`${file.name} has no element with the id "${id}".`);
    if (this.#trail.includes(node)) this.refuse(`${href} includes itself.`);
    return new RuleElement(node, file, this.#files, this.#parameters, [...this.#trail, node]);
  }

  with(parameters: Parameters): RuleElement {
    return new RuleElement(this.node, this.file, this.#files, parameters, this.#trail);
  }

  get place(): { file: string; line: number; column: number } {
    return { file: this.file.name, ...this.node.position };
  }

  refuse(message: string): never {
    throw new XmlException('SCHEMA_INVALID', message, this.place);
  }

  unsupported(): never {
    return this.refuse(`<${this.kind ?? this.node.nodeName}> is not supported here.`);
  }

  /** Gives a fault in one of its expressions, or in a file that it names, the place of this element. */
  placing<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof XmlException) || error.file !== undefined) throw error;
      if (error.code.startsWith('SCHEMA_')) throw withPlace(error, this.place);
      throw new XmlException('SCHEMA_INVALID', error.getErrors()[0].message, {
        ...this.place,
        excerpt: error.excerpt,
      });
    }
  }
}

function findElement(root: LightNode, fits: (element: LightNode) => boolean): LightNode | undefined {
  for (let node: TreeNode | null = root; node; node = nextInTree(node, root))
    if (node.nodeType === ELEMENT_NODE && fits(node as LightNode)) return node as LightNode;
  return undefined;
}
