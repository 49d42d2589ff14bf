import { universalName } from '@xml/binding/internal';
import { XmlException } from '@xml/core';
import { quote, withPlace } from '@xml/core/internal/errors';
import type { FileOptions, Location } from '@xml/core/internal/locator';
import { FileLocator, keyOf } from '@xml/core/internal/locator';
import { openSource, sourceTextOf } from '@xml/core/internal/source';
import { localNameOf } from '@xml/core/internal/syntax';
import type { LightNode } from '@xml/tree';
import { attributeValue } from '@xml/tree';
import { elementsIn, named, nameOfElement, readTree, resolved } from '../markup.js';

export const WSDL = 'http://schemas.xmlsoap.org/wsdl/';
export const XSD = 'http://www.w3.org/2001/XMLSchema';

interface WsdlFile {
  readonly root: LightNode;
  readonly location: Location;
}

/** A WSDL 1.1 document with those that it imports. Nothing is fetched. */
export class Definitions {
  readonly files: WsdlFile[] = [];
  /** Schemas that a `wsdl:import` names. */
  readonly schemaUrls: string[] = [];
  readonly #locator: FileLocator;
  readonly #opened = new Set<string>();
  readonly #byName = new Map<string, LightNode>();

  constructor(path: string, options: FileOptions) {
    this.#locator = new FileLocator(options, {
      noun: 'WSDL',
      explainForbidden: (name) => `${name} cannot be read.`,
    });
    this.#open(this.#locator.fromCaller(path), true);
    for (const { root } of this.files) {
      const uri = attributeValue(root, 'targetNamespace') ?? '';
      for (const child of elementsIn(root)) {
        const name = attributeValue(child, 'name');
        this.#byName
          .set(`${child.localName} ${universalName(uri, name ?? '')}`, child)
          .set(`${child.localName} ${name}`, child);
      }
    }
  }

  all(local: string): LightNode[] {
    return this.files.flatMap(({ root }) => named(root, local, WSDL));
  }

  /** What an attribute refers to. Published files get the namespace wrong at times, so the local name will do. */
  find(kind: string, from: LightNode, attribute: string): LightNode {
    const name = attributeValue(from, attribute) ?? '';
    return (
      this.#byName.get(`${kind} ${resolved(from, name)}`) ??
      this.#byName.get(`${kind} ${localNameOf(name)}`) ??
      this.reject(from, `There is no ${kind} ${quote(name)}.`)
    );
  }

  reject(node: LightNode, message: string): never {
    const { location } = this.files.find(({ root }) => root.tree === node.tree) as WsdlFile;
    throw new XmlException('SCHEMA_INVALID', message, {
      file: this.#locator.nameOf(location),
      ...node.position,
    });
  }

  #open(location: Location, isMain: boolean): void {
    if (this.#opened.has(keyOf(location.url))) return;
    this.#opened.add(keyOf(location.url));
    const { content } = this.#locator.open(location);
    let root: LightNode;
    try {
      root = readTree(sourceTextOf(openSource(content)));
    } catch (error) {
      throw withPlace(error, { file: this.#locator.nameOf(location) });
    }
    if (root.namespaceURI === XSD && !isMain) {
      this.schemaUrls.push((location.alias ?? location.url).href);
      return;
    }
    this.files.push({ root, location });
    if (root.namespaceURI === 'http://www.w3.org/ns/wsdl')
      this.reject(root, 'This is WSDL 2.0, and only WSDL 1.1 is supported.');
    if (nameOfElement(root) !== `{${WSDL}}definitions`)
      this.reject(root, `<${root.nodeName}> is not the <definitions> of a WSDL.`);
    // Some tools put a schema's import straight into <types>.
    const bareImports = named(root, 'types', WSDL).flatMap((types) => named(types, 'import', XSD));
    for (const link of [...named(root, 'import', WSDL), ...bareImports]) {
      const reference = attributeValue(link, 'location') ?? attributeValue(link, 'schemaLocation');
      if (!reference) continue;
      try {
        this.#open(this.#locator.fromFile(reference, location), false);
      } catch (error) {
        throw withSavingAdvice(
          withPlace(error, { file: this.#locator.nameOf(location), line: link.position.line }),
        );
      }
    }
  }
}

export function withSavingAdvice(error: unknown): unknown {
  if (!(error instanceof XmlException) || error.code !== 'SCHEMA_NOT_FOUND' || error.cause) return error;
  const [{ code, message, ...place }] = error.getErrors();
  const advice =
    'Save it from the service beside the WSDL, and if it is named by a URL, list it as { catalog: { URL: path } }.';
  return new XmlException(code, `${message} ${advice}`, { ...place, cause: error });
}
