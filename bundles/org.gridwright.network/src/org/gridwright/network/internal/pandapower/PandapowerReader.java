package org.gridwright.network.internal.pandapower;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gridwright.network.Network;
import org.gridwright.network.NetworkReader;
import org.gridwright.network.internal.reading.Parts;
import org.gridwright.network.internal.reading.Text;

/** Reads what pandapower's {@code to_json} writes, from version 1.2 on. */
public final class PandapowerReader implements NetworkReader {
  /** Power electronics, which a feeder seldom has. */
  private static final List<String> NOT_READ =
      List.of("dcline", "svc", "ssc", "tcsc", "vsc", "b2b_vsc", "bi_vsc", "line_dc");

  @Override
  public String format() {
    return "pandapower's networks (.json)";
  }

  @Override
  public boolean reads(Path file, byte[] content) {
    return Text.hasExtension(file, ".json") || Text.of(content).stripLeading().startsWith("{");
  }

  @Override
  public Network read(byte[] content) throws IOException {
    Tables tables = new Tables(Text.of(content));
    Parts parts = new Parts();
    Buses buses = new Buses(tables, parts);
    new Branches(tables, buses, parts).read();
    new Injections(tables, buses, parts).read();
    for (String table : NOT_READ) {
      if (!tables.inService(table).isEmpty()) {
        parts.warn("The table " + table + " is not read, and counts in no figure.");
      }
    }
    return parts.network(tables.settings().text("name"));
  }

  @Override
  public int rank() {
    return -2;
  }
}
