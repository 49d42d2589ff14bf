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
