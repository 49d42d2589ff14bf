/** One complaint of libxml2, in its own words. */
export interface EngineFault {
  readonly message: string;
  readonly line: number;
  /** For a fault in a schema, the index of its file. */
  readonly file?: number;
}

export interface CompiledSchema {
  /** Takes well-formed UTF-8 with no DOCTYPE, whatever it declares. No faults means valid. */
  validate(document: Uint8Array): EngineFault[];
  dispose(): void;
}

/** What checks documents against a schema. It never reads the user's files itself. */
export interface XsdEngine {
  /** Takes the main schema first. File `n` is known to the others as `n.xsd`. Returns faults if it is broken. */
  compile(files: readonly string[]): CompiledSchema | EngineFault[];
}

export const ADAPTER = Symbol('adapter');
