import { defineConfig } from 'vitepress';
import { writeReference } from './reference.js';

const group = (text: string, folder: string, pages: Record<string, string>) => ({
  text,
  items: Object.entries(pages).map(([page, title]) => ({ text: title, link: `${folder}/${page}` })),
});

const PACKAGES =
  'decoder encoder document validator schema binding schematron xpath xslt soap c14n signature keys service fluent compat cli core tree datatypes'.split(
    ' ',
  );

const entryPoints = await writeReference();

export default defineConfig({
  title: '@xml',
  description: 'TypeScript packages that read, write, validate, transform and sign XML',
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath.startsWith('reference/'))
      Object.assign(frontmatter, { pageClass: 'reference', outline: [2, 3] });
  },
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: {
    languageAlias: { edge: 'handlebars', cjs: 'javascript' },
    config(markdown) {
      // A block such as ```xml [order.xsd] is a file, and VitePress shows that name only in a group of blocks.
      const { fence } = markdown.renderer.rules;
      markdown.renderer.rules.fence = (tokens, index, ...rest) => {
        const name = /\[(.+)\]/.exec(tokens[index].info)?.[1];
        const caption = name ? `<p class="file-name">${markdown.utils.escapeHtml(name)}</p>` : '';
        return caption + fence?.(tokens, index, ...rest);
      };
      // Inline code shows Edge's double braces, which Vue would take for its own.
      markdown.renderer.rules.code_inline = (tokens, index) =>
        `<code v-pre>${markdown.utils.escapeHtml(tokens[index].content)}</code>`;
    },
  },
  themeConfig: {
    search: { provider: 'local' },
    nav: [
      { text: 'Manual', link: '/getting-started' },
      { text: 'API reference', link: '/reference/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: [
      group('Start', '', {
        'getting-started': 'Getting started',
        playground: 'Playground',
        upgrading: 'Upgrading',
      }),
      group('Guides', '/guides', {
        'e-invoice': 'Send a UBL or Peppol invoice',
        xrechnung: 'Receive an XRechnung',
        cfdi: 'Issue a CFDI 4.0',
        'tax-offices': 'Sign for a tax office',
        verify: 'Verify a signed document',
        'sepa-payment': 'Write a SEPA payment',
        'camt-to-csv': 'Convert camt.053 to CSV',
        soap: 'Call a SOAP service',
        'xslt-processor': 'Replace XSLTProcessor',
        pom: 'Edit a pom.xml',
        'huge-feed': 'Stream a huge feed',
        runtimes: 'Runtimes and bundlers',
        charsets: 'Charsets',
        namespaces: 'Namespaces',
      }),
      group('Packages', '/packages', Object.fromEntries(PACKAGES.map((name) => [name, `@xml/${name}`]))),
      {
        ...group(
          'API reference',
          '/reference',
          Object.fromEntries(entryPoints.map((name) => [name.replaceAll('/', '.'), name])),
        ),
        collapsed: true,
      },
      group('Migration', '/migration', {
        '': 'Overview',
        'fast-xml-parser': 'fast-xml-parser',
        xml2js: 'xml2js',
        'node-soap': 'node-soap',
        php: 'What differs from PHP',
        derafu: 'derafu/xml',
        laravel: 'Laravel XML',
        spatie: 'spatie/array-to-xml',
        'dom-to-array': 'vaclavvanik/dom-to-array',
        susina: 'susina/xml-to-array',
        lucid: 'lucid/xml',
      }),
      group('More', '', {
        errors: 'Error codes',
        limits: 'Limits and security',
        'built-in-libraries': 'Built-in libraries',
        figures: 'Figures',
        architecture: 'Architecture',
      }),
    ],
  },
});
