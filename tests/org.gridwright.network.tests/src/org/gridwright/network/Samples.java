package org.gridwright.network;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwright.network.internal.matpower.MatpowerReader;
import org.gridwright.network.internal.pandapower.PandapowerReader;
import org.gridwright.network.radial.NoPowerFlowException;
import org.gridwright.network.radial.PowerFlow;
import org.gridwright.network.radial.Topology;
import org.gridwright.network.radial.Warnings;
import org.junit.jupiter.api.function.Executable;

/** Networks to check on paper: 900 kW through 10 Ω at 10 kV leave 0.9 per unit, and lose 100 kW. */
final class Samples {
  /** Its last line is 16. */
  static final String CASE =
      """
      function mpc = lane
      mpc.version = '2';
      mpc.baseMVA = 1;
      mpc.bus = [ % in MW
        1 3 0   0 0 0 1 1 0 10 1 1.1 0.9;
        2 1 0   0 0 0 1 1 0 10 1 1.1 0.9;
        7 1 0.9 0 0 0 1 1 0 10 1 1.05 0.95;
      ];
      mpc.gen = [
        1 0 0 10 -10 1 1 1 10 0;
      ];
      mpc.branch = [
        1 2 0.04 0 0 2 0 0 0 0 1;
        7 2 0.06 0 0 0 0 0 0 0 1;
        1 7 0.01 0 0 0 0 0 0 0 0;
      ];
      """;

  static final String BUSES = table("bus", "vn_kv,in_service", "0:10,true", "1:10,true");
  static final String GRID = table("ext_grid", "bus,vm_pu", "0:0,1");
  static final String LOAD = table("load", "name,bus,p_mw,q_mvar,scaling", "0:'Mill',1,1.8,0,0.5");
  static final String LINE_COLUMNS =
      "from_bus,to_bus,length_km,r_ohm_per_km,x_ohm_per_km,c_nf_per_km,max_i_ka,df,parallel,in_service";
  static final String LINE = table("line", LINE_COLUMNS, "4:0,1,5,4,0,0,0.1,0.5,2,true");

  private Samples() {}

  /** Takes rows as "index:cells", with single quotes, and writes them as version 2 and 3 do. */
  static String table(String name, String columns, String... rows) {
    List<String> index = new ArrayList<>();
    List<String> data = new ArrayList<>();
    for (String row : rows) {
      index.add(row.split(":", 2)[0]);
      data.add("[" + row.split(":", 2)[1] + "]");
    }
    String names = Stream.of(columns.split(",")).collect(Collectors.joining("','", "['", "']"));
    String frame = "{'columns':%s,'index':%s,'data':%s}".formatted(names, index, data);
    return "\"%s\":{\"_class\":\"DataFrame\",\"orient\":\"split\",\"_object\":%s}"
        .formatted(name, quoted(frame.replace('\'', '"')));
  }

  static String quoted(String json) {
    return '"' + json.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  static String net(String... tables) {
    return "{\"_class\":\"pandapowerNet\",\"_object\":{" + String.join(",", tables) + "}}";
  }

  static Network matpower(String text) throws IOException {
    return new MatpowerReader().read(text.getBytes(StandardCharsets.UTF_8));
  }

  static Network pandapower(String text) throws IOException {
    return new PandapowerReader().read(text.getBytes(StandardCharsets.UTF_8));
  }

  static PowerFlow flow(Network network) throws NoPowerFlowException {
    return PowerFlow.of(new Topology(network));
  }

  static String warnings(Network network) {
    Topology topology = new Topology(network);
    return Stream.concat(Warnings.of(topology).stream(), Warnings.ofRings(topology).stream())
        .collect(Collectors.joining("\n"));
  }

  static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "No '" + part + "' in: " + text);
    }
  }

  static void assertRefused(Executable reading, String... parts) {
    assertHas(assertThrows(IOException.class, reading).getMessage(), parts);
  }
}
