// Generated from invoice.xsd by `xml types`. Do not edit.
import { type BindingOptions, XmlBinding } from '@xml/binding';

/** What `binding.decode` gives. */
export type Output = { Invoice: Invoice };

/** What `binding.encode` takes. */
export type Input = { Invoice: InvoiceInput };

export interface Invoice {
  '@attributes': SchemaLocations & {
    /** @xsd ID */
    id: string;
  };
  /** @xsd date */
  IssueDate: string;
  Customer: Party;
  Line: Line[];
  Total: Amount;
  '@children': AnyElement[];
}

export interface InvoiceInput {
  '@attributes': SchemaLocations & {
    /** @xsd ID */
    id: string;
  };
  /** @xsd date */
  IssueDate: string | Date;
  Customer: PartyInput;
  Line: Many<LineInput>;
  Total: AmountInput;
  '@children'?: Many<AnyElement> | undefined;
}

export interface Party {
  '@type'?: string;
  Name: string;
  /** @pattern \d{5} */
  PostalCode: string;
}

export interface PartyInput {
  Name: string;
  /** @pattern \d{5} */
  PostalCode: string;
}

export interface Line {
  '@type'?: string;
  Description: string;
  /** @xsd positiveInteger */
  Quantity: string;
  Price: Amount;
}

export interface LineInput {
  Description: string;
  /** @xsd positiveInteger */
  Quantity: string | number | bigint;
  Price: AmountInput;
}

export interface Amount {
  '@type'?: string;
  '@attributes': {
    currency: string;
  };
  /** @xsd decimal */
  '@value': string;
}

export interface AmountInput {
  '@attributes': {
    currency: string;
  };
  /** @xsd decimal */
  '@value': string | number | bigint;
}

/** Only `encodeStream` takes an async list. */
type Many<T> = T[] | ((Iterable<T> | AsyncIterable<T>) & { pop?: never });

/** Under a wildcard: markup, or the key of one global element. */
export interface AnyElement {
  '@xml'?: string;
  [key: string]: unknown;
}

type SchemaLocations = {
  'xsi:schemaLocation'?: string;
  'xsi:noNamespaceSchemaLocation'?: string;
};

const files = {
  'invoice.xsd': `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="urn:example:invoice" targetNamespace="urn:example:invoice" elementFormDefault="qualified">
<xs:include schemaLocation="types.xsd"/>
<xs:element name="Invoice"><xs:complexType><xs:sequence><xs:element name="IssueDate" type="xs:date"/><xs:element name="Customer" type="Party"/><xs:element name="Line" type="Line" maxOccurs="unbounded"/><xs:element name="Total" type="Amount"/><xs:any namespace="http://www.w3.org/2000/09/xmldsig#" processContents="skip" minOccurs="0"/></xs:sequence><xs:attribute name="id" type="xs:ID" use="required"/></xs:complexType></xs:element>
</xs:schema>`,
  'types.xsd': `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="urn:example:invoice" targetNamespace="urn:example:invoice" elementFormDefault="qualified">
<xs:complexType name="Party"><xs:sequence><xs:element name="Name" type="xs:string"/><xs:element name="PostalCode"><xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="\\d{5}"/></xs:restriction></xs:simpleType></xs:element></xs:sequence></xs:complexType>
<xs:complexType name="Line"><xs:sequence><xs:element name="Description" type="xs:string"/><xs:element name="Quantity" type="xs:positiveInteger"/><xs:element name="Price" type="Amount"/></xs:sequence></xs:complexType>
<xs:complexType name="Amount"><xs:simpleContent><xs:extension base="xs:decimal"><xs:attribute name="currency" type="xs:string" use="required"/></xs:extension></xs:simpleContent></xs:complexType>
</xs:schema>`,
};

/** A binding with options of your own, such as `encoding` or `indent`. */
export function createBinding(options?: Omit<BindingOptions, 'files' | 'roots' | 'types'>): XmlBinding<Output, Input> {
  return new XmlBinding(['invoice.xsd'], {
    files,
    roots: ['Invoice'],
    ...options,
  });
}

export const binding: XmlBinding<Output, Input> = createBinding();
