import { defineConfig } from 'vitepress';

const group = (text: string, folder: string, pages: Record<string, string>) => ({
  text,
  items: Object.entries(pages).map(([page, title]) => ({ text: title, link: `${folder}/${page}` })),
});

const PACKAGES =
  'service decoder encoder document validator schema binding schematron xpath c14n signature keys fluent compat cli core'.split(
    ' ',
  );

export default defineConfig({
  title: '@xml',
  description: 'Objects to XML and back, XSD validation, XPath, canonical XML and signatures for JavaScript',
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
      group('Start', '', { 'getting-started': 'Getting started', playground: 'Playground' }),
      group('Guides', '/guides', {
        'sepa-payment': 'A typed SEPA payment',
        'e-invoice': 'A signed e-invoice',
        'tax-offices': 'Signing for a tax office',
        'huge-feed': 'A huge feed',
        charsets: 'Charsets',
        namespaces: 'Namespaces',
      }),
      group('Packages', '/packages', Object.fromEntries(PACKAGES.map((name) => [name, `@xml/${name}`]))),
      group('Migration', '/migration', {
        '': 'What differs from PHP',
        derafu: 'derafu/xml',
        laravel: 'Laravel XML',
        spatie: 'spatie/array-to-xml',
        'dom-to-array': 'vaclavvanik/dom-to-array',
        susina: 'susina/xml-to-array',
        lucid: 'lucid/xml',
        'fast-xml-parser': 'fast-xml-parser',
        xml2js: 'xml2js',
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
