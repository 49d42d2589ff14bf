import type { XmlSource } from '@xml/core';
import { XmlException } from '@xml/core';
import { isDomNode } from '@xml/core/internal/dom';
import { aPath, FILE_RULES, pathOf, urlOf } from '@xml/core/internal/locator';
import { aString, asLimit, checkArgument, checkOptions } from '@xml/core/internal/options';
import { isBytes, viewIfBuffer, withoutUndefined } from '@xml/core/internal/runtime';
import { isXmlDocument } from '@xml/core/internal/source';
import { DynamicError, fromUserValue, raise } from '@xml/xpath/internal/v2';
import { declaredName } from './compiling/scope.js';
import type { PlacedError, SheetElement } from './loading/element.js';
import { SheetFiles } from './loading/files.js';
import type { Program } from './loading/program.js';
import { compileStylesheet } from './loading/program.js';
import type { TransformOptions } from './options.js';
import { readingLimits, TRANSFORM_RULES } from './options.js';
import type { OutputSettings } from './output/options.js';
import { Recording } from './output/recording.js';
import { TransformResult } from './result.js';
import { ContentWriter } from './running/content-writer.js';
import { readSourceTree } from './running/source-tree.js';
import { start } from './running/start.js';
import { Transformation } from './running/transformation.js';

/** Where a stylesheet's files are found. */
export interface StylesheetOptions {
  /** Files in memory, by path or URL. They are looked at before the disk. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** Local paths (or keys of `files`) for URLs. A `*` at the end of both stands for any rest. */
  catalog?: Readonly<Record<string, string>>;
  /**
   * All that includes and `document()` may reach on disk.
   * @defaultValue the stylesheet's folder
   */
  dir?: string;
}

/**
 * A compiled XSLT 1.0 or 2.0 stylesheet. Load it once, and transform many documents.
 *
 * @example
 * ```ts
 * const sheet = Stylesheet.load('view.xsl');
 * const html = sheet.transform(bytes, { params: { lang: 'en' } }).toString();
 * ```
 */
export class Stylesheet {
  readonly #program: Program;
  readonly #required: readonly SheetElement[];

  /**
   * Reads and compiles a stylesheet, with what it includes and imports. Nothing is fetched from the network.
   *
   * @param path - A path or a file URL.
   * @param options - Files in memory, local paths for URLs, and the folder that it may read.
   * @throws `XmlException` with `STYLESHEET_INVALID` if it is broken or needs what is not supported.
   */
  static load(path: string | { readonly href: string }, options?: StylesheetOptions): Stylesheet {
    checkArgument('The path of the stylesheet', path, aPath);
    const checked = checkOptions(options, { ...FILE_RULES, dir: aString });
    try {
      return new Stylesheet(
        new SheetFiles(pathOf(path), checked, {
          noun: 'stylesheet',
          errorCode: 'STYLESHEET_INVALID',
          confinesIncludes: true,
        }),
      );
    } catch (error) {
      throw asLimit(error);
    }
  }

  private constructor(files: unknown) {
    const { program, required } = compileStylesheet(files as SheetFiles);
    this.#program = program;
    this.#required = required;
  }

  /**
   * Runs the stylesheet.
   *
   * @param source - The document, or `undefined` with an `initialTemplate`.
   * @param options - Parameters, where to start, and limits.
   * @throws `XmlException` with `TRANSFORM_FAILED`, with the specification's code and the place in the
   * stylesheet, `LIMIT_EXCEEDED`, or a reading code such as `MISMATCHED_TAG` if the XML is not well-formed.
   */
  transform(source: XmlSource | undefined, options?: TransformOptions): TransformResult {
    const {
      params = {},
      initialTemplate,
      initialMode,
      baseUri,
      onMessage,
      limits,
      ...rest
    } = checkOptions(options, TRANSFORM_RULES);
    const reading = { ...rest, limits: readingLimits(limits) };
    const program = this.#program;
    const root =
      source === undefined
        ? source
        : readSourceTree(source, program, baseUri && urlOf(baseUri).href, reading);
    const documentOf = (value: unknown) =>
      isBytes(viewIfBuffer(value)) || isXmlDocument(value) || isDomNode(value)
        ? readSourceTree(value as XmlSource, program, undefined, reading)
        : undefined;
    const values = new Map(
      Object.entries(withoutUndefined(params)).map(([name, given]) => [
        name,
        fromUserValue(name, given, documentOf),
      ]),
    );
    const run = new Transformation(program, root, { params: values, limits, onMessage });
    const events = new Recording();
    try {
      for (const element of this.#required)
        if (!values.has(declaredName(element)))
          element.fail('XTDE0050', `The parameter $${element.required('name')} is required`);
      start(run, initialTemplate, initialMode, new ContentWriter(events, run.outputSize, true));
      if (run.results.has('') && !events.isEmpty) raise('XTDE1490', 'There are two principal results');
    } catch (error) {
      if (!(error instanceof DynamicError)) throw asLimit(error);
      throw new XmlException(
        'TRANSFORM_FAILED',
        `${error.message}.`,
        (error as PlacedError).element?.placeWithExcerpt,
      );
    }
    const principal = run.results.get('') ?? { events, settings: program.outputs.get('') as OutputSettings };
    run.results.delete('');
    const documents = new Map(
      Array.from(run.results, ([href, each]) => [href, new TransformResult(each.events, each.settings)]),
    );
    return new TransformResult(principal.events, principal.settings, documents);
  }
}
