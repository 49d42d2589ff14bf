export const EXAMPLE_XML = `<?xml version="1.0" encoding="UTF-8"?>
<order id="7" xmlns="urn:example:shop">
  <!-- Edit me, or open a file. -->
  <customer>Cafés &amp; Tés del Año</customer>
  <zip>00420</zip>
  <line sku="A-1">
    <quantity>2</quantity>
    <price>12.50</price>
  </line>
  <line sku="B-2">
    <quantity>one</quantity>
    <price>4.90</price>
  </line>
</order>
`;

export const EXAMPLE_XPATH = '//line[price > 10]';

export const EXAMPLE_SCHEMA = `<schema xmlns="http://www.w3.org/2001/XMLSchema"
    targetNamespace="urn:example:shop" elementFormDefault="qualified">
  <element name="order">
    <complexType>
      <sequence>
        <element name="customer" type="string"/>
        <element name="zip" type="token"/>
        <element name="line" maxOccurs="unbounded">
          <complexType>
            <sequence>
              <element name="quantity" type="positiveInteger"/>
              <element name="price" type="decimal"/>
            </sequence>
            <attribute name="sku" use="required"/>
          </complexType>
        </element>
      </sequence>
      <attribute name="id" type="integer"/>
    </complexType>
  </element>
</schema>
`;

export const EXAMPLE_RULES = `<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
  <ns prefix="s" uri="urn:example:shop"/>
  <pattern>
    <rule context="s:line">
      <assert id="MIN-PRICE" flag="warning" test="xs:decimal(s:price) ge 5.00">
        The price of <value-of select="@sku"/> is under 5.00.
      </assert>
    </rule>
  </pattern>
</schema>
`;

export const EXAMPLE_JSON = `{
  "order": {
    "@attributes": { "id": 7 },
    "customer": "Cafés & Tés del Año",
    "line": [
      { "quantity": 2, "price": "12.50" },
      { "quantity": 1, "price": "4.90" }
    ],
    "note": null
  }
}
`;
