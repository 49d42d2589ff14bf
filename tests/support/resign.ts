import { createHash, sign } from 'node:crypto';
import { canonicalize } from '@xml/c14n';
import { XmlDocument } from '@xml/document';

/** Makes the values of an edited signature right again, as a careless maker would. `digests` overrides by URI. */
export function resigned(xml, privateKey, digests = {}) {
  const document = XmlDocument.parse(xml);
  const [signature] = document.getNodes('//Signature');
  for (const reference of document.getNodes('//SignedInfo/Reference')) {
    const uri = reference.getAttribute('URI');
    const [target] = document.getNodes(
      /^#\w/.test(uri) && !uri.includes('(') ? '//*[concat("#", @Id) = $uri]' : '/*',
      { uri },
    );
    const data = digests[uri] ?? canonicalize(target, { exclusive: true, exclude: signature });
    reference.lastChild.textContent = createHash('sha256').update(data).digest('base64');
  }
  const signedInfo = canonicalize(document.getNodes('//SignedInfo')[0], { exclusive: true });
  const value = sign('sha256', Buffer.from(signedInfo), { key: privateKey, dsaEncoding: 'ieee-p1363' });
  return document.set('//SignatureValue', value.toString('base64')).getXml();
}
