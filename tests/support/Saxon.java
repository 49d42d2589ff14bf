import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;

/** Takes a document and a file of XPath 2.0 expressions, and prints what Saxon-HE makes of each line. */
public class Saxon {
  public static void main(String[] arguments) throws Exception {
    var processor = new Processor(false);
    var root = processor.newDocumentBuilder().build(new File(arguments[0]));
    var compiler = processor.newXPathCompiler();
    compiler.setLanguageVersion("2.0");
    compiler.declareNamespace("p", "urn:p");
    for (var line : Files.readAllLines(Path.of(arguments[1]))) {
      try {
        System.out.println(compiler.evaluateSingle(line, root).getStringValue());
      } catch (SaxonApiException error) {
        System.out.println("ERROR");
      } catch (RuntimeException error) {
        System.out.println("CRASH");
      }
    }
  }
}
