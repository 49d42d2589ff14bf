package scans;

import javax.jws.WebService;
import javax.jws.soap.SOAPBinding;
import javax.xml.ws.Endpoint;
import javax.xml.ws.WebFault;
import javax.xml.ws.soap.Addressing;
import javax.xml.ws.soap.MTOM;

@WebService
// Debian's build lacks the classes that generate wrappers.
@SOAPBinding(parameterStyle = SOAPBinding.ParameterStyle.BARE)
@MTOM
@Addressing(required = true)
public class Scans {
    public static class Sheet {
    public byte[] scan;
  }

  public static class Detail {
    public int pages;
  }

  @WebFault(name = "Blank")
  public static class Blank extends Exception {
    public Blank() {
      super("There is no scan.");
    }

    public Detail getFaultInfo() {
      return new Detail();
    }
  }

    public Sheet reverse(Sheet sheet) throws Blank {
    byte[] scan = sheet.scan;
    if (scan == null) throw new Blank();
    sheet.scan = new byte[scan.length];
    for (int index = 0; index < scan.length; index++) sheet.scan[index] = scan[scan.length - 1 - index];
    return sheet;
  }

  public static void main(String[] args) {
    Endpoint.publish(args[0], new Scans());
  }
}
