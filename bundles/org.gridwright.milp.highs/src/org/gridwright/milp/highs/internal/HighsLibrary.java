package org.gridwright.milp.highs.internal;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The part of HiGHS's C API that we call. Each function's name lacks its prefix {@code Highs_}. */
interface HighsLibrary extends Library {
  /** A callback; its data are read by name through {@link #getCallbackDataOutItem}. */
  interface Listener extends Callback {
    void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer user);
  }

  /** Loads the library that this platform's OR-Tools jar carries. */
  static HighsLibrary load() throws IOException {
    String system = Platform.isWindows() ? "win32" : Platform.isMac() ? "darwin" : "linux";
    String file =
        Platform.isWindows()
            ? "highs.dll"
            : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
    String resource = "/ortools-" + system + "-" + Platform.ARCH + "/" + file;
    Path copy;
    try (InputStream in = HighsLibrary.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IOException("there is no build of it for " + system + " on " + Platform.ARCH);
      }
      copy = Platform.isWindows() ? NativeCopy.lasting(in, file) : NativeCopy.temporary(in, file);
    }
    try {
      FunctionMapper prefix = (library, method) -> "Highs_" + method.getName();
      return Native.load(
          copy.toString(), HighsLibrary.class, Map.of(OPTION_FUNCTION_MAPPER, prefix));
    } finally {
      // Nothing is left then, even if the process is killed.
      if (!Platform.isWindows()) {
        Files.delete(copy);
        Files.delete(copy.getParent());
      }
    }
  }

  String version();

  Pointer create();

  void destroy(Pointer highs);

  int setBoolOptionValue(Pointer highs, String option, int value);

  int setIntOptionValue(Pointer highs, String option, int value);

  int setDoubleOptionValue(Pointer highs, String option, double value);

  int setStringOptionValue(Pointer highs, String option, String value);

  int passMip(
      Pointer highs,
      int columns,
      int rows,
      int entries,
      int format,
      int sense,
      double offset,
      double[] cost,
      double[] lower,
      double[] upper,
      double[] rowLower,
      double[] rowUpper,
      int[] start,
      int[] index,
      double[] value,
      int[] integrality);

  int setSolution(
      Pointer highs, double[] values, double[] rowValues, double[] duals, double[] rowDuals);

  int setCallback(Pointer highs, Listener listener, Pointer user);

  int startCallback(Pointer highs, int type);

  Pointer getCallbackDataOutItem(Pointer out, String item);

  int run(Pointer highs);

  int getModelStatus(Pointer highs);

  int getIntInfoValue(Pointer highs, String info, int[] value);

  int getDoubleInfoValue(Pointer highs, String info, double[] value);

  int getSolution(
      Pointer highs, double[] values, double[] duals, double[] rowValues, double[] rowDuals);
}
