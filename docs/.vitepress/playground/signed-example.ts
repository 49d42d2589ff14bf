// Signed with a key that was made for this example, and thrown away.
export const EXAMPLE_SIGNED = `<order id="7">
  <!-- Change the price, and the signature fails. -->
  <line sku="A-1"><price>12.50</price></line>
<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo><CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/><SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"/><Reference URI=""><Transforms><Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/><Transform Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/></Transforms><DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><DigestValue>VeFEfcl/+I50yBXfw7vTT2+O3Lxe0VTvu62S1hEoY38=</DigestValue></Reference></SignedInfo>
<SignatureValue>MIJQfBetJ8ciQwuiQVSqvyjBg3V/YiRRgT4h0FsF7oHDdhb2W0o263D8mTZcY90k/yW+KqmBiEeotOgbL+iuXg==</SignatureValue>
<KeyInfo><X509Data><X509Certificate>
MIIBbjCCARSgAwIBAgIBAjAKBggqhkjOPQQDAjAXMRUwEwYDVQQDDAxFeGFtcGxl
IFJvb3QwIBcNMjAwMTAxMDAwMDAwWhgPMjEyMDAxMDEwMDAwMDBaMBcxFTATBgNV
BAMMDEV4YW1wbGUgU2hvcDBZMBMGByqGSM49AgEGCCqGSM49AwEHA0IABA+eUmtz
i+U1H/MlK2JqZFkdEM2j5M20/B4eYcv0D/fwaqccwHsPBvk5CVikAx6c1jDo7f1y
s7cj3YXJPs9kPrqjTzBNMAsGA1UdDwQEAwIHgDAdBgNVHQ4EFgQU5pIOMP+pc38v
lcVOpv/3Xi3FiUkwHwYDVR0jBBgwFoAUtrx0YoX46Df9awGL5YMdmvfyPOEwCgYI
KoZIzj0EAwIDSAAwRQIhAK8EVlWkzxvDG9PVxR0tHOcUvJK8SOISCyXhQXkubHdk
AiAnsi6Wv2noS8RkFJgZhQ/5Aa4V0cKH7EK8V6/9CZ09Ow==
</X509Certificate></X509Data></KeyInfo></Signature></order>
`;

export const EXAMPLE_ROOT = `-----BEGIN CERTIFICATE-----
MIIBXTCCAQSgAwIBAgIBATAKBggqhkjOPQQDAjAXMRUwEwYDVQQDDAxFeGFtcGxl
IFJvb3QwIBcNMjAwMTAxMDAwMDAwWhgPMjEyMDAxMDEwMDAwMDBaMBcxFTATBgNV
BAMMDEV4YW1wbGUgUm9vdDBZMBMGByqGSM49AgEGCCqGSM49AwEHA0IABKU+6gBg
ouNKzBSaEdOhZ7u5Sc349ntm2phlWl160S3TwYtcrgU2Jfa+AXd1g7ImJwiez7u5
SYKEv3Am6q24bc6jPzA9MA8GA1UdEwEB/wQFMAMBAf8wCwYDVR0PBAQDAgIEMB0G
A1UdDgQWBBS2vHRihfjoN/1rAYvlgx2a9/I84TAKBggqhkjOPQQDAgNHADBEAiB6
/PzXpNVafnDGHDfJQNlpXG8EdN3cwNVXasUQop96PAIgD3zJWD3fmawUgbqlFCT4
goCTt5udA4vmT7JSuZZWOzk=
-----END CERTIFICATE-----
`;
