const SOAP = { 1.1: 'http://schemas.xmlsoap.org/wsdl/soap/', 1.2: 'http://schemas.xmlsoap.org/wsdl/soap12/' };

const wrapped = (name, content) =>
  `<xs:element name="${name}"><xs:complexType><xs:sequence>${content}</xs:sequence></xs:complexType></xs:element>`;
const message = (name, parts) => `<message name="${name}">${parts}</message>`;
const part = (element) => `<part name="parameters" element="t:${element}"/>`;
const BODY = '<s:body use="literal" namespace="urn:rates"/>';
const HEADER = '<s:header message="t:Session" part="parameters" use="literal"/>';

/** A service with a wrapped, an rpc and a one-way operation. Its two schemas use each other with no import. */
export const ratesWsdl = (version = '1.1') => `<?xml version="1.0"?>
<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:s="${SOAP[version]}" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:t="urn:rates" xmlns:c="urn:common" targetNamespace="urn:rates">
  <types>
    <xs:schema targetNamespace="urn:rates" elementFormDefault="qualified">
      ${wrapped('GetRate', '<xs:element name="currency" type="c:Code"/><xs:element name="scan" type="xs:base64Binary" minOccurs="0"/>')}
      ${wrapped('GetRateResponse', '<xs:element name="rate" type="xs:decimal"/><xs:element name="scan" type="xs:base64Binary" minOccurs="0"/>')}
      ${wrapped('Unknown', '<xs:element name="tries" type="xs:int"/>')}
      ${wrapped('Post', '<xs:any processContents="skip"/>')}
      <xs:element name="Session" type="xs:int"/>
    </xs:schema>
    <xs:schema targetNamespace="urn:common">
      <xs:simpleType name="Code"><xs:restriction base="xs:string"><xs:length value="3"/></xs:restriction></xs:simpleType>
    </xs:schema>
  </types>
  ${['GetRate', 'GetRateResponse', 'Unknown', 'Post', 'Session'].map((name) => message(name, part(name))).join('')}
  ${message('Add', '<part name="a" type="xs:int"/><part name="b" type="xs:int"/>')}${message('Sum', '<part name="sum" type="xs:int"/>')}
  <portType name="Rates">
    <operation name="GetRate"><input message="t:GetRate"/><output message="t:GetRateResponse"/><fault name="Unknown" message="t:Unknown"/></operation>
    <operation name="Add"><input message="t:Add"/><output message="t:Sum"/></operation>
    <operation name="Post"><input message="t:Post"/></operation>
  </portType>
  <binding name="Rates" type="t:Rates">
    <s:binding style="document" transport="http://schemas.xmlsoap.org/soap/http"/>
    <operation name="GetRate"><s:operation soapAction="urn:get"/><input>${BODY}${HEADER}</input><output>${BODY}${HEADER}</output>
      <fault name="Unknown"><s:fault name="Unknown" use="literal"/></fault></operation>
    <operation name="Add"><s:operation soapAction="urn:add" style="rpc"/><input>${BODY}</input><output>${BODY}</output></operation>
    <operation name="Post"><s:operation soapAction="urn:post"/><input>${BODY}</input></operation>
  </binding>
  <service name="Rates"><port name="Main" binding="t:Rates"><s:address location="https://rates.invalid/soap"/></port></service>
</definitions>`;
