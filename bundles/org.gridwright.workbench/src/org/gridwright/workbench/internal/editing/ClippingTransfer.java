package org.gridwright.workbench.internal.editing;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.TransferData;
import org.gridwright.presentation.editing.Clipping;

/** Carries a clipping through the system's clipboard, so that it reaches other windows too. */
final class ClippingTransfer extends ByteArrayTransfer {
  static final ClippingTransfer INSTANCE = new ClippingTransfer();

  private static final String NAME = "application/x-gridwright-clipping";
  private static final int ID = registerType(NAME);

  @Override
  protected int[] getTypeIds() {
    return new int[] {ID};
  }

  @Override
  protected String[] getTypeNames() {
    return new String[] {NAME};
  }

  @Override
  protected void javaToNative(Object object, TransferData data) {
    Clipping clipping = (Clipping) object;
    String text = String.join(" ", clipping.paths()) + "\n" + clipping.study();
    super.javaToNative(text.getBytes(StandardCharsets.UTF_8), data);
  }

  @Override
  protected Object nativeToJava(TransferData data) {
    if (!(super.nativeToJava(data) instanceof byte[] bytes)) {
      return null;
    }
    String[] parts = new String(bytes, StandardCharsets.UTF_8).split("\n", 2);
    return parts.length < 2 ? null : new Clipping(parts[1], List.of(parts[0].split(" ")));
  }
}
