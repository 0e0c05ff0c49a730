package org.gridwright.network;

import static org.gridwright.network.Samples.CASE;
import static org.gridwright.network.Samples.assertHas;
import static org.gridwright.network.Samples.assertRefused;
import static org.gridwright.network.Samples.flow;
import static org.gridwright.network.Samples.matpower;
import static org.gridwright.network.Samples.warnings;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.gridwright.network.internal.matpower.MatpowerReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatpowerTest {
  @Test
  void aCaseBecomesKilowattsAndOhms() throws Exception {
    Network network = matpower(CASE + "mpc.bus_name = {'Station'; 'Miller''s 50% lane'; ''};");
    assertEquals("lane", network.name());
    assertEquals("Miller's 50% lane", network.buses().get(1).name());
    assertEquals(new Network.Bus("7", "bus 7", 10, 0.95, 1.05, false), network.buses().get(2));
    assertEquals(List.of(new Network.Load("load at bus 7", 2, 900, 0)), network.loads());
    assertEquals(List.of(new Network.Source("generator 1", 0, 1)), network.sources());
    assertEquals(2, network.branches().size());
    assertEquals(4, network.branches().get(0).resistanceOhm(), 1e-12);
    assertEquals(2000, network.branches().get(0).ratingKva());
    assertEquals(Double.NaN, network.branches().get(1).ratingKva());
    assertEquals(100, flow(network).lossesKw(), 1e-4);
    assertEquals(0.9, flow(network).minVoltage(), 1e-7);
    assertEquals("", warnings(network));
  }

  @Test
  void conversionsAtTheEndAreEvaluated() throws Exception {
    Network network =
        matpower(
            CASE.replace("7 1 0.9", "7 1 900").replace("0.04", "4").replace("0.06", "6")
                + """
                [~, ~, ~, ~, BUS_I, BUS_TYPE, P, Q, GS, BS, AREA, VM, ... the rest
                    VA, KV] = idx_bus;
                [F T R X] = idx_brch;
                ohms = (mpc.bus(1, KV) * 1e3)^2 / (mpc.baseMVA * 1e6);
                mpc.branch(:, [R X]) = mpc.branch(:, [R X]) / ohms;
                mpc.bus(:, [P, Q]) = mpc.bus(:, [P, Q]) / 1e3;
                """);
    assertEquals(0.9, flow(network).minVoltage(), 1e-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x = 1 + 2 * 3 - 8 / 4 / 2                              | 6
          x = -2^2 + 2^-1 + 2^3^2                                | 60.5
          x = .5 + 1. + 1d1 + 2E-1                               | 11.7
          x = sin(acos(0.8)) * sqrt(100)                         | 6
          v = [1 -2 + 5, 4 - 1 (7)]; x = size(v, 2) * v(1, 2)    | 12
          v = [1 2; 3 4]'; x = v(1, end)                         | 3
          v = 1./[2 4] .* [1; 3]; x = v(2, 2)                    | 0.75
          v = 0:0.1:0.3; x = size(v, 2)                          | 4
          v = ones(2, 2); v(end + 1, :) = [5; 6]; x = v(3, 2)    | 6
          v = [1; 2; 3]; v(2, :) = []; x = v(2, 1)               | 3
          define_constants; x = ANGMIN + 100 * MU_PMAX           | 2212
          [a b c d e f g h i j k x] = idx_brch                   | 14
          x = 1; if 0, for k = 1:2, x(end) = f(k); end, end      | 1
          if 0, x = 1; else x = 2; end                           | 2
          if 1, x = 1; else x = 2; end                           | 1
          """)
  void arithmeticIsMatlabs(String statements, double megawatts) throws IOException {
    Network network = matpower(CASE + statements + "\nmpc.bus(3, 3) = x;");
    assertEquals(1000 * megawatts, network.loads().get(0).kw(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%{\nmpc.bus(3, 3) = 5;\n%}",
        "# mpc.bus(3, 3) = 5;",
        "return;\nmpc.bus(3, 3) = 5;",
        "end\nfunction other()\nmpc.bus(3, 3) = 5;"
      })
  void whatMatlabWouldNotRunIsPassedOver(String rest) throws IOException {
    assertEquals(matpower(CASE), matpower(CASE + rest));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "system('touch x');",
        "!touch x",
        "mpc = scale_load(2, mpc);",
        "for k = 1:3",
        "x = eval('1');",
        "x = y;",
        "x = mpc.bus * mpc.bus;",
        "x = mpc.bus(4, 1);",
        "mpc.bus(mpc.bus(:, 2) == 1, 3) = 0;",
        "mpc.bus(:, 3) = [1 2];",
        "x = 2i;",
        "x = 'open",
        "x = [1 2",
        "if 1"
      })
  void whatIsNotUnderstoodStopsAtItsLine(String statement) {
    assertRefused(() -> matpower(CASE + statement + "\n"), "Line 17, \"" + statement + "\": ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7 1 0.9 0    | 7 1 0.9      | Line 7
          7 1 0.9      | 7 1 0,9      | This row has 14 numbers, and the first has 13
          7 1 0.9      | 7 1 NaN      | In row 3 of mpc.bus, PD (column 3) must be a number
          7 1 0.9      | 2 1 0.9      | a number that no other bus has
          7 2 0.06     | 8 2 0.06     | must be a bus of mpc.bus, but is 8
          baseMVA = 1  | baseMVA = 0  | mpc.baseMVA must be one number above 0
          mpc.branch   | mpc.lines    | it has no table mpc.branch
          """)
  void faultsInTablesAreNamed(String from, String to, String message) {
    assertRefused(() -> matpower(CASE.replace(from, to)), message);
  }

  @Test
  void whatIsPastALimitIsRefused() {
    assertRefused(() -> matpower(CASE + "x = " + "([".repeat(100_000)), "nested 32 deep");
    for (String large : List.of("1:1e18", "zeros(1e5, 1e5)", "(1:1e5) + (1:1e5)'")) {
      assertRefused(() -> matpower(CASE + "x = " + large), "50 million numbers");
    }
    assertRefused(() -> matpower(CASE + "mpc.bus(2e9, 1) = 1"), "50 million numbers");
    assertRefused(() -> matpower(CASE + "mpc.bus(200001, 1) = 1"), "may have 200000 at most");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void editorsEncodingsAndLineEndsChangeNothing(String encoding) throws IOException {
    String text = CASE + "mpc.bus_name = {'Süd'; 'b'; 'c'};";
    String mark = encoding.equals("UTF-8") ? "\uFEFF" : "";
    for (String end : List.of("\r\n", "\r")) {
      byte[] saved = (mark + text.replace("\n", end)).getBytes(Charset.forName(encoding));
      assertEquals(matpower(text), new MatpowerReader().read(saved));
    }
  }

  @Test
  void theFirstVersionAndOtherNamesAreRead() throws IOException {
    assertEquals(matpower(CASE), matpower(CASE.replace("mpc", "grid")));
    assertEquals(
        matpower(CASE),
        matpower(CASE.replace("mpc.", "").replace("mpc =", "[baseMVA, bus, gen, branch] =")));
  }

  /** A ratio of 1.25 turns 1.25 into 1 at the head. Seen from its other end, it turns 0.9 up. */
  @Test
  void aRatioCountsFromEitherEnd() throws Exception {
    Network down = matpower(CASE + "mpc.gen(1, 6) = 1.25; mpc.branch(1, 9) = 1.25;");
    assertEquals(0.9, flow(down).minVoltage(), 1e-7);
    Network up = matpower(CASE + "mpc.branch(2, 9) = 1.25;");
    assertEquals(1.125, flow(up).voltages()[2], 1e-7);
    assertEquals(100, flow(up).lossesKw(), 1e-4);
    assertHas(warnings(up), "off-nominal ratios", "branch 2 (7–2)");
  }

  /** With no load, j0.1 and a capacitor of 1 per unit divide the voltage as 1 / (1 - 0.1). */
  @ParameterizedTest
  @CsvSource({"'mpc.bus(2, 6) = 1;', no shunts", "'mpc.branch(1, 5) = 2;', line charging"})
  void capacitanceRaisesTheVoltageAndIsWarnedOf(String change, String warning) throws Exception {
    Network network = matpower(CASE + "mpc.bus(3, 3) = 0; mpc.branch(1, 3:4) = [0 0.1];" + change);
    assertEquals(1 / 0.9, flow(network).voltages()[1], 1e-7);
    assertHas(warnings(network), warning);
  }

  /** The generator holds bus 2 at 1, so the last 0.1 per unit drop as if the source were there. */
  @Test
  void aGeneratorHoldsItsVoltageOnlyAtAPvBus() throws Exception {
    String text =
        CASE + "mpc.branch(1:2, 3:4) = [0 0.2; 0.1 0]; mpc.gen(2, :) = [2 0.5 0 9 -9 1 1 1 0.8 0];";
    Network held = matpower(text + "mpc.bus(2, 2) = 2;");
    assertEquals(0.9, flow(held).minVoltage(), 1e-7);
    assertEquals(
        List.of(new Network.Generator("generator 2", 1, "", 500, 0, 800, 1)), held.generators());
    assertHas(warnings(held), "hold no voltage: generator 2");
    assertEquals(Double.NaN, matpower(text).generators().get(0).heldVoltage());
  }

  @Test
  void anIsolatedBusIsLeftOutWithItsBranches() throws IOException {
    Network network = matpower(CASE + "mpc.bus(3, 2) = 4;");
    assertEquals(2, network.buses().size());
    assertEquals(1, network.branches().size());
    assertEquals(List.of(), network.loads());
  }
}
