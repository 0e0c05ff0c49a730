package org.gridwright.network;

import static org.gridwright.network.Samples.CASE;
import static org.gridwright.network.Samples.assertHas;
import static org.gridwright.network.Samples.flow;
import static org.gridwright.network.Samples.matpower;
import static org.gridwright.network.Samples.warnings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import org.gridwright.network.radial.NoPowerFlowException;
import org.gridwright.network.radial.Topology;
import org.junit.jupiter.api.Test;

class TopologyTest {
  private static final String SECOND_SOURCE =
      "mpc.bus(4, :) = [9 3 0 0 0 0 1 1 0 10 1 1 1]; mpc.gen(2, :) = [9 0 0 1 -1 1.1 1 1 1 0];";

  @Test
  void aRingIsNamedWithoutTheBranchThatLeadsToIt() throws IOException {
    Network network =
        matpower(
            CASE
                + SECOND_SOURCE
                + "mpc.bus(1, 2) = 1; mpc.branch(3, 11) = 1;"
                + "mpc.branch(4, :) = [9 1 0.1 0 0 0 0 0 0 0 1];");
    assertEquals(1, new Topology(network).rings());
    assertHas(warnings(network), "this ring: branch 3 (1–7), branch 2 (7–2), branch 1 (1–2).");
  }

  @Test
  void aPathBetweenTwoSourcesIsARing() throws IOException {
    Topology topology =
        new Topology(matpower(CASE + SECOND_SOURCE + "mpc.branch(3, [1 11]) = [9 1];"));
    assertEquals(
        List.of("branch 3 (9–7)", "branch 2 (7–2)", "branch 1 (1–2)"),
        topology.ring(0).stream().map(Branch::name).toList());
  }

  /** From 1.1, a current of 1 leaves 1 after 0.1, and delivers 1 MW. */
  @Test
  void sourcesApartEachFeedTheirOwnTree() throws Exception {
    Network network =
        matpower(CASE + SECOND_SOURCE + "mpc.bus(3, 3) = 1; mpc.branch(2, 1:3) = [7 9 0.1];");
    assertEquals(1, flow(network).voltages()[2], 1e-7);
    assertEquals(100, flow(network).lossesKw(), 1e-4);
  }

  /** 0.05 beside 0.2 is 0.04. The first takes 4/5 of the power, so it is full at 2.5 MVA. */
  @Test
  void branchesSideBySideAreOne() throws Exception {
    String text = CASE + "mpc.branch(1, 3) = 0.05; mpc.branch(3, :) = [2 1 0.2 0 0 2 0 0 0 0 1];";
    Network network = matpower(text);
    assertEquals(0.9, flow(network).minVoltage(), 1e-7);
    assertEquals(2500, new Topology(network).feeding(1).ratingKva(), 1e-9);
    assertHas(warnings(network), "count as one: branch 1 (1–2) beside branch 3 (2–1).");
    assertFalse(new Topology(matpower(text + "mpc.branch(1, 9) = 1.05;")).isRadial());
  }

  @Test
  void whatNoSourceReachesCountsForNothing() throws Exception {
    Network network = matpower(CASE + "mpc.branch(1, 11) = 0;");
    Topology topology = new Topology(network);
    assertEquals(List.of(0), topology.energised());
    assertEquals(List.of(), topology.energised(network.loads()));
    assertEquals(1, flow(network).minVoltage());
    assertHas(warnings(network), "left out: bus 2, bus 7.");
  }

  @Test
  void kilowattsTakenForMegawattsHaveNoPowerFlow() throws IOException {
    Network network = matpower(CASE + "mpc.bus(3, 3) = 900;");
    assertHas(assertThrows(NoPowerFlowException.class, () -> flow(network)).getMessage(), "kW");
  }
}
