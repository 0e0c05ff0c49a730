package org.gridwright.launcher.internal;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Shows UTF-8 on a console of Windows, whatever its code page, and without changing that. */
final class WindowsConsole extends OutputStream {
  private static final int STANDARD_OUTPUT = -11;
  private static final int STANDARD_ERROR = -12;

  /** CONSOLE_SCREEN_BUFFER_INFO as shorts, and where it has the edges of the window. */
  private static final int INFO_LENGTH = 11;

  private static final int LEFT = 5;
  private static final int RIGHT = 7;

  private final Pointer handle;
  private final ByteBuffer bytes = ByteBuffer.allocate(4096);
  private final CharBuffer letters = CharBuffer.allocate(bytes.capacity());
  private final CharsetDecoder decoder =
      StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

  private WindowsConsole(int stream) {
    handle = kernel("GetStdHandle").invokePointer(new Object[] {stream});
  }

  /** Takes over those of the standard streams that are not redirected. */
  static void connect() {
    WindowsConsole out = new WindowsConsole(STANDARD_OUTPUT);
    if (out.columns() > 0) {
      System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
      System.setProperty("sun.stdout.encoding", "UTF-8");
    }
    WindowsConsole err = new WindowsConsole(STANDARD_ERROR);
    if (err.columns() > 0) {
      System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
      System.setProperty("sun.stderr.encoding", "UTF-8");
      System.setProperty("gridwright.terminal.columns", String.valueOf(err.columns()));
    }
  }

  /** Returns 0 for a file or a pipe. */
  private int columns() {
    short[] info = new short[INFO_LENGTH];
    int found = kernel("GetConsoleScreenBufferInfo").invokeInt(new Object[] {handle, info});
    return found == 0 ? 0 : info[RIGHT] - info[LEFT] + 1;
  }

  @Override
  public void write(int b) throws IOException {
    if (!bytes.hasRemaining()) {
      flush();
    }
    bytes.put((byte) b);
  }

  /** The first bytes of a letter wait for the rest. */
  @Override
  public void flush() throws IOException {
    decoder.decode(bytes.flip(), letters.clear(), false);
    bytes.compact();
    if (letters.position() > 0) {
      Object[] text = {handle, letters.array(), letters.position(), new int[1], null};
      if (kernel("WriteConsoleW").invokeInt(text) == 0) {
        throw new IOException("The console is closed.");
      }
    }
  }

  private static Function kernel(String name) {
    return Function.getFunction("kernel32", name);
  }
}
