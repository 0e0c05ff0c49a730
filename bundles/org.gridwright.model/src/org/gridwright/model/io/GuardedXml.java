package org.gridwright.model.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML from a stranger: nothing outside the stream is read, and no entity is expanded. */
public final class GuardedXml {
  private GuardedXml() {}

  /** Takes the document. It must refuse a DOCTYPE, in words that fit its format. */
  public abstract static class Handler extends DefaultHandler2 {
    /** Returns what ends the parse at a DOCTYPE, before any of it is read. */
    protected abstract SAXException doctypeFault();

    @Override
    public final void startDTD(String name, String publicId, String systemId) throws SAXException {
      throw doctypeFault();
    }
  }

  /** Runs the JDK's own parser over a stream. */
  public static void parse(InputStream in, Handler handler)
      throws IOException, SAXException, ParserConfigurationException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setNamespaceAware(true);
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    XMLReader parser = factory.newSAXParser().getXMLReader();
    // The handler stops at a DOCTYPE; this is a second lock.
    parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
    parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
    parser.setContentHandler(handler);
    parser.setErrorHandler(handler);
    parser.parse(source(in));
  }

  /** A byte-order mark outranks the declaration, which editors leave as it was when they recode. */
  private static InputSource source(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    in.mark(3);
    int start = in.read() << 8 | in.read();
    if (start == 0xEFBB && in.read() == 0xBF) {
      return new InputSource(new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder()));
    }
    in.reset();
    return start == 0xFEFF || start == 0xFFFE
        ? new InputSource(new InputStreamReader(in, StandardCharsets.UTF_16.newDecoder()))
        : new InputSource(in);
  }
}
