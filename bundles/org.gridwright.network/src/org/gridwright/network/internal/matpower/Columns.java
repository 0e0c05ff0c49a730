package org.gridwright.network.internal.matpower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** MATPOWER's names for the columns of its tables, and for a few codes in them. */
final class Columns {
  private static final String BUS_TYPES = "PQ PV REF NONE";
  private static final String COST_MODELS = "PW_LINEAR POLYNOMIAL";
  private static final String BUS =
      "BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN LAM_P LAM_Q MU_VMAX MU_VMIN";
  private static final String BRANCH =
      "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS";
  private static final String ANGLES = "ANGMIN ANGMAX";
  private static final String FLOWS = "PF QF PT QT MU_SF MU_ST";
  private static final String ANGLE_PRICES = "MU_ANGMIN MU_ANGMAX";
  private static final String GEN = "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN";
  private static final String CAPABILITY =
      "PC1 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF";
  private static final String GEN_PRICES = "MU_PMAX MU_PMIN MU_QMAX MU_QMIN";
  private static final String COST = "MODEL STARTUP SHUTDOWN NCOST COST";

  /** Each name's number, from 1. */
  static final Map<String, Integer> NUMBERS =
      numbered(
          List.of(
              names(BUS_TYPES),
              names(COST_MODELS),
              names(BUS),
              names(BRANCH, ANGLES, FLOWS, ANGLE_PRICES),
              names(GEN, CAPABILITY, GEN_PRICES),
              names(COST)));

  /** What each function returns. The order is not always that of the columns. */
  static final Map<String, List<String>> FUNCTIONS =
      Map.of(
          "idx_bus", names(BUS_TYPES, BUS),
          "idx_brch", names(BRANCH, FLOWS, ANGLES, ANGLE_PRICES),
          "idx_gen", names(GEN, GEN_PRICES, CAPABILITY),
          "idx_cost", names(COST_MODELS, COST));

  private Columns() {}

  private static List<String> names(String... runs) {
    return Stream.of(runs).flatMap(run -> Stream.of(run.split(" "))).toList();
  }

  private static Map<String, Integer> numbered(List<List<String>> lists) {
    Map<String, Integer> numbers = new HashMap<>();
    lists.forEach(names -> names.forEach(name -> numbers.put(name, names.indexOf(name) + 1)));
    return Map.copyOf(numbers);
  }
}
