// Text from a schema goes into the module only through these.

const WIDTH = 100;

export function stringLiteral(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  return `'${escaped.replace(/[\u2028\u2029]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16)}`)}'`;
}

export function templateLiteral(text: string): string {
  return `\`${text.replace(/[\\`]|\$(?=\{)/g, '\\$&')}\``;
}

export function propertyName(key: string): string {
  return /^[A-Za-z_]\w*$/.test(key) ? key : stringLiteral(key);
}

export function indented(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}

export function block(lines: readonly string[]): string {
  return lines.length === 0 ? '{}' : `{\n${indented(lines.join('\n'))}\n}`;
}

/** A JSDoc comment with its line end, or nothing. `tags` are ours, and come after the prose. */
export function docComment(prose: string, tags: readonly string[] = []): string {
  // An at sign in the prose could start a tag, or a directive to the compiler.
  const words = prose
    .replace(/(?<!\w)@/g, '\\@')
    .split(/[\s\u0085]+/)
    .filter(Boolean);
  const lines: string[] = [];
  for (const word of words) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < WIDTH)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  const safe = [...lines, ...tags].map((line) => line.replaceAll('*/', '*\\/').replace(/[\s\u0085]/g, ' '));
  if (safe.length < 2) return safe.length === 0 ? '' : `/** ${safe[0]} */\n`;
  return `/**\n${safe.map((line) => ` * ${line}\n`).join('')} */\n`;
}

/** The distinct members as a union, one to a line if they are many. */
export function union(members: readonly string[]): string {
  const distinct = [...new Set(members)];
  const line = distinct.join(' | ');
  if (distinct.length < 2 || (line.length <= WIDTH && !line.includes('\n'))) return line || 'never';
  return `\n${indented(distinct.map((member) => `| ${member.replaceAll('\n', '\n  ')}`).join('\n'))}`;
}

/** Joins a type to what stands before it, with no space at the end of a line. */
export function after(lead: string, type: string): string {
  return type.startsWith('\n') ? lead + type : `${lead} ${type}`;
}

export function arrayOf(type: string): string {
  return /^[\w.$]+(?:\[\])*$/.test(type) ? `${type}[]` : generic('Array', type);
}

export function generic(name: string, argument: string): string {
  return `${name}<${argument}${argument.startsWith('\n') ? '\n' : ''}>`;
}
