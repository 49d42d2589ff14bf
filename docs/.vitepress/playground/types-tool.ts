import { generateModule } from '@xml/binding/generate';
import { generateClient } from '@xml/soap/generate';
import { linked } from './file-sets.js';
import type { Settings, Tool } from './settings.js';

const filesOf = ({ fromWsdl, wsdl, schema }: Settings) =>
  fromWsdl ? linked(wsdl, 'wsdl') : linked(schema, 'schema');

export const Types: Tool = {
  run(settings) {
    const { files, tops } = filesOf(settings);
    const text = settings.fromWsdl
      ? generateClient(tops[0], { files, importFrom: 'xml-toolkit/soap' })
      : generateModule(tops, { files, importFrom: 'xml-toolkit' });
    return { text, language: 'ts' };
  },
  code(settings) {
    const { tops } = filesOf(settings);
    const [schemas, name, imported, use] = settings.fromWsdl
      ? [tops.slice(0, 1), 'service', 'createClient', 'const client = createClient();']
      : [tops, 'schema', 'binding', 'const data = binding.decode(xml);'];
    const flags = schemas.map((each) => `-s ${each}`).join(' ');
    return [
      `// xml types ${flags} -o ${name}.ts`,
      `import { ${imported} } from './${name}.js';`,
      '',
      use,
    ].join('\n');
  },
  sourceOf: (_, { fromWsdl }) => (fromWsdl ? 'wsdl' : 'schema'),
};
