package org.gridwright.milp.highs.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/**
 * Points C's standard output nowhere while HiGHS runs. Version 1.12 prints a line of debugging
 * there whatever its options say, which would land among our results. Java's own output does not go
 * through it.
 */
final class Silence {
  private static Pointer nowhere;
  private static Pointer usual;
  private static int runs;

  private Silence() {}

  static synchronized void begin() {
    if (runs++ == 0 && !Platform.isWindows()) {
      if (nowhere == null) {
        nowhere =
            NativeLibrary.getProcess()
                .getFunction("fopen")
                .invokePointer(new Object[] {"/dev/null", "w"});
      }
      usual = stream().getPointer(0);
      stream().setPointer(0, nowhere == null ? usual : nowhere);
    }
  }

  static synchronized void end() {
    if (--runs == 0 && !Platform.isWindows()) {
      stream().setPointer(0, usual);
    }
  }

  private static Pointer stream() {
    return NativeLibrary.getProcess()
        .getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout");
  }
}
