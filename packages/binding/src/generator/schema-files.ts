import { declaredPrefix } from '@xml/core/internal/syntax';
import { escapeQuotedValue } from '@xml/core/internal/writer';
import { XSD_NAMESPACE } from '@xml/datatypes';
import { BUILT_IN_SCHEMAS, type SchemaModel, type SchemaNode } from '@xml/schema/internal';

/** The schema's files without annotations, under names that tell nothing of where they were. */
export function schemaFiles({ set }: SchemaModel): { entries: string[]; files: Map<string, string> } {
  const names = new Map<string, string>();
  const documents = set.documents.filter(({ file, source }) => source.content !== BUILT_IN_SCHEMAS.get(file));
  for (const { file } of documents) {
    if (names.has(file)) continue;
    const plain = baseName(file);
    const taken = new Set(names.values());
    let name = plain;
    for (let count = 2; taken.has(name); count++) name = `${count}-${plain}`;
    names.set(file, name);
  }

  const locationOf = (link: SchemaNode) => {
    const target = set.targets.get(link);
    if (target) return names.get(target.file);
    const namespace = link.get('namespace') ?? '';
    // An import that was not found must not be looked for where the module runs.
    return set.missing.has(namespace) ? `missing:${baseName(link.get('schemaLocation') ?? '')}` : undefined;
  };
  const write = (node: SchemaNode): string => {
    const prefix = node.prefixes.prefixOf(XSD_NAMESPACE);
    const tag = prefix ? `${prefix}:${node.kind}` : node.kind;
    const isLink = ['include', 'import', 'redefine'].includes(node.kind);
    const attributes = Object.entries({
      ...node.attributes,
      schemaLocation: isLink ? locationOf(node) : undefined,
    })
      .filter(
        ([name, value]) => value !== undefined && (!name.includes(':') || declaredPrefix(name) !== undefined),
      )
      .map(([name, value]) => ` ${name}="${escapeQuotedValue(value as string)}"`);
    const separator = node.kind === 'schema' ? '\n' : '';
    const content = node.children.map((child) => separator + write(child)).join('');
    return `<${tag}${attributes.join('')}${content ? `>${content}${separator}</${tag}>` : '/>'}`;
  };
  return {
    entries: [...new Set(set.entries.map(({ file }) => names.get(file) as string))],
    files: new Map(documents.map(({ file, root }) => [names.get(file) as string, write(root)])),
  };
}

function baseName(file: string): string {
  const name = file.replace(/^.*[\\/]/s, '').replace(/[^\w.-]/g, '_');
  return name.endsWith('.xsd') ? name : `${name}.xsd`;
}
