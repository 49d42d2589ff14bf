import type { WsdlOptions } from '../options.js';
// WSDL 1.1 §2 and §3, as the WS-I Basic Profile reads them.

import { parseUniversalName, universalName, Vocabulary } from '@xml/binding/internal';
import { attributesOf, contentOf } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import { invalidOption } from '@xml/core/internal/options';
import { getOwn, setOwn } from '@xml/core/internal/runtime';
import { splitOnBlanks } from '@xml/core/internal/syntax';
import { XmlSchema } from '@xml/schema';
import { modelOf } from '@xml/schema/internal';
import type { LightNode } from '@xml/tree';
import { attributeValue, rootElementOf } from '@xml/tree';
import type { Keys, Message, OperationDescription, Port, Service } from '../description.js';
import { elementsIn, named, resolved, textAt } from '../markup.js';
import { Definitions, WSDL, withSavingAdvice } from './definitions.js';
import { SchemaFiles } from './schemas.js';

const VERSIONS: Readonly<Record<string, Port['version']>> = {
  'http://schemas.xmlsoap.org/wsdl/soap/': '1.1',
  'http://schemas.xmlsoap.org/wsdl/soap12/': '1.2',
};

const extension = (parent: LightNode | undefined, local: string) =>
  named(parent, local).filter(({ namespaceURI }) => getOwn(VERSIONS, namespaceURI ?? ''));

const nameOf = (node: LightNode | undefined) => attributeValue(node, 'name') ?? '';

/** Reads a WSDL and loads its schemas. `only` names the operations to keep. */
export function readWsdl(path: string, { schemas = [], ...options }: WsdlOptions, only?: readonly string[]) {
  const reader = new ServiceReader(new Definitions(path, options), only);
  const { paths, files } = reader.schemas.write();
  try {
    const schema = XmlSchema.load([...paths, ...schemas], {
      ...options,
      files: { ...options.files, ...files },
    });
    return { service: reader.withKeys(schema), schema, documentation: reader.documentation };
  } catch (error) {
    throw withSavingAdvice(error);
  }
}

class ServiceReader {
  readonly schemas: SchemaFiles;
  readonly documentation = new Map<string, string>();
  readonly #definitions: Definitions;
  readonly #ports: Port[] = [];
  readonly #bindings: Record<string, Record<string, OperationDescription>> = Object.create(null);
  /** Where each element's key is to be filled in, once the schema is loaded. */
  readonly #uses: { name: string; node: LightNode; fill(key: string): void }[] = [];
  /** The messages of each operation's name, so that one name means one thing on all ports. */
  readonly #signatures = new Map<string, string>();
  readonly #skipped: [LightNode, string][] = [];

