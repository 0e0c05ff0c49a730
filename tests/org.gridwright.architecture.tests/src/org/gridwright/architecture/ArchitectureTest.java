package org.gridwright.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds every bundle's sources and manifest to the rules between bundles. */
class ArchitectureTest {
  private static List<Use> uses;

  @BeforeAll
  static void readTheBundles() throws IOException {
    uses = Use.all();
    assertTrue(uses.contains(new Use("org.gridwright.planning", "org.gridwright.milp")));
    assertTrue(uses.stream().anyMatch(use -> use.isBy(".planning.problem") && use.isOf(".model")));
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void theRuleHolds(Rule rule) {
    assertEquals(List.of(), uses.stream().filter(rule.isBrokenBy).toList());
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void theRuleWouldCatchAnOffence(Rule rule) {
    assertTrue(Use.in(rule.offender, rule.offence).stream().anyMatch(rule.isBrokenBy));
  }

  @Test
  void noPackagesImportEachOtherButWhereTheReleasedApiForcesIt() {
    assertEquals(List.of(), Circles.in(uses));
  }

  @Test
  void aLongerCircleWouldBeCaughtToo() {
    List<Use> more = new ArrayList<>(uses);
    more.addAll(
        Use.in(
            "org.gridwright.planning.internal.events.Payroll",
            "import org.gridwright.planning.internal.master.Block;"));
    assertTrue(Circles.in(more).contains("org.gridwright.planning.internal.pricing"));
  }

  @Test
  void aPackageIsEitherExportedOrInternal() throws IOException {
    List<String> faults = new ArrayList<>();
    for (String bundle : Use.bundles()) {
      List<String> exports = Use.exports(bundle);
      for (String type : Use.types(bundle)) {
        String home = type.substring(0, type.lastIndexOf('.'));
        String export =
            exports.stream().filter(e -> (e + ";").startsWith(home + ";")).findAny().orElse(null);
        boolean internal = (home + ".").contains(".internal.");
        if (!home.startsWith(bundle)) {
          faults.add(home + " is not named after its bundle");
        } else if (internal && export != null && !export.contains(";x-")) {
          faults.add(home + " is internal, but exported to everyone");
        } else if (!internal && export == null) {
          faults.add(home + " is neither exported nor internal");
        }
      }
    }
    assertEquals(List.of(), faults.stream().distinct().toList());
  }
}
