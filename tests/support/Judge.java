import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.net.URI;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import javax.xml.crypto.OctetStreamData;
import javax.xml.crypto.URIReferenceException;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** Takes pairs of a certificate and a document. For each it prints the JDK's verdict and its name for the issuer. */
public class Judge {
  public static void main(String[] arguments) throws Exception {
    var factory = DocumentBuilderFactory.newDefaultNSInstance();
    for (int index = 0; index < arguments.length; index += 2) {
      var certificate = (X509Certificate)
          CertificateFactory.getInstance("X.509").generateCertificate(new FileInputStream(arguments[index]));
      var document = factory.newDocumentBuilder().parse(new File(arguments[index + 1]));
      var elements = document.getElementsByTagName("*");
      for (int at = 0; at < elements.getLength(); at++) markIds((Element) elements.item(at));
      var signatures = document.getElementsByTagNameNS(XMLSignature.XMLNS, "Signature");
      boolean isValid = signatures.getLength() > 0;
      for (int at = 0; at < signatures.getLength(); at++) {
        var context = new DOMValidateContext(certificate.getPublicKey(), signatures.item(at));
                var standard = XMLSignatureFactory.getInstance().getURIDereferencer();
        // A relative URI is a file in the working directory.
        context.setURIDereferencer((reference, inner) -> {
          var uri = reference.getURI();
          if (uri.isEmpty() || uri.startsWith("#")) return standard.dereference(reference, inner);
          try {
            return new OctetStreamData(new FileInputStream(URI.create(uri).getPath()));
          } catch (IOException error) {
            throw new URIReferenceException(error);
          }
        });
        // That mode refuses SHA-1.
        context.setProperty("org.jcp.xml.dsig.secureValidation", false);
        isValid &= XMLSignatureFactory.getInstance().unmarshalXMLSignature(context).validate(context);
      }
      System.out.println(isValid + " " + certificate.getIssuerX500Principal().getName());
    }
  }

  static void markIds(Element element) {
    var attributes = element.getAttributes();
    for (int at = 0; at < attributes.getLength(); at++) {
      var attribute = (Attr) attributes.item(at);
      if (attribute.getLocalName().equalsIgnoreCase("id")) element.setIdAttributeNode(attribute, true);
    }
  }
}
