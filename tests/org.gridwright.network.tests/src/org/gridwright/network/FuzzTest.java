package org.gridwright.network;

import static org.gridwright.network.Samples.table;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gridwright.network.radial.NoPowerFlowException;
import org.gridwright.network.radial.PowerFlow;
import org.gridwright.network.radial.Switching;
import org.gridwright.network.radial.Topology;
import org.gridwright.network.radial.Warnings;
import org.junit.jupiter.api.Test;

/** A damaged file ends in a network with finite figures, or in a sentence. */
class FuzzTest {
  private static final int RUNS = Integer.getInteger("gridwright.fuzzRuns", 2000);
  private static final Pattern WORD = Pattern.compile("[\\w.]+|\\S");
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])[\\d.]+");
  private static final String[] NUMBERS =
      "0 1 2 3 -1 0.5 1e-300 1e-9 1e12 1e308 1e999 NaN".split(" ");
  private static final String[] WORDS =
      "[ ] { } ( ) , ; : ' \" \\ % %{ ... = - ^ .* \n \0 end if else null true [] {} é".split(" ");

  private interface Reading {
    Network of(String text) throws IOException;
  }

  @Test
  void matpower() {
    fuzz(
        Samples.CASE
            + """
            [PQ, PV, REF, NONE, BUS_I, BUS_TYPE, PD, QD] = idx_bus;
            mpc.bus_name = {'a'; 'b'; 'c'};
            mpc.gen(end + 1, :) = [2 0.1 0 1 -1 0.97 1 1 1 0];
            if 1, mpc.bus(2, 2) = PV; else mpc.bus(1, :) = []; end
            mpc.branch(1:2, 4) = ones(1, size(mpc.gen, 1))' .* sqrt(0.01);
            mpc.bus(:, [PD QD]) = mpc.bus(:, [PD, QD]) / 2^1;
            """,
        Samples::matpower);
  }

  @Test
  void pandapower() {
    fuzz(
        Samples.net(
            table("bus", "vn_kv", "0:10", "1:10", "2:0.4", "3:10", "4:3", "5:1"),
            Samples.GRID,
            Samples.LOAD,
            Samples.LINE,
            table("switch", "bus,element,et,closed,z_ohm", "0:1,3,'b',1,0", "1:0,4,'l',1,0"),
            table(
                "trafo",
                "hv_bus,lv_bus,sn_mva,vn_hv_kv,vn_lv_kv,vk_percent,vkr_percent,pfe_kw,i0_percent,"
                    + "tap_side,tap_pos,tap_neutral,tap_step_percent",
                "0:3,2,1,10,0.4,4,1,1,0.3,'hv',1,0,2.5"),
            table(
                "trafo3w",
                "hv_bus,mv_bus,lv_bus,sn_hv_mva,sn_mv_mva,sn_lv_mva,vn_hv_kv,vn_mv_kv,vn_lv_kv,"
                    + "vk_hv_percent,vk_mv_percent,vk_lv_percent,"
                    + "vkr_hv_percent,vkr_mv_percent,vkr_lv_percent",
                "0:0,4,5,2,1,1,10,3,1,8,6,9,1,1,1"),
            table("gen", "bus,p_mw,vm_pu", "0:4,0.1,1"),
            table("shunt", "bus,q_mvar,vn_kv", "0:2,-0.1,0.4"),
            table("controller", "object", "0:{'element':'trafo','element_index':0,'vm_set_pu':1}")),
        Samples::pandapower);
  }

  private static void fuzz(String sample, Reading reading) {
    int solved = 0;
    int refused = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      String text = damage(sample, new Random(seed));
      try {
        solved += solves(reading.of(text)) ? 1 : 0;
      } catch (IOException e) {
        refused++;
        assertTrue(e.getMessage().matches("(?s)\\w.{10,400}[.?]"), e.getMessage());
        assertFalse(e.getMessage().matches("(?s).*(Exception|java\\.|gson).*"), e.getMessage());
      } catch (RuntimeException e) {
        throw new AssertionError("Seed " + seed + ":\n" + text, e);
      }
    }
    assertTrue(solved > RUNS / 10 && refused > RUNS / 10, solved + " solved, " + refused + " not");
  }

  private static boolean solves(Network network) {
    Topology topology = new Topology(network);
    Warnings.of(topology);
    Warnings.ofRings(topology);
    assertTrue(new Topology(Switching.open(network, Switching.farthest(network))).isRadial());
    if (network.sources().isEmpty() || !topology.isRadial()) {
      return false;
    }
    try {
      PowerFlow flow = PowerFlow.of(topology);
      assertTrue(Double.isFinite(flow.lossesKw() + flow.minVoltage()), network::toString);
      return true;
    } catch (NoPowerFlowException e) {
      return false;
    }
  }

  private static String damage(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int kind = random.nextInt(10);
      List<MatchResult> words =
          (kind < 5 ? NUMBER : WORD).matcher(text.toString()).results().toList();
      if (words.isEmpty()) {
        break;
      }
      MatchResult word = words.get(random.nextInt(words.size()));
      String other =
          switch (kind) {
            case 5, 6 -> WORDS[random.nextInt(WORDS.length)];
            case 7 -> words.get(random.nextInt(words.size())).group();
            case 8, 9 -> "";
            default -> NUMBERS[random.nextInt(NUMBERS.length)];
          };
      text.replace(word.start(), kind == 9 ? text.length() : word.end(), other);
    }
    return text.toString();
  }
}
