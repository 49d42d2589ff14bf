import { generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decode } from '@xml/decoder';
import { XmlDocument } from '@xml/document';
import { XmlEncoder } from '@xml/encoder';
import { sign, verify } from '@xml/signature';
import { XmlValidator } from '@xml/validator';
import { invoice, schemaPath } from './invoice.js';

// A real sender reads its key and certificate from files, and the receiver has only the public part.
const { privateKey, publicKey } = generateKeyPairSync('rsa', {
  modulusLength: 2048,
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  publicKeyEncoding: { type: 'spki', format: 'pem' },
});

const signed = await sign(new XmlEncoder({ encoding: 'ISO-8859-1' }).encode(invoice), { privateKey });
const file = join(mkdtempSync(join(tmpdir(), 'invoice-')), 'signed.xml');
writeFileSync(file, signed.toBytes());
console.log(`Signed, and saved as ${signed.getEncoding()} in ${file}`);

const received = XmlDocument.parse(readFileSync(file));
new XmlValidator().validate(received, schemaPath);
console.log('Valid against the schema');

const [signature] = (await verify(received, { keys: [publicKey] })).signatures;
if (!signature?.valid) throw new Error(signature?.reason ?? 'The invoice is not signed.');
// Read what was signed, not the document around it.
const { Invoice } = decode(signature.references[0].signedXml);
console.log(`Verified: ${Invoice.Customer.Name} owes ${Invoice.Total['@value']}`);

const forged = await verify(received.saveXml().replace('>29.90<', '>2.90<'), { keys: [publicKey] });
console.log(`With the total changed: ${forged.signatures[0].reason}`);
