export const literal = (value: unknown): string => JSON.stringify(value).replace(/"([^"'\\]*)"/g, "'$1'");

export const program = (names: string, ...lines: string[]): string =>
  [`import { ${names} } from 'xml-toolkit';`, '', ...lines].join('\n');

export function asArgument(options: object): string {
  const entries = Object.entries(options).map(([name, value]) => `${name}: ${literal(value)}`);
  return entries.length > 0 ? `, { ${entries.join(', ')} }` : '';
}
