// The files that the reader of a page is told to have.
import { X509Certificate } from 'node:crypto';
import { copyFileSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument } from '@cantoo/pdf-lib';
import { sign } from '@xml/signature';
import { vi } from 'vitest';
import { xml } from './command.ts';
import { saveIn } from './index.ts';
import { newKeys } from './keys.ts';
import { publicData } from './public-data.ts';
import { services } from './services.ts';

const stylesheet = (content) =>
  `<xsl:stylesheet version="2.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">${content}</xsl:stylesheet>`;
const resources = (step, ...paths) =>
  `<${step}>${paths.map((path) => `<resource><location>${path}</location></resource>`).join('')}</${step}>`;

/** Each function fills a project's folder. Its key is what a page says if it needs those files. */
export function guideFiles(canMakeKeys) {
  const { folder: data } = publicData('');
  const pki = canMakeKeys ? services() : {};
  const { issue, openssl } = pki;
  const link = (folder, name, path) => symlinkSync(join(data, path), join(folder, name));

  return {
    "readFileSync('key.p12')": async (folder, page) => {
      link(folder, 'ubl', 'documents/ubl/schema');
      link(folder, 'en16931', 'schematron/en16931/ubl');
      copyFileSync(join(data, 'schematron/invoices/made-lines-10.xml'), join(folder, 'draft.xml'));
      saveIn(folder, 'roots.pem', issue('sender').certificate);
      const key = ['-inkey', 'sender.key', '-in', 'sender.pem', '-passout', 'pass:secret'];
      saveIn(folder, 'key.p12', openssl('pkcs12', '-export', ...key));
      if (page.includes('// xml types'))
        await xml('types -s ubl/maindoc/UBL-Invoice-2.1.xsd -o ubl.ts', {}, folder);
    },

    "readFileSync('invoice.pdf')": async (folder) => {
      const pdf = await PDFDocument.create();
      await pdf.attach(
        readFileSync(join(data, 'schematron/xrechnung/invoices/01.01a-INVOICE_uncefact.xml')),
        'factur-x.xml',
      );
      saveIn(folder, 'invoice.pdf', await pdf.save());
      link(folder, 'data', '');
      const steps = [
        resources(
          'validateWithXmlSchema',
          '../data/documents/cii/schema/d16b/data/standard/CrossIndustryInvoice_100pD16B.xsd',
        ),
        resources('validateWithSchematron', '../data/schematron/en16931/cii/EN16931-CII-validation.sch'),
        resources('validateWithSchematron', '../data/schematron/xrechnung/cii/XRechnung-CII-validation.sch'),
      ];
      const scenario = `<scenario><name>CII</name><match>/*:CrossIndustryInvoice</match>${steps.join('')}</scenario>`;
      saveIn(
        folder,
        'kosit/scenarios.xml',
        `<scenarios xmlns="http://www.xoev.de/de/validator/framework/1/scenarios">${scenario}</scenarios>`,
      );
      saveIn(folder, 'viewer/cii-xr.xsl', stylesheet('<xsl:template match="/"><common/></xsl:template>'));
      const html =
        '<xsl:param name="lang" required="yes"/><xsl:template match="common"><html lang="{$lang}"/></xsl:template>';
      saveIn(folder, 'viewer/xrechnung-html.xsl', stylesheet(html));
    },

    "readFileSync('csd.key')": (folder) => {
      const schemas = {
        '4/cfdv40.xsd': '',
        'catalogos/catCFDI.xsd': 'catalogos/catCFDI.STANDIN.xsd',
        'tipoDatos/tdCFDI/tdCFDI.xsd': '',
      };
      for (const [name, source] of Object.entries(schemas))
        saveIn(folder, `sat/${name}`, readFileSync(join(data, 'documents/cfdi/schema', source || name)));
      const fields =
        'Version Fecha FormaPago NoCertificado SubTotal Moneda Total TipoDeComprobante Exportacion MetodoPago LugarExpedicion';
      const cadena = `<xsl:output method="text"/><xsl:template match="/*">||<xsl:value-of separator="|" select="@${fields.replaceAll(' ', ', @')}"/>||</xsl:template>`;
      saveIn(folder, 'sat/2/fields.xslt', stylesheet(cadena));
      const include = '<xsl:include href="http://www.sat.gob.mx/sitio_internet/cfd/2/fields.xslt"/>';
      saveIn(folder, 'sat/4/cadenaoriginal_4_0/cadenaoriginal_4_0.xslt', stylesheet(include));
      const flags = ['-set_serial', `0x${Buffer.from('30001000000500003416').toString('hex')}`];
      saveIn(
        folder,
        'csd.cer',
        new X509Certificate(issue('csd', { keys: newKeys(), flags }).certificate).raw,
      );
      saveIn(
        folder,
        'csd.key',
        openssl(
          'pkcs8',
          '-topk8',
          '-in',
          'csd.key',
          '-v2',
          'des3',
          '-passout',
          'pass:secret',
          '-outform',
          'DER',
        ),
      );
    },

    "readFileSync('tsa-roots.pem')": async (folder) => {
      vi.stubGlobal('fetch', pki.fetch);
      for (const name of ['roots.pem', 'tsa-roots.pem']) saveIn(folder, name, pki.root.certificate);
      const signed = await sign('<order><qty>10</qty></order>', {
        ...pki.key,
        xades: { timestamp: pki.stamp },
      });
      saveIn(folder, 'order.xml', signed.toBytes());
    },
  };
}
