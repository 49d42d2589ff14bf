import type { BindingOptions, XmlBinding } from '@xml/binding';
import { invalidOption } from '@xml/core/internal/options';
import type { Command } from 'commander';
import { repeated } from './options.js';

export interface SchemaFlags {
  schema?: string[];
  catalog?: string[];
}

export function withSchemaFlags(command: Command, purpose: string): Command {
  return command
    .option('-s, --schema <file>', purpose, repeated)
    .option(
      '--catalog <url=path|file>',
      'local copies of imports: a pair, a JSON file or an OASIS catalog',
      repeated,
    );
}

/** None without `--schema`. `shaping` names the options that a schema leaves no room for. */
export async function bindingFor(
  command: Command,
  shaping: readonly string[],
  options: BindingOptions,
): Promise<XmlBinding | undefined> {
  const { schema, catalog } = command.opts<SchemaFlags>();
  if (!schema) return undefined;
  const clash = command.options.find(
    (option) =>
      shaping.includes(option.attributeName()) &&
      command.getOptionValueSource(option.attributeName()) === 'cli',
  );
  if (clash) throw invalidOption(`${clash.long} cannot be used with --schema, which gives the shape.`);
  const [binding, { readCatalogs }] = await Promise.all([
    import('@xml/binding'),
    import('./read-catalog.js'),
  ]);
  return new binding.XmlBinding(schema, { ...options, catalog: readCatalogs(catalog) });
}
