import { NAME_PART } from '@xml/core/internal/syntax';
import type { LightNode } from '@xml/tree';
import { rootElementOf } from '@xml/tree';
import type { SheetFile, SheetFiles } from '@xml/xslt/internal';
import { elementWithId, isUsed, SheetElement } from '@xml/xslt/internal';

const NAMESPACES = ['http://purl.oclc.org/dsdl/schematron', 'http://www.ascc.net/xml/schematron'];
const PARAMETER = new RegExp(`\\$([${NAME_PART}]+)`, 'gu');

type Parameters = ReadonlyMap<string, string>;

/** An element of the rules, seen with its includes resolved and the parameters of its abstract pattern filled in. */
export class RuleElement extends SheetElement {
  readonly #parameters: Parameters | undefined;
  /** The elements that were included on the way here. */
  readonly #trail: readonly LightNode[];

  static open(files: SheetFiles): RuleElement {
    const file = files.openMain();
    return new RuleElement(rootElementOf(file.root) as LightNode, file, files, undefined, []);
  }

  private constructor(
    node: LightNode,
    file: SheetFile,
    files: SheetFiles,
    parameters: Parameters | undefined,
    trail: readonly LightNode[],
  ) {
    super(node, file, files);
    // Those of Schematron have no prefix: `rule`, beside `xsl:function`.
    if (NAMESPACES.includes(node.namespaceURI ?? '')) this.kind = node.localName as string;
    this.#parameters = parameters;
    this.#trail = trail;
  }

  override attribute(name: string): string | undefined {
    const value = this.node.attributes?.find(({ nodeName }) => nodeName === name)?.nodeValue ?? undefined;
    const parameters = this.#parameters;
    return parameters ? value?.replace(PARAMETER, (whole, key) => parameters.get(key) ?? whole) : value;
  }

  protected override resolveChild(node: LightNode): this[] {
    const child = new RuleElement(node, this.file, this.files, this.#parameters, this.#trail);
    if (!isUsed(child)) return [];
    if (!['include', 'xsl:include', 'xsl:import'].includes(child.kind ?? '')) return [child as this];
    const { target } = child;
    return (child.kind === 'include' && target.kind !== 'schema' ? [target] : target.children) as this[];
  }

  /** What its `href` names: a file's root, or after `#` the element with that id. */
  get target(): RuleElement {
    const href = this.required('href');
    const [, id] = href.split('#');
    const file = this.placing(() => this.files.include(href, this.file.location));
    const node =
      elementWithId(file.root, id) ?? this.refuse(`${file.name} has no element with the id "${id}".`);
    if (this.#trail.includes(node)) this.refuse(`${href} includes itself.`);
    return new RuleElement(node, file, this.files, this.#parameters, [...this.#trail, node]);
  }

  with(parameters: Parameters): RuleElement {
    return new RuleElement(this.node, this.file, this.files, parameters, this.#trail);
  }

  refuse(message: string): never {
    return this.reject('', message);
  }

  unsupported(): never {
    return this.refuse(`<${this.kind ?? this.node.nodeName}> is not supported here.`);
  }
}
