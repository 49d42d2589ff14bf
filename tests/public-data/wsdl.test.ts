import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { XmlBinding } from '@xml/binding';
import { XmlSchema } from '@xml/schema';
import { modelOf } from '@xml/schema/internal';
import { generateClient } from '@xml/soap/generate';
import { DOMParser, XMLSerializer } from '@xmldom/xmldom';
import { describe, expect, test } from 'vitest';
import { importModule, projectWithPackages } from '../support/generated.ts';
import { faultOf, folderWith, saveIn, typeErrors } from '../support/index.ts';
import { hasCommand } from '../support/keys.ts';
import { publicData } from '../support/public-data.ts';
import { sampleOf } from '../support/schema-sample.ts';

const { skip, read, folder } = publicData('wsdl');
const cases = skip ? [] : JSON.parse(read('cases.json'));
const literal = cases.filter(({ style }) => !style.includes('encoded'));

function generate({ file, catalog }) {
  const local = Object.entries(catalog).map(([url, path]) => [url, join(folder, path)]);
  return generateClient(join(folder, file), { catalog: Object.fromEntries(local) });
}

const parse = (xml) => new DOMParser().parseFromString(xml, 'text/xml');

/** The payload of a request, under the name that the schema has for it. */
function payloadOf(bytes, { wrapper }, { uri, local }) {
  const [body] = parse(new TextDecoder().decode(bytes)).getElementsByTagNameNS('*', 'Body');
  const parts = [...(wrapper ? body.children[0] : body).children];
  const xml = parts.map((part) => new XMLSerializer().serializeToString(part)).join('');
  return wrapper === undefined ? xml : `<parts:${local} xmlns:parts="${uri}">${xml}</parts:${local}>`;
}

/** The smallest request of each operation, in a folder with the schemas. */
async function requestsOf(project, name, source) {
  const { createClient, files, service } = await importModule(
    project,
    name,
    `${source}export { files, service };`,
  );
  const entries = /clientFor\(service, \[(.*?)\]/.exec(source)[1].match(/[\w.-]+/g);
  const schema = XmlSchema.load(entries, { files });
  const [binding, client, requests] = [new XmlBinding(schema), createClient({ mtom: false }), {}];
  const elements = [...modelOf(schema).elements.values()];
  const operations = Object.assign(
    {},
    ...service.ports.map((port) => service.bindings[port.binding]).reverse(),
  );
  for (const [operation, { input }] of Object.entries(operations)) {
    const root = elements.find(({ name }) =>
      [`{${name.uri}}${name.local}`, name.local].includes(input.body?.element),
    );
    const sample = root && sampleOf(root, modelOf(schema));
    if (!sample) continue;
    const { bytes } = await client[operation].request(Object.values(binding.decode(sample))[0]);
    requests[`${operation}.xml`] = payloadOf(bytes, input.body, root.name);
  }
  const links = entries.map((entry) => {
    const uri = parse(files[entry]).documentElement.getAttribute('targetNamespace');
    return `<import ${uri ? `namespace="${uri}"` : ''} schemaLocation="${entry}"/>`;
  });
  const all = `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:all">${links.join('')}</schema>`;
  return { cwd: folderWith({ ...files, ...requests, 'all-schemas.xsd': all }), names: Object.keys(requests) };
}

describe.skipIf(skip)('published WSDLs', () => {
  test('the encoded one is refused by name', () => {
    expect(faultOf(() => generate(cases.find((each) => !literal.includes(each)))).message).toContain(
      'rpc/encoded',
    );
  });

  test('each other gives a module that compiles', () => {
    const project = projectWithPackages();
    for (const [index, each] of literal.entries()) saveIn(project, `client${index}.ts`, generate(each));
    const imports = literal.map((_, index) => `import './client${index}.js';`);
    expect(imports).toHaveLength(20);
    expect(
      typeErrors(saveIn(project, 'all.ts', imports.join('\n')), '--module', 'nodenext').slice(0, 2000),
    ).toBe('');
  });

  test.skipIf(!hasCommand('xmllint'))('xmllint accepts their requests', async () => {
    const project = projectWithPackages();
    const unloadable = [];
    let accepted = 0;
    for (const [index, each] of literal.entries()) {
      const { cwd, names } = await requestsOf(project, `client${index}`, generate(each));
      if (names.length === 0) continue;
      const flags = ['--nonet', '--noout', '--schema', 'all-schemas.xsd'];
      const { status, stderr } = spawnSync('xmllint', [...flags, ...names], { cwd, encoding: 'utf8' });
      if (stderr.includes('failed to compile')) unloadable.push(each.file);
      else {
        expect.soft(status, `${each.file}: ${stderr.slice(0, 600)}`).toBe(0);
        accepted += names.length;
      }
    }
    // One relies on our built-in xml.xsd, and one declares a namespace that is no URI.
    expect(unloadable).toEqual(['ews/services.wsdl', 'sap-bank/asapBank.wsdl']);
    expect(accepted).toBeGreaterThan(460);
  });
});
