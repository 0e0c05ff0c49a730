package org.gridwright.network;

import static org.gridwright.network.Samples.BUSES;
import static org.gridwright.network.Samples.GRID;
import static org.gridwright.network.Samples.LINE;
import static org.gridwright.network.Samples.LINE_COLUMNS;
import static org.gridwright.network.Samples.LOAD;
import static org.gridwright.network.Samples.assertHas;
import static org.gridwright.network.Samples.assertRefused;
import static org.gridwright.network.Samples.flow;
import static org.gridwright.network.Samples.net;
import static org.gridwright.network.Samples.pandapower;
import static org.gridwright.network.Samples.quoted;
import static org.gridwright.network.Samples.table;
import static org.gridwright.network.Samples.warnings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.gridwright.network.radial.PowerFlow;
import org.gridwright.network.radial.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PandapowerTest {
  private static final String STATION = table("bus", "vn_kv", "0:110", "1:10");

  /** 1 MVA with a short-circuit voltage of 10% that is all resistance, so 10 Ω at 10 kV. */
  private static String transformer(String moreColumns, String moreCells) {
    return table(
        "trafo",
        "hv_bus,lv_bus,sn_mva,vn_hv_kv,vn_lv_kv,vk_percent,vkr_percent," + moreColumns,
        "3:0,1,1,110,10,10,10," + moreCells);
  }

  @Test
  void scalingLengthAndParallelLinesCount() throws Exception {
    Network network = pandapower(net(BUSES, GRID, LOAD, LINE, "\"name\":\"Lane\",\"x\":NaN"));
    assertEquals("Lane", network.name());
    assertEquals(List.of(new Network.Load("Mill", 1, 900, 0)), network.loads());
    assertEquals(10, network.branches().get(0).resistanceOhm());
    assertEquals(1000 * Math.sqrt(3), network.branches().get(0).ratingKva(), 1e-9);
    assertEquals(0.9, flow(network).minVoltage(), 1e-7);
    assertEquals(100, flow(network).lossesKw(), 1e-4);
  }

  @Test
  void version20KeepsTheNetworkInAString() throws IOException {
    String tables = "{" + String.join(",", BUSES, GRID, LOAD, LINE) + "}";
    assertEquals(
        pandapower(net(BUSES, GRID, LOAD, LINE)),
        pandapower("{\"_class\":\"pandapowerNet\",\"_object\":" + quoted(tables) + "}"));
  }

  @Test
  void version1HasColumnsKilowattsAndNegativeGeneration() throws Exception {
    Network network =
        pandapower(
            """
            {"bus": {"vn_kv": {"0": 110, "1": 10}},
             "ext_grid": {"bus": {"0": 0}, "vm_pu": {"0": 1.1}},
             "load": {"bus": {"0": 1}, "p_kw": {"0": 1000}, "q_kvar": {"0": 50}},
             "sgen": {"bus": {"0": 1}, "p_kw": {"0": -100}, "q_kvar": {"0": -50}},
             "trafo": {"hv_bus": {"0": 0}, "lv_bus": {"0": 1}, "sn_kva": {"0": 1000},
               "vn_hv_kv": {"0": 110}, "vn_lv_kv": {"0": 10},
               "vsc_percent": {"0": 10}, "vscr_percent": {"0": 10}, "tp_side": {"0": "hv"},
               "tp_mid": {"0": 1}, "tp_pos": {"0": 5}, "tp_st_percent": {"0": 2.5}}}
            """);
    assertEquals(100, network.generators().get(0).kw(), 1e-9);
    assertEquals(0.9, flow(network).minVoltage(), 1e-7);
  }

  /** A tap on the low side raises the voltage behind the impedance too, by the same factor. */
  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      textBlock =
          """
          'hv', 'Ratio', 1.1, 0.9
          'lv', 'Ratio', 1,   0.99
          'hv', 'Ideal', 1,   0.9
          'hv', null,    1,   0.9
          """)
  void tapsMoveTheVoltage(String side, String type, double source, double voltage)
      throws Exception {
    String trafo =
        transformer(
            "tap_side,tap_changer_type,tap_neutral,tap_pos,tap_step_percent",
            side + "," + type + ",1,5,2.5");
    String grid = table("ext_grid", "bus,vm_pu", "0:0," + source);
    assertEquals(voltage, flow(pandapower(net(STATION, grid, LOAD, trafo))).minVoltage(), 1e-7);
  }

  @Test
  void aTapChangerKeepsItsRangeAndItsControllersVoltage() throws IOException {
    String trafo = transformer("tap_min,tap_max,tap_step_percent", "-2,2,2.5");
    String controller =
        table(
            "controller",
            "object,in_service",
            "0:{'_object':%s},true"
                .formatted(
                    quoted(
                        "{\"element\":\"trafo\",\"element_index\":3,\"vm_lower_pu\":1,\"vm_upper_pu\":1.5}")));
    Network network = pandapower(net(STATION, GRID, trafo, controller));
    assertEquals(new Branch.Tap(1, 0, 10, 1.25), network.branches().get(0).tap());
    assertHas(warnings(network), "Controllers are not run");
  }

  /** 5 kVA at no load, of which 3 kW. It draws them while its high side is switched on. */
  @Test
  void anOpenTransformerStillLosesItsNoLoadPower() throws Exception {
    String trafo = transformer("pfe_kw,i0_percent", "3,0.5");
    String open = table("switch", "bus,element,et,closed", "0:1,3,'t',false");
    Network network = pandapower(net(STATION, GRID, LOAD, trafo, open));
    assertEquals(List.of(new Network.Shunt("trafo 3", 0, 3, 4, true)), network.shunts());
    assertEquals(3, flow(network).lossesKw(), 1e-9);
    assertHas(warnings(network), "No source reaches these buses, so they are left out: bus 1.");
  }

  /**
   * From high to low there are 5% on the smaller rating of 0.5 MVA, of which 3% are above the star.
   */
  @Test
  void threeWindingsMeetInAStar() throws Exception {
    String trafo =
        table(
            "trafo3w",
            "hv_bus,mv_bus,lv_bus,sn_hv_mva,sn_mv_mva,sn_lv_mva,vn_hv_kv,vn_mv_kv,vn_lv_kv,"
                + "vk_hv_percent,vk_mv_percent,vk_lv_percent,vkr_hv_percent,vkr_mv_percent,vkr_lv_percent",
            "0:0,2,1,2,1,0.5,110,20,10,8,3,5,8,3,5");
    String buses = table("bus", "vn_kv", "0:110", "1:10", "2:20");
    Network network = pandapower(net(buses, GRID, LOAD, trafo));
    PowerFlow flow = flow(network);
    assertEquals(0.9, flow.voltages()[1], 1e-7);
    assertEquals(0.94, flow.voltages()[2], 1e-7);
    assertTrue(network.buses().get(3).auxiliary());
  }

  @Test
  void onlyWhatIsClosedAndInServiceJoinsBuses() throws Exception {
    String buses =
        table("bus", "vn_kv,in_service", "0:10,true", "1:10,true", "5:10,true", "6:10,false");
    String lines =
        table(
            "line",
            LINE_COLUMNS,
            "0:0,5,1,10,0,0,1,1,1,true",
            "1:0,1,1,1,0,0,1,1,1,true",
            "2:0,1,1,1,0,0,1,1,1,false",
            "3:0,6,1,1,0,0,1,1,1,true");
    String switches =
        table(
            "switch",
            "bus,element,et,closed",
            "0:5,1,'b',true",
            "1:0,1,'b',false",
            "2:1,1,'l',false",
            "3:0,0,'l',true");
    Network network = pandapower(net(buses, GRID, LOAD, lines, switches));
    assertEquals(3, new Topology(network).energised().size());
    assertEquals(0.9, flow(network).minVoltage(), 1e-7);
  }

  @Test
  void aCablesCapacitanceIsChargedAtTheNetworksFrequency() throws IOException {
    String cable = table("line", LINE_COLUMNS, "0:0,1,2,1,1,250,1,1,1,true");
    Network network = pandapower(net(BUSES, GRID, cable, "\"f_hz\":60"));
    assertEquals(-6 * Math.PI, network.branches().get(0).shuntKvar(), 1e-9);
  }

  /** 900 kW: 300 of a motor, 500 over three phases and 400 into a battery, less 300 of sun. */
  @Test
  void everyKindOfElementDrawsOrFeeds() throws Exception {
    Network network =
        pandapower(
            net(
                BUSES,
                GRID,
                LINE,
                table(
                    "motor",
                    "bus,pn_mech_mw,loading_percent,efficiency_percent,cos_phi",
                    "0:1,0.48,50,80,0.8"),
                table(
                    "asymmetric_load",
                    "bus,p_a_mw,p_b_mw,p_c_mw,q_a_mvar,q_b_mvar,q_c_mvar",
                    "0:1,0.1,0.4,0,0,0,0"),
                table("storage", "bus,p_mw,max_e_mwh", "0:1,0.4,2"),
                table(
                    "sgen",
                    "bus,p_mw,q_mvar,scaling,type,in_service",
                    "0:1,0.6,0.45,0.5,'PV',true",
                    "1:1,9,0,1,'PV',false"),
                table("shunt", "bus,p_mw,q_mvar,vn_kv,step", "0:0,0,-0.1,20,2"),
                table("svc", "bus", "0:1")));
    assertEquals(0.9, flow(network).minVoltage(), 1e-7);
    assertEquals(
        List.of(new Network.Generator("sgen 0", 1, "PV", 300, 225, 600, Double.NaN)),
        network.generators());
    assertEquals(2000, network.storage().get(0).capacityKwh());
    assertEquals(-50, network.shunts().get(0).kvar());
    assertHas(warnings(network), "no shunts: shunt 0.", "unbalanced", "svc is not read");
  }

  @Test
  void faultsAreNamed() {
    String whole = net(BUSES, GRID, LOAD, LINE);
    assertRefused(() -> pandapower(whole.substring(0, 20) + "\","), "ends in the middle");
    assertRefused(() -> pandapower("{\"a\": 1}\n}"), "not valid JSON at line 2");
    assertRefused(() -> pandapower("{\"bus\": {\"1\": {}}}"), "no network that pandapower");
    assertRefused(
        () -> pandapower(whole.replace("1,1.8", "8,1.8")),
        "In load 0 \"Mill\", bus must be the index of a bus, but is \"8\".");
    assertRefused(() -> pandapower(whole.replace("1.8", "null")), "p_mw must be a number");
    assertRefused(() -> pandapower(whole.replace("1.8,", "")), "table load does not have rows");
  }

  @Test
  void whatIsPastALimitIsRefused() {
    String deep = "[".repeat(100_000);
    assertRefused(() -> pandapower(deep), "nested 32 deep");
    assertRefused(() -> pandapower(net(BUSES, table("load", "bus", "0:" + deep))), "nested 32");
    assertRefused(() -> pandapower("[" + "null,".repeat(5_000_000)), "5 million values");
  }
}
