import assert from 'node:assert';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadClient } from '@xml/soap';
import { median } from './timing.js';

const soap = createRequire(import.meta.url)('soap');

const WSDL = `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:s="http://schemas.xmlsoap.org/wsdl/soap/" xmlns:t="urn:shop" targetNamespace="urn:shop">
  <types><schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:shop" elementFormDefault="qualified">
    <complexType name="Line"><sequence><element name="item" type="string"/><element name="quantity" type="int"/></sequence></complexType>
    <element name="Order"><complexType><sequence><element name="line" type="t:Line" maxOccurs="unbounded"/></sequence></complexType></element>
  </schema></types>
  <message name="Order"><part name="parameters" element="t:Order"/></message>
  <portType name="Shop"><operation name="Order"><input message="t:Order"/><output message="t:Order"/></operation></portType>
  <binding name="Shop" type="t:Shop"><s:binding style="document" transport="http://schemas.xmlsoap.org/soap/http"/>
    <operation name="Order"><s:operation soapAction="order"/><input><s:body use="literal"/></input><output><s:body use="literal"/></output></operation>
  </binding>
  <service name="Shop"><port name="Shop" binding="t:Shop"><s:address location="https://shop.invalid/"/></port></service>
</definitions>`;

/** @param {number} length */
const order = (length) => ({
  line: Array.from({ length }, (_, quantity) => ({ item: `Item ${quantity}`, quantity })),
});

/** Yields each job with our median time and node-soap's. Nothing is sent. The peer writes only the body. */
export async function* timeSoap() {
  const folder = mkdtempSync(join(tmpdir(), 'soap-'));
  const path = join(folder, 'shop.wsdl');
  writeFileSync(path, WSDL);
  const { Order } = loadClient(path);
  const { wsdl } = await soap.createClientAsync(path);
  rmSync(folder, { recursive: true });

  const [request, data] = [order(100), order(16_000)];
  const answer = new TextDecoder().decode((await Order.request(data)).bytes);
  assert.deepEqual(await Order.read(answer), data);
  assert.deepEqual(wsdl.xmlToObject(answer).Body.Order, data);
  const jobs = {
    'write a request of 100 lines': [
      () => Order.request(request),
      () => Buffer.from(wsdl.objectToDocumentXML('Order', request, 't', 'urn:shop', 'Order')),
    ],
    'read a 1 MB answer': [() => Order.read(answer), () => wsdl.xmlToObject(answer)],
  };
  for (const [job, runs] of Object.entries(jobs)) {
    /** @type {number[][]} */
    const times = [[], []];
    for (let round = 0; round < 11; round++)
      for (const [index, run] of runs.entries()) {
        const start = performance.now();
        let calls = 0;
        for (; performance.now() - start < 120; calls++) await run();
        times[index].push((performance.now() - start) / calls);
      }
    yield/** @type {const} */ ([job, median(times[0]), median(times[1])]);
  }
}
