package org.gridwright.model.internal.xmi;

import java.io.CharConversionException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.CharacterCodingException;
import javax.xml.parsers.ParserConfigurationException;
import org.gridwright.model.Limits;
import org.gridwright.model.StudyFileException;
import org.gridwright.model.io.FileErrors;
import org.gridwright.model.io.GuardedXml;
import org.gridwright.model.study.Study;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * Runs the JDK's XML parser over a study file and explains its failures.
 *
 * <p>EMF's own loader is not used, because it follows references to other files, lets a repeated
 * element replace the first, takes "5d" for a number, and drops comments and dangling references.
 */
public final class StudyReader {
  private static final String TOO_LARGE =
      "The file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB.";
  private static final String BAD_ENCODING =
      "The text is not in the encoding that the first line declares (UTF-8, if it declares none)."
          + " Save the file as UTF-8.";

  private StudyReader() {}

  /** Refuses a file that is past the limit. */
  public static void checkSize(long bytes, String name) throws StudyFileException {
    if (bytes > Limits.FILE_BYTES) {
      throw new StudyFileException(name + ": " + TOO_LARGE, 0);
    }
  }

  /** Reads a study, or throws with every fault that was found. */
  public static Study read(InputStream in, String name) throws StudyFileException {
    Faults faults = new Faults(name);
    StudyHandler handler = new StudyHandler(faults);
    Meter meter = new Meter(in);
    try {
      GuardedXml.parse(meter, handler);

    } catch (Faults.Stop e) {
      faults.throwIfAny();
    } catch (SAXParseException e) {
      faults.note(Math.max(e.getLineNumber(), 1), explain(e, meter));
    } catch (UnsupportedEncodingException e) {
      faults.note(1, "The encoding " + e.getMessage() + " is unknown. Save the file as UTF-8.");
    } catch (CharConversionException | CharacterCodingException e) {
      faults.note(handler.line(), BAD_ENCODING);
    } catch (IOException e) {
      faults.note(0, FileErrors.reason(e));
    } catch (SAXException | ParserConfigurationException e) {
      faults.note(handler.line(), "This is not well-formed XML: " + e.getMessage());
    }
    faults.throwIfAny();
    return handler.study();
  }

  private static String explain(SAXParseException e, Meter meter) {
    String message = String.valueOf(e.getMessage());
    if (e.getException() instanceof CharConversionException && !meter.ended) {
      return BAD_ENCODING;
    } else if (meter.ended && meter.tail.isEmpty()) {
      return "The file is empty.";
    } else if (message.contains("in prolog")) {
      return "This is not a study file: it does not start as XML does.";
    } else if (meter.ended && !meter.endsAsStudy()) {
      return "The file is cut short: it ends before </gw:Study>. Restore it from a copy.";
    } else if (message.contains("[xX][mM][lL]")) {
      return "Nothing may stand before <?xml ...?>, not even an empty line.";
    } else if (message.contains("entity") || message.contains("'<' character")) {
      return "This is not well-formed XML: " + message + " In a name, write &amp; and &lt;.";
    }
    return "This is not well-formed XML: " + message;
  }

  /** Holds a stream of unknown length to the limit, and notes how it ended. */
  private static final class Meter extends FilterInputStream {
    private static final String END = "Study>";

    private long bytes;
    private boolean ended;

    /** The last visible ASCII characters, which are the same in any usual encoding. */
    private String tail = "";

    Meter(InputStream in) {
      super(in);
    }

    boolean endsAsStudy() {
      return tail.equals(END);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      ended |= count < 0;
      StringBuilder last = new StringBuilder();
      for (int i = offset + count - 1; i >= offset && last.length() < END.length(); i--) {
        last.insert(0, buffer[i] > ' ' ? String.valueOf((char) buffer[i]) : "");
      }
      tail = (tail + last).substring(Math.max(0, tail.length() + last.length() - END.length()));
      bytes += Math.max(count, 0);
      if (bytes > Limits.FILE_BYTES) {
        throw new IOException(TOO_LARGE);
      }
      return count;
    }

    /** The stream of a file fails here if the file is a pipe. */
    @Override
    public int available() {
      return 0;
    }
  }
}
