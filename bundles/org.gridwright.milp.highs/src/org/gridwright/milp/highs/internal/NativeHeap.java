package org.gridwright.milp.highs.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;

/**
 * Hands freed memory back to the system. The GNU C library would keep it for the thread that freed
 * it, and each solve has a new thread.
 */
final class NativeHeap {
  private NativeHeap() {}

  static void trim() {
    if (!Platform.isLinux()) {
      return;
    }
    try {
      NativeLibrary.getProcess()
          .getFunction("malloc_trim")
          .invokeInt(new Object[] {new NativeLong(0)});
    } catch (UnsatisfiedLinkError e) {
      // Other C libraries lack the function.
    }
  }
}