  constructor(definitions: Definitions, only: readonly string[] | undefined) {
    this.#definitions = definitions;
    this.schemas = new SchemaFiles(definitions);
    const ports = definitions.all('service').flatMap((service) => named(service, 'port', WSDL));
    const bound = ports.map((port) => [port, definitions.find('binding', port, 'binding')] as const);
    // Some files, such as ONVIF's, have bindings and no service.
    const free = definitions.all('binding').filter((binding) => !bound.some(([, each]) => each === binding));
    for (const [port, binding] of [...bound, ...free.map((each) => [each, each] as const)])
      this.#addPort(port, binding, only);

    const unknown = only?.find((name) => !this.#signatures.has(name));
    if (unknown) throw invalidOption(`The WSDL has no operation ${quote(unknown)}.`);
    if (this.#ports.length === 0)
      definitions.reject(
        ...(this.#skipped[0] ?? [
          definitions.files[0].root,
          'The WSDL has no SOAP binding with an operation.',
        ]),
      );
  }

  withKeys(schema: XmlSchema): Service {
    const model = modelOf(schema);
    const { elementKeys } = new Vocabulary(model);
    for (const { name, node, fill } of this.#uses) {
      const { uri, local } = parseUniversalName(name);
      const key = elementKeys.get(model.names.intern(uri, local));
      if (key === undefined && model.missingImport(uri)) throw model.missingImport(uri);
      fill(key ?? this.#definitions.reject(node, `No schema declares the element ${name}.`));
    }
    return { format: 1, ports: this.#ports, bindings: this.#bindings };
  }

  #addPort(port: LightNode, binding: LightNode, only: readonly string[] | undefined): void {
    const [soap] = extension(binding, 'binding');
    if (!soap) return;
    const key = nameOf(binding);
    this.#bindings[key] ??= this.#operationsOf(binding, attributeValue(soap, 'style'), only);
    if (Object.keys(this.#bindings[key]).length === 0) return;
    this.#ports.push({
      name: nameOf(port),
      url: attributeValue(extension(port, 'address')[0], 'location')?.trim() ?? '',
      version: VERSIONS[soap.namespaceURI as string],
      binding: key,
      ...(this.#hasPolicy(binding, /^(?:Using)?Addressing$/) && { usesAddressing: true }),
      ...(this.#hasPolicy(binding, /^OptimizedMimeSerialization$/) && { usesMtom: true }),
    });
  }

  #hasPolicy(binding: LightNode, name: RegExp): boolean {
    const ids = named(binding, 'PolicyReference').map((reference) =>
      attributeValue(reference, 'URI')?.slice(1),
    );
    const policies = this.#definitions.files
      .flatMap(({ root }) => named(root, 'Policy'))
      .filter((policy) =>
        attributesOf(policy).some((each) => each.localName === 'Id' && ids.includes(contentOf(each))),
      );
    const holds = (node: LightNode): boolean =>
      name.test(node.localName ?? '') || (node.localName !== 'operation' && elementsIn(node).some(holds));
    return [binding, ...policies].some(holds);
  }

  #operationsOf(
    binding: LightNode,
    usualStyle: string | null,
    only: readonly string[] | undefined,
  ): Record<string, OperationDescription> {
    const portType = this.#definitions.find('portType', binding, 'type');
    const abstract = named(portType, 'operation', WSDL);
    const operations: Record<string, OperationDescription> = Object.create(null);
    for (const bound of named(binding, 'operation', WSDL)) {
      const plain = nameOf(bound);
      const inputName = (operation: LightNode) => nameOf(named(operation, 'input', WSDL)[0]);
      const twins = abstract.filter((each) => nameOf(each) === plain);
      const operation =
        twins.find((each) => inputName(each) === inputName(bound)) ??
        twins[0] ??
        this.#definitions.reject(bound, `The port type has no operation ${quote(plain)}.`);
      const [input, output] = ['input', 'output'].map((side) => named(operation, side, WSDL).at(0));
      if (!input || (only && !only.some((name) => name === plain || name.startsWith(`${plain}_`)))) continue;
      if (elementsIn(bound).some((side) => attributeValue(extension(side, 'body')[0], 'use') === 'encoded')) {
        this.#skipped.push([bound, 'This is rpc/encoded, and only literal messages are supported.']);
        continue;
      }
      const signature = [input, output]
        .map((side) => side && this.#definitions.find('message', side, 'message').row)
        .join();
      let name = plain;
      for (let count = 2; (this.#signatures.get(name) ?? signature) !== signature; count++)
        name = `${plain}_${count}`;
      this.#signatures.set(name, signature);
      this.documentation.set(name, textAt(named(operation, 'documentation', WSDL)[0]));

      const [settings] = extension(bound, 'operation');
      const isRpc = (attributeValue(settings, 'style') ?? usualStyle) === 'rpc';
      const action = attributeValue(settings, 'soapAction')?.trim() ?? '';
      const declaredAction = attributesOf(input).find(({ localName }) => localName === 'Action');
      const home = attributeValue(portType.parentNode, 'targetNamespace') ?? '';
      const usualAction = [
        home.replace(/\/$/, ''),
        nameOf(portType),
        nameOf(input) || `${plain}Request`,
      ].join(home.startsWith('urn:') ? ':' : '/');
      const faults = named(operation, 'fault', WSDL).flatMap((fault) => this.#partsOf(fault, 'message'));
      operations[name] = {
        action,
        addressingAction: declaredAction ? contentOf(declaredAction) : action || usualAction,
        input: this.#messageOf(input, named(bound, 'input', WSDL)[0], isRpc ? plain : undefined),
        ...(output && {
          output: this.#messageOf(
            output,
            named(bound, 'output', WSDL)[0],
            isRpc ? `${plain}Response` : undefined,
          ),
        }),
        ...(faults.length > 0 && { faults: this.#keysOf(faults) }),
      };
    }
    return operations;
  }

  #partsOf(from: LightNode, attribute: string): LightNode[] {
    return named(this.#definitions.find('message', from, attribute), 'part', WSDL);
  }

  #keysOf(parts: readonly LightNode[]): Keys {
    const keys: Record<string, string> = {};
    for (const node of parts.filter((part) => attributeValue(part, 'element'))) {
      const name = resolved(node, attributeValue(node, 'element') as string);
      this.#uses.push({ name, node, fill: (key) => setOwn(keys, name, key) });
    }
    return keys;
  }

  #messageOf(abstract: LightNode, bound: LightNode | undefined, rpcName: string | undefined): Message {
    const holders = [bound, ...named(named(bound, 'multipartRelated')[0], 'part')];
    const [settings] = holders.flatMap((holder) => extension(holder, 'body'));
    const headerParts = holders
      .flatMap((holder) => extension(holder, 'header'))
      .flatMap((header) =>
        this.#partsOf(header, 'message').filter((part) => nameOf(part) === attributeValue(header, 'part')),
      );
    const listed = attributeValue(settings, 'parts');
    const parts = this.#partsOf(abstract, 'message').filter((part) =>
      listed === null ? !headerParts.includes(part) : splitOnBlanks(listed).includes(nameOf(part)),
    );
    const headers = headerParts.length > 0 ? { headers: this.#keysOf(headerParts) } : {};
    if (parts.length === 0 && rpcName === undefined) return headers;

    const single = rpcName === undefined && parts.length === 1 ? attributeValue(parts[0], 'element') : null;
    const element = single
      ? resolved(parts[0], single)
      : this.schemas.wrapperFor(rpcName ?? nameOf(parts[0].parentNode as LightNode), parts);
    const uri =
      attributeValue(settings, 'namespace') ??
      attributeValue(rootElementOf(abstract.nodeAt(0)), 'targetNamespace') ??
      '';
    const body = {
      key: '',
      element,
      ...(!single && { wrapper: rpcName === undefined ? '' : universalName(uri, rpcName) }),
    };
    this.#uses.push({
      name: element,
      node: parts[0] ?? abstract,
      fill: (key) => Object.assign(body, { key }),
    });
    return { body, ...headers };
  }
}
