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

export const EXAMPLE_STYLESHEET = `<xsl:stylesheet version="2.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xpath-default-namespace="urn:example:shop">
  <xsl:template match="order">
    <html>
      <body style="font-family: sans-serif">
        <h2>Order for <xsl:value-of select="customer"/></h2>
        <ul><xsl:apply-templates select="line"/></ul>
      </body>
    </html>
  </xsl:template>
  <xsl:template match="line">
    <li><xsl:value-of select="@sku, 'at', price"/></li>
  </xsl:template>
</xsl:stylesheet>
`;

export const EXAMPLE_WSDL = `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"
    xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="urn:example:stock" targetNamespace="urn:example:stock">
  <message name="Question"><part name="sku" type="xs:string"/></message>
  <message name="Answer"><part name="count" type="xs:int"/></message>
  <portType name="Stock">
    <operation name="GetStock">
      <input message="s:Question"/>
      <output message="s:Answer"/>
    </operation>
  </portType>
  <binding name="Stock" type="s:Stock">
    <soap:binding style="rpc" transport="http://schemas.xmlsoap.org/soap/http"/>
    <operation name="GetStock">
      <input><soap:body use="literal" namespace="urn:example:stock"/></input>
      <output><soap:body use="literal" namespace="urn:example:stock"/></output>
    </operation>
  </binding>
  <service name="Stock">
    <port name="Stock" binding="s:Stock">
      <soap:address location="https://shop.example/stock"/>
    </port>
  </service>
</definitions>
`;
