package org.gridwright.model.internal.xmi;

import java.util.ArrayList;
import java.util.List;
import org.gridwright.model.StudyFileException;
import org.xml.sax.SAXException;

/** Gathers the faults of one file, so that they can all be mended in one go. */
final class Faults {
  private static final int MOST = 20;

  /** Ends the parse; the reason is among the faults. */
  static final class Stop extends SAXException {
    private static final long serialVersionUID = 1;
  }

  private final String file;
  private final List<String> messages = new ArrayList<>();
  private int firstLine;

  Faults(String file) {
    this.file = file;
  }

  /** Notes a fault after which reading can go on. */
  void add(int line, String cause) throws Stop {
    if (messages.size() == MOST) {
      throw fatal(line, "There are more faults from here on.");
    }
    note(line, cause);
  }

  /** Notes a fault and returns the exception that ends the parse. */
  Stop fatal(int line, String cause) {
    note(line, cause);
    return new Stop();
  }

  void note(int line, String cause) {
    if (messages.isEmpty()) {
      firstLine = Math.max(line, 0);
    }
    messages.add(file + (line > 0 ? ":" + line : "") + ": " + cause);
  }

  void throwIfAny() throws StudyFileException {
    if (!messages.isEmpty()) {
      throw new StudyFileException(String.join("\n", messages), firstLine);
    }
  }
}
