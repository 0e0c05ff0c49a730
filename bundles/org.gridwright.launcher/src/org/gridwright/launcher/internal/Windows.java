package org.gridwright.launcher.internal;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.ptr.IntByReference;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.List;

/** Goes round Java where it squeezes text through one of Windows's code pages. */
final class Windows {
  private static final int ERROR_ICON = 0x10;

  private Windows() {}

  /** Connects the console, and returns the arguments that follow the main class, as typed. */
  static String[] adopt(Class<?> main, String[] given) {
    try {
      WindowsConsole.connect();
      List<String> words = commandLine();
      List<String> typed = words.subList(words.indexOf(main.getName()) + 1, words.size());
      String[] mended = given.clone();
      // The two folders come first. Java has expanded any wildcards in the rest.
      mended[0] = typed.get(0);
      mended[1] = typed.get(1);
      CharsetEncoder codePage = Charset.forName(System.getProperty("native.encoding")).newEncoder();
      boolean intact = typed.stream().skip(2).allMatch(codePage::canEncode);
      return intact ? mended : typed.toArray(String[]::new);
    } catch (LinkageError e) {
      // A site may forbid libraries in users' folders. Names within the code page still work.
      return given;
    }
  }

  /** Shows a failure in a message box. */
  static void alert(String message) {
    try {
      Object[] box = {null, new WString(message), new WString("Gridwright"), ERROR_ICON};
      Function.getFunction("user32", "MessageBoxW").invokeInt(box);
    } catch (LinkageError e) {
      // Only standard error is left, and it has the message.
    }
  }

  private static List<String> commandLine() {
    Pointer line = Function.getFunction("kernel32", "GetCommandLineW").invokePointer(new Object[0]);
    IntByReference count = new IntByReference();
    Pointer words =
        Function.getFunction("shell32", "CommandLineToArgvW")
            .invokePointer(new Object[] {line, count});
    return List.of(words.getWideStringArray(0, count.getValue()));
  }
}
