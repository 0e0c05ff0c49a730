package org.gridwright.launcher.internal;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** What the command line and the window both do first. */
final class Startup {
  /** The product's folder, or a link to it. */
  static final String HOME = "gridwright.home";

  static final boolean ON_WINDOWS = File.separatorChar == '\\';

  /** A start that cannot work, for a reason that the user can remove. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
      super(message);
    }
  }

  private Startup() {}

  /** Sets the process up, and returns its arguments as typed. The first is the product's folder. */
  static String[] begin(Class<?> main, String[] given) {
    // Java 2D asks once, as early as the first Color. With a display it would take macOS's main
    // thread from SWT.
    System.setProperty("java.awt.headless", "true");
    String[] arguments = ON_WINDOWS ? Windows.adopt(main, given) : given;
    try {
      System.setProperty(HOME, Path.of(arguments[0]).normalize().toString());
      Path.of(arguments[1]);
    } catch (InvalidPathException e) {
      throw new Refusal(
          "Java cannot spell %s in this system's encoding, %s. Use a folder with a plain name."
              .formatted(e.getInput(), System.getProperty("native.encoding")));
    }
    refuse('#', arguments);
    return arguments;
  }

  /** Eclipse keeps paths as URLs without escaping them, so some signs change their meaning. */
  static void refuse(char sign, String[] arguments) {
    for (String folder : List.of(arguments[0], arguments[1])) {
      if (folder.indexOf(sign) >= 0) {
        throw new Refusal(
            "Eclipse cannot run from a path with a %s in it. Use a folder with a plain name, not %s"
                .formatted(sign, Path.of(folder).normalize()));
      }
    }
  }

  /** Returns what to tell the user of a start that failed. */
  static String explain(Throwable failure, String cache) {
    return failure instanceof Refusal
        ? failure.getMessage()
        : "Cannot start: %s%nIf this lasts, delete %s or unpack Gridwright again."
            .formatted(failure, cache);
  }
}
