// All that a client needs of a WSDL, as plain data. Generated modules hold it.

/** The keys that the binding has for elements, by `{uri}local`. */
export type Keys = Readonly<Record<string, string>>;

export interface Message {
  /** None for an empty body. */
  readonly body?: {
    readonly key: string;
    /** The element in the schema, as `{uri}local`. */
    readonly element: string;
    /** For an element that we made up to hold the parts: the name that it has on the wire, or `''` if it has none. */
    readonly wrapper?: string;
  };
  readonly headers?: Keys;
}

export interface OperationDescription {
  readonly action: string;
  /** For WS-Addressing. */
  readonly addressingAction: string;
  readonly input: Message;
  /** None if it is one-way. */
  readonly output?: Message;
  readonly faults?: Keys;
}

export interface Port {
  readonly name: string;
  readonly url: string;
  readonly version: '1.1' | '1.2';
  /** The key of its operations. */
  readonly binding: string;
  readonly usesAddressing?: boolean;
  readonly usesMtom?: boolean;
}

/** What a generated module keeps of a WSDL. */
export interface Service {
  /** The version of this format. */
  readonly format: 1;
  /** The service's addresses. */
  readonly ports: readonly Port[];
  /** The operations of each binding, by name. */
  readonly bindings: Readonly<Record<string, Readonly<Record<string, OperationDescription>>>>;
}

export const ENVELOPES = {
  '1.1': 'http://schemas.xmlsoap.org/soap/envelope/',
  '1.2': 'http://www.w3.org/2003/05/soap-envelope',
} as const;
