import { quote } from '@xml/core/internal/errors';
import type { Rules } from '@xml/core/internal/options';
import { aBoolean, aString, listOf, oneOf } from '@xml/core/internal/options';
import { splitOnBlanks } from '@xml/core/internal/syntax';
import { raise } from '@xml/xpath/internal/v2';
import { expand } from '../compiling/scope.js';
import type { SheetElement } from '../loading/element.js';
import type { CharacterMaps } from '../loading/formats.js';
import { asBoolean } from '../loading/settings.js';
import type { OutputOptions } from '../options.js';

export interface OutputSettings extends OutputOptions {
  readonly characterMap?: ReadonlyMap<string, string>;
}

export const OUTPUT_RULES: Rules<OutputOptions> = {
  method: oneOf('xml', 'html', 'xhtml', 'text'),
  indent: aBoolean,
  omitXmlDeclaration: aBoolean,
  encoding: aString,
  version: aString,
  htmlVersion: aString,
  standalone: oneOf(true, false, 'omit'),
  doctypePublic: aString,
  doctypeSystem: aString,
  cdataSectionElements: listOf(aString),
  mediaType: aString,
  includeContentType: aBoolean,
  escapeUriAttributes: aBoolean,
  byteOrderMark: aBoolean,
  normalizationForm: oneOf('NFC', 'NFD', 'NFKC', 'NFKD', 'none'),
};

const KEYS = new Map(
  (Object.keys(OUTPUT_RULES) as (keyof OutputOptions)[]).map((key) => [
    key.replace(/[A-Z]/g, '-$&').toLowerCase(),
    key,
  ]),
);

export const OUTPUT_ATTRIBUTES = [...KEYS.keys(), 'use-character-maps'];

/** Adds what the attributes of an element say. */
export function withOutputAttributes(
  base: OutputSettings,
  given: readonly (readonly [string, string])[],
  element: SheetElement,
  maps: CharacterMaps,
): OutputSettings {
  const { namespaces } = element.settings;
  const names = (list: string, defaultUri?: string) =>
    splitOnBlanks(list).map(
      (name) => expand(name, namespaces, defaultUri) ?? raise('XTSE0280', `${quote(name)} is no name here`),
    );
  const entries = given.map(([name, text]) => {
    const key = KEYS.get(name);
    if (!key) {
      const used = names(text).flatMap((map) => [
        ...(maps.get(map) ?? raise('XTSE1590', `There is no character map ${map}`)),
      ]);
      return ['characterMap', new Map([...(base.characterMap ?? []), ...used])];
    }
    if (key === 'cdataSectionElements')
      return [key, [...(base[key] ?? []), ...names(text, namespaces.get(''))]];
    const value = [text.trim(), asBoolean(text)].find(OUTPUT_RULES[key].accepts);
    return [key, value ?? raise('XTSE0020', `"${name}" cannot be ${quote(text)}`)];
  });
  return { ...base, ...Object.fromEntries(entries) };
}
