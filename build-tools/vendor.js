// A module in a `vendor` folder names a library that is built into its package. Each says why.
import { readdirSync, readFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { join } from 'node:path';
import { rolldown } from 'rolldown';
import { esmExternalRequirePlugin } from 'rolldown/plugins';

/** Our reader decodes the bytes, and gives sax only tags and text. These methods of sax are for the rest. */
const UNUSED_METHODS =
  `decode end checkBuffers nextDocument checkDeclaration readScript startComment endComment
  startProcInst endProcInst startCDATA endCDATA readMarkup readDeclaration qualifiedAttrib resolveNamespaces addLocations locate`.split(
    /\s+/,
  );

/** With them go HTML's entities, the lenient mode, and sax's own handling of namespaces. @type {[RegExp, string][]} */
const SAX_CUTS = [
  ...UNUSED_METHODS.map(
    (name) =>
      /** @type {[RegExp, string]} */ ([
        new RegExp(`^ {4}#${name}\\(.*?^ {4}\\}`, 'gms'),
        `#${name}() { throw new Error('Unreachable.'); }`,
      ]),
  ),
  [/import \{ ENTITIES, XML_ENTITIES \}/g, 'import { XML_ENTITIES as ENTITIES, XML_ENTITIES }'],
  // We count lines ourselves, and only when an error needs them.
  [/^ {4}#(countLines|countIn|countLater)\(.*?^ {4}\}/gms, '#$1() {}'],
  [/(?<=^ {4}#openWaka\(.*?)^ {8}if \(c === BANG\).*?else (?=if \(!isSpace)/gms, ''],
  [/^ +case SCRIPT:.*?(?=^ +default:)/gms, ''],
  // Our handler of errors throws, so sax never recovers from one.
  [/(?<=^ {4}#attribWithoutValue\(c\) \{\n[^\n]*\n).*?(?=^ {4}\})/gms, ''],
  [/^ +case ATTRIB_VALUE_UNQUOTED:.*?(?=^ +case TEXT_ENTITY:)/gms, ''],
  [/this\.strict\b(?! =)/g, 'true'],
  [/this\.#xmlns\b(?! =)/g, 'false'],
];

/** @type {import('rolldown').Plugin} */
const strictSax = {
  name: 'strict-sax',
  async resolveId(source, importer) {
    if (source !== 'sax') return null;
    // Its index also sets up a stream class, which no bundler can drop.
    return (await this.resolve('sax/raw', importer))?.id.replace(/index\.js$/, 'parser.js');
  },
  transform(code, id) {
    if (!/sax[\\/]dist[\\/]esm[\\/]parser\.js$/.test(id)) return null;
    return SAX_CUTS.reduce((rest, [unused, instead]) => {
      if (rest.search(unused) < 0) this.error(`sax no longer has ${unused}.`);
      return rest.replace(unused, instead);
    }, code);
  },
};

/** @param {readonly string[]} modules */
function licencesOf(modules) {
  const folders = new Set(
    modules.flatMap((id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? []),
  );
  return [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`;
  });
}

/** Gives each vendor module all its library's code, and emits their licences. @returns {import('rolldown').Plugin} */
export function vendor() {
  /** @type {Map<string, Promise<import('rolldown').OutputChunk>>} */
  const bundles = new Map();
  /** @param {string} input */
  const bundle = async (input) => {
    const external = [/^node:/, ...builtinModules];
    const build = await rolldown({
      input,
      platform: 'neutral',
      resolve: { mainFields: ['module', 'main'] },
      // A UMD module takes this as the sign that it may fill `module.exports`.
      transform: { define: { 'typeof require': '"function"' } },
      plugins: [strictSax, esmExternalRequirePlugin({ external })],
    });
    return (
      await build.generate({ format: 'esm', codeSplitting: false, comments: false, polyfillRequire: false })
    ).output[0];
  };
  return {
    name: 'vendor',
    load: {
      filter: { id: /[\\/]src[\\/]vendor[\\/]/ },
      async handler(id) {
        const chunk = bundles.get(id) ?? bundle(id);
        bundles.set(id, chunk);
        return { code: (await chunk).code, moduleType: 'js' };
      },
    },
    async generateBundle({ format }) {
      const licences = licencesOf(
        (await Promise.all(bundles.values())).flatMap(({ moduleIds }) => moduleIds),
      );
      if (format === 'es' && licences.length > 0)
        this.emitFile({
          type: 'asset',
          fileName: 'THIRD-PARTY-LICENSES.txt',
          source: licences.sort().join('\n\n'),
        });
    },
  };
}
