import { XmlException, type XmlIssue, type XmlReadOptions } from '@xml/core';
import type { Attributes, Doctype, XmlHandler } from '@xml/core/internal/events';
import { XmlReader } from '@xml/core/internal/reader';
import { keepShapes } from '@xml/core/internal/runtime';
import { Checker, type SchemaModel, type Translations } from '@xml/schema/internal';

type ModelSource = (root: string, attributes: Attributes | undefined) => SchemaModel;

/** One pass over one document. The schema is chosen at the root, which may name it. */
export class DocumentCheck implements XmlHandler {
  readonly reader: XmlReader;
  readonly #modelFor: ModelSource;
  readonly #options: XmlReadOptions;
  readonly #withExcerpts: boolean;
  #checker: Checker | undefined;
  #doctype: Doctype | undefined;
  /** It waits for the end, since a document that is not well-formed is invalid whatever its schema. */
  #schemaFault: XmlException | undefined;

  constructor(modelFor: ModelSource, options: XmlReadOptions, withExcerpts = false) {
    this.reader = new XmlReader(this, options);
    this.#modelFor = modelFor;
    this.#options = options;
    this.#withExcerpts = withExcerpts;
  }

  doctype(doctype: Doctype): void {
    this.#doctype = doctype;
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    if (this.#schemaFault !== undefined) return;
    try {
      this.#checker ??= this.#createChecker(name, attributes);
      this.#checker.startElement(name, attributes);
    } catch (error) {
      if (!(error instanceof XmlException)) throw error;
      this.#schemaFault = error;
      this.#checker = undefined;
    }
  }

  endElement(): void {
    this.#checker?.endElement();
  }

  text(text: string): void {
    this.#checker?.text(text);
  }

  finish(translations: Translations): XmlIssue[] {
    if (!this.#checker) throw this.#schemaFault;
    return this.#checker.finish(translations);
  }

  #createChecker(root: string, attributes: Attributes | undefined): Checker {
    const { reader } = this;
    const checker = new Checker(this.#modelFor(root, attributes), this.#options.limits);
    checker.locator = this.#withExcerpts
      ? {
          get position() {
            return { settle: reader.placeLater() };
          },
        }
      : reader;
    if (this.#doctype) checker.doctype(this.#doctype);
    return checker;
  }
}

keepShapes(new DocumentCheck(undefined as never, {}));
