package org.gridwright.cli.internal.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gridwright.cli.internal.Main;
import org.gridwright.model.Extensions;
import org.gridwright.model.StudyFiles;
import org.gridwright.network.Network;
import org.gridwright.network.NetworkReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportNetworkCommandTest {
  /** 900 kW through 0.1 per unit leave 0.9, and lose 100 kW. */
  private static final String CASE =
      """
      mpc.baseMVA = 1;
      mpc.bus = [1 3 0 0 0 0 1 1 0 10; 2 1 0 0 0 0 1 1 0 10; 3 1 0.9 0 0 0 1 1 0 10];
      mpc.gen = [1 0 0 1 -1 1 1 1];
      mpc.branch = [1 2 0.05 0 0 0 0 0 0 0 1; 2 3 0.05 0 0 0 0 0 0 0 1; 3 1 1 0 0 0 0 0 0 0 0];
      """;

  private record Run(int code, String out, String err) {}

  @TempDir Path folder;

  private Run describe(String name, String content) throws IOException {
    return describe(Files.writeString(folder.resolve(name), content));
  }

  private static Run describe(Path file) {
    return run(file, "--describe");
  }

  private static Run run(Path file, String... options) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.concat(Stream.of("import-network", file.toString()), Stream.of(options))
            .toArray(String[]::new);
    int code = Main.run(arguments, new PrintWriter(out), new PrintWriter(err));
    return new Run(code, out.toString().replaceAll("[\\s\"]", ""), err.toString());
  }

  private static void assertRefused(Run run, String words) {
    assertEquals(new Run(2, "", run.err()), run);
    assertTrue(run.err().contains(words), run.err());
  }

  @Test
  void aRadialNetworkGetsItsPowerFlow() throws IOException {
    String json = "{radial:true,buses:3,loadKw:900,loadKvar:0,lossesKw:100,minVoltage:0.9}";
    assertEquals(new Run(0, json, ""), describe("lane.M", CASE));
    assertEquals(new Run(0, json, ""), describe("lane.m.txt", CASE));
  }

  @Test
  void aRingGetsItsBranchesNamedInstead() throws IOException {
    Run run = describe("ring.m", CASE + "mpc.branch(3, 11) = 1;");
    assertEquals(new Run(0, "{radial:false,buses:3,loadKw:900,loadKvar:0}", run.err()), run);
    assertTrue(run.err().contains("branch 1 (1–2), branch 2 (2–3), branch 3 (3–1)."), run.err());
  }

  @Test
  void aRingStaysOutOfAStudyUntilItIsOpened() throws IOException {
    Path ring = Files.writeString(folder.resolve("ring.m"), CASE + "mpc.branch(3, 11) = 1;");
    Path village = Path.of(System.getProperty("gridwright.root"), "examples/village.gridwright");
    String study = Files.copy(village, folder.resolve("own.gridwright")).toString();
    assertRefused(run(ring, "--into", study), "--open BRANCH");
    assertRefused(run(ring, "--into", study, "--open", "1-3", "--aggregator", "A"), "--profile ID");
    assertRefused(run(ring, "--into", study, "--describe"), "either");
    assertRefused(run(ring, "--describe", "--profile", "household"), "--profile needs --into");
    assertEquals(-1, Files.mismatch(village, Path.of(study)));
    assertTrue(run(ring, "--describe", "--open", "branch 3").out().contains("lossesKw:100,"));

    Run run =
        run(ring, "--into", study, "--open", "1-3", "--aggregator", "A", "--profile", "household");
    assertTrue(run.out().contains("lossesof100kWandalowestvoltageof0.9pu,asthefilehas"), run.out());
    assertEquals(3, StudyFiles.load(Path.of(study)).getDso().getBuses().size());
  }

  @Test
  void aStateWithNoPowerFlowSaysSo() throws IOException {
    Run run = describe("heavy.m", CASE.replace("0.9", "900"));
    assertEquals("{radial:true,buses:3,loadKw:900000,loadKvar:0}", run.out());
    assertTrue(run.err().contains("does not converge"), run.err());
  }

  @Test
  void badFilesAreNamedWithTheCause() throws IOException {
    assertRefused(describe("run.m", CASE + "runpf(mpc)"), "run.m: Line 5, \"runpf(mpc)\"");
    assertRefused(describe("dead.m", CASE + "mpc.bus(1, 2) = 1;"), "Nothing feeds");
    assertRefused(describe("empty.json", ""), "is empty");
    assertRefused(describe("a.raw", "0, 100"), "MATPOWER's cases (.m); pandapower's networks");
    assertRefused(describe(folder.resolve("absent.m")), "absent.m: No such file");
    try (RandomAccessFile large = new RandomAccessFile(folder.resolve("large.m").toFile(), "rw")) {
      large.setLength((64 << 20) + 1);
    }
    assertRefused(describe(folder.resolve("large.m")), "64 MB at most");
  }

  /** Knows files that start with "{bus", which our own reader of JSON would take too. */
  private static final class OneBus implements NetworkReader {
    @Override
    public String format() {
      return "One bus";
    }

    @Override
    public boolean reads(Path file, byte[] content) {
      return content[1] == 'b';
    }

    @Override
    public Network read(byte[] content) {
      return new Network(
          "",
          List.of(new Network.Bus("a", "a", 10, Double.NaN, Double.NaN, false)),
          List.of(),
          List.of(new Network.Source("grid", content[4] - '0', 1.02)),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of());
    }
  }

  @Test
  void aPluginAddsAFormatAndIsBlamedForItsFaults() throws IOException {
    Extensions.Registration plugin = Extensions.add(NetworkReader.class, new OneBus());
    try (plugin) {
      assertTrue(describe("own.json", "{bus0").out().endsWith("minVoltage:1.02}"));
      assertRefused(describe("own.json", "{bus7"), "failed: java.lang.IndexOutOfBoundsException");
    }
  }
}
