import { defineConfig } from 'vitepress';

const group = (text: string, folder: string, pages: Record<string, string>) => ({
  text,
  items: Object.entries(pages).map(([page, title]) => ({ text: title, link: `${folder}/${page}` })),
});

const PACKAGES =
  'decoder encoder document validator schema binding schematron xpath xslt soap c14n signature keys service fluent compat cli core tree datatypes'.split(
    ' ',
  );

export default defineConfig({
  title: '@xml',
  description: 'Typed objects from an XSD, business rules and signatures, in plain TypeScript',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: {
    languageAlias: { edge: 'handlebars', cjs: 'javascript' },
    config(markdown) {
      // Inline code shows Edge's double braces, which Vue would take for its own.
      markdown.renderer.rules.code_inline = (tokens, index) =>
        `<code v-pre>${markdown.utils.escapeHtml(tokens[index].content)}</code>`;
    },
  },
  themeConfig: {
    search: { provider: 'local' },
    nav: [
      { text: 'Manual', link: '/getting-started' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: [
      group('Start', '', {
        'getting-started': 'Getting started',
        playground: 'Playground',
        upgrading: 'Upgrading',
      }),
      group('Guides', '/guides', {
        'e-invoice': 'A UBL or Peppol invoice',
        'tax-offices': 'Signing for a tax office',
        'sepa-payment': 'A typed SEPA payment',
        soap: 'A SOAP call',
        pom: 'Editing a pom',
        'huge-feed': 'A huge feed',
        runtimes: 'Runtimes and bundlers',
        charsets: 'Charsets',
        namespaces: 'Namespaces',
      }),
      group('Packages', '/packages', Object.fromEntries(PACKAGES.map((name) => [name, `@xml/${name}`]))),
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
      group('Reference', '', {
        errors: 'Error codes',
        limits: 'Limits and security',
        figures: 'Figures',
        architecture: 'Architecture',
      }),
    ],
  },
});
