// The declarations that only hold settings: for output, numbers, whitespace and namespaces.

import { quote } from '@xml/core/internal/errors';
import { isNcName, localNameOf, prefixOf, splitOnBlanks } from '@xml/core/internal/syntax';
import type { DecimalFormat } from '@xml/xpath/internal/v2';
import { DEFAULT_DECIMAL_FORMAT, zeroOf } from '@xml/xpath/internal/v2';
import { declaredName, namesIn } from '../compiling/scope.js';
import type { OutputSettings } from '../output/options.js';
import { OUTPUT_ATTRIBUTES, withOutputAttributes } from '../output/options.js';
import type { Namespace } from '../running/sink.js';
import type { SheetElement } from './element.js';
import { childrenOfKinds } from './grammar.js';
import type { Declaration } from './modules.js';
import { Ranked } from './modules.js';

export function decimalFormatsOf(declarations: readonly Declaration[]): Map<string, DecimalFormat> {
  const all = new Map([['', new Ranked<string>()]]);
  for (const declaration of declarations) {
    const { element } = declaration;
    const name = element.has('name') ? declaredName(element) : '';
    const symbols = all.get(name) ?? new Ranked<string>();
    all.set(name, symbols);
    for (const key of Object.keys(DEFAULT_DECIMAL_FORMAT).filter((each) => element.has(each))) {
      const symbol = element.required(key);
      if (!/infinity|NaN/.test(key) && [...symbol].length !== 1)
        element.reject('XTSE0020', `"${key}" must be one character.`);
      if (key === 'zero-digit' && (!/\p{Nd}/u.test(symbol) || zeroOf(symbol) !== symbol.codePointAt(0)))
        element.reject('XTSE1295', `${quote(symbol)} is no zero.`);
      symbols.add(key, symbol, declaration);
    }
  }
  const merged = (symbols: Ranked<string>) => {
    const format = { ...DEFAULT_DECIMAL_FORMAT, ...Object.fromEntries(symbols.winners('XTSE1290', quote)) };
    const signs = Object.entries(format).flatMap(([key, sign]) =>
      /infinity|NaN|minus|exponent/.test(key) ? [] : sign,
    );
    if (new Set(signs).size < signs.length)
      declarations[0].element.reject('XTSE1300', 'The signs of a decimal format must differ.');
    return format;
  };
  return new Map(Array.from(all, ([name, symbols]) => [name, merged(symbols)]));
}

/** The settings of each output definition, by its name. */
export function outputsOf(
  declarations: readonly Declaration[],
  maps: CharacterMaps,
): Map<string, OutputSettings> {
  const all = new Map<string, Declaration[]>([['', []]]);
  for (const declaration of declarations) {
    const name = declaration.element.has('name') ? declaredName(declaration.element) : '';
    all.set(name, [...(all.get(name) ?? []), declaration]);
  }
  const merged = (parts: readonly Declaration[]) => {
    const values = new Ranked<string>();
    let settings: OutputSettings = {};
    for (const declaration of parts) {
      const { element } = declaration;
      const names = OUTPUT_ATTRIBUTES.filter((name) => element.has(name));
      for (const name of names)
        if (!/^(?:cdata|use)-/.test(name)) values.add(name, element.required(name).trim(), declaration);
      const given = names.map((name) => [name, element.required(name)] as const);
      settings = element.placing(() => withOutputAttributes(settings, given, element, maps));
    }
    values.winners('XTSE1560', (name) => `The output's "${name}"`);
    return settings;
  };
  return new Map(Array.from(all, ([name, parts]) => [name, merged(parts)]));
}

export type CharacterMaps = ReadonlyMap<string, ReadonlyMap<string, string>>;

export function characterMapsOf(declarations: readonly Declaration[]): CharacterMaps {
  const ranked = new Ranked<SheetElement>();
  for (const declaration of declarations)
    ranked.add(declaredName(declaration.element), declaration.element, declaration);
  const elements = ranked.winners('XTSE1580', (name) => `The character map ${name}`);
  const maps = new Map<SheetElement, ReadonlyMap<string, string>>();
  const mapOf = (element: SheetElement, trail: readonly SheetElement[]): ReadonlyMap<string, string> => {
    if (trail.includes(element)) element.reject('XTSE1600', 'The character map uses itself.');
    const used = (name: string) => [
      ...mapOf(elements.get(name) ?? element.reject('XTSE1590', `There is no character map ${name}.`), [
        ...trail,
        element,
      ]),
    ];
    const own = (child: SheetElement) => {
      const character = child.required('character');
      if ([...character].length !== 1) child.reject('XTSE0020', '"character" must be one character.');
      return [character, child.required('string')] as const;
    };
    const map =
      maps.get(element) ??
      new Map([
        ...namesIn(element, element.attribute('use-character-maps')).flatMap(used),
        ...childrenOfKinds(element, 'output-character').map(own),
      ]);
    maps.set(element, map);
    return map;
  };
  return new Map(Array.from(elements, ([name, element]) => [name, mapOf(element, [])]));
}

/** Whether blank text is stripped from elements of a name, §4.4. None if it is from none. */
export function spaceRulesOf(
  declarations: readonly Declaration[],
): ((uri: string, local: string) => boolean) | undefined {
  const rules = declarations.flatMap(({ element, precedence }) =>
    splitOnBlanks(element.required('elements')).map((test) => {
      const [prefix, local] = [prefixOf(test), localNameOf(test)];
      if (![prefix || '*', local].every((part) => part === '*' || isNcName(part)))
        element.reject('XTSE0020', `${quote(test)} is no name test.`);
      const { namespaces, defaultUri } = element.settings;
      let uri: string | undefined;
      if (test !== '*' && prefix !== '*')
        uri = prefix
          ? (namespaces.get(prefix) ?? element.reject('XTSE0280', `The prefix "${prefix}" is not declared.`))
          : defaultUri;
      const rank = precedence * 3 + Number(uri !== undefined) + Number(local !== '*');
      return { uri, local, rank, strips: element.kind === 'xsl:strip-space' };
    }),
  );
  if (!rules.some(({ strips }) => strips)) return undefined;
  rules.sort((a, b) => a.rank - b.rank);
  return (uri, local) =>
    rules.findLast((rule) => (rule.uri ?? uri) === uri && (rule.local === '*' || rule.local === local))
      ?.strips ?? false;
}

/** The prefix and namespace that stand in the result for each namespace of the stylesheet, §11.1.4. */
export function aliasesOf(declarations: readonly Declaration[]): Map<string, Namespace> {
  const uris = new Ranked<string>();
  const aliases = new Map<string, Namespace>();
  for (const declaration of declarations) {
    const { element } = declaration;
    const [[, from], to] = ['stylesheet-prefix', 'result-prefix'].map((name): Namespace => {
      const prefix = element.required(name).trim().replace('#default', '');
      return [
        prefix,
        element.settings.namespaces.get(prefix) ??
          (prefix && element.reject('XTSE0812', `The prefix "${prefix}" is not declared.`)),
      ];
    });
    uris.add(from, to[1], declaration);
    aliases.set(from, to);
  }
  uris.winners('XTSE0810', (uri) => `The alias of ${uri}`);
  return aliases;
}
