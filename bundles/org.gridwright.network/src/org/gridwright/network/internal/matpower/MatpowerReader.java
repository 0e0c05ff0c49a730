package org.gridwright.network.internal.matpower;

import java.io.IOException;
import java.nio.file.Path;
import org.gridwright.network.Network;
import org.gridwright.network.NetworkReader;
import org.gridwright.network.internal.reading.Text;

/** Reads MATPOWER's case files, in versions 1 and 2 of their format. */
public final class MatpowerReader implements NetworkReader {
  @Override
  public String format() {
    return "MATPOWER's cases (.m)";
  }

  /** A browser may have added ".txt" to the name. */
  @Override
  public boolean reads(Path file, byte[] content) {
    return Text.hasExtension(file, ".m")
        || !Text.hasExtension(file, ".json") && Text.of(content).contains("mpc.bus");
  }

  @Override
  public Network read(byte[] content) throws IOException {
    return new CaseTables(new CaseScript(Text.of(content))).network();
  }

  @Override
  public int rank() {
    return -1;
  }
}
