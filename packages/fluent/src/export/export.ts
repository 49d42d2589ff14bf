import type { Attributes } from '@xml/core/internal/events';
import { aString, checkArgument, either, oneOf } from '@xml/core/internal/options';
import { checkName } from '@xml/core/internal/syntax';
import { charsetFor } from '@xml/document/internal';
import { addAttributes } from '@xml/encoder/internal';

interface ExportSettings {
  root: string | false;
  rootAttributes?: Attributes;
  version?: '1.0' | '1.1';
  encoding?: string;
}

/** The settings that both kinds of export have. Each setter changes this export and returns it. */
export abstract class Export {
  /** @internal */
  protected readonly settings: ExportSettings = { root: 'root' };

  /**
   * Sets the element around the content.
   *
   * @param name - By default `'root'`. `false` is the same as `disableRootTag()`.
   * @param attributes - The root's attributes.
   */
  setRootTag(name: string | false, attributes?: Readonly<Record<string, unknown>>): this {
    checkArgument('The root tag', name, either(aString, oneOf(false)));
    if (name !== false) checkName(name);
    this.settings.root = name;
    this.settings.rootAttributes = addAttributes(undefined, attributes);
    return this;
  }

  /** Writes no element around the content, which must then have its own root. */
  disableRootTag(): this {
    return this.setRootTag(false);
  }

  /**
   * Sets the version in the declaration.
   *
   * @param version - By default `'1.0'`.
   */
  version(version: '1.0' | '1.1'): this {
    checkArgument('The version', version, oneOf('1.0', '1.1'));
    this.settings.version = version;
    return this;
  }

  /**
   * Sets the charset to declare and to write files in.
   *
   * @param name - By default `'UTF-8'`.
   */
  encoding(name: string): this {
    checkArgument('The encoding', name, aString);
    charsetFor(name);
    this.settings.encoding = name;
    return this;
  }
}
