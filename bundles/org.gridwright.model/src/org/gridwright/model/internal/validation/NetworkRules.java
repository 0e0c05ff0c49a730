package org.gridwright.model.internal.validation;

import static org.gridwright.model.io.Decimals.format;
import static org.gridwright.model.study.StudyPackage.Literals.BUS__HELD_VOLTAGE;
import static org.gridwright.model.study.StudyPackage.Literals.BUS__KV;
import static org.gridwright.model.study.StudyPackage.Literals.BUS__MAX_VOLTAGE;
import static org.gridwright.model.study.StudyPackage.Literals.BUS__MIN_VOLTAGE;
import static org.gridwright.model.study.StudyPackage.Literals.BUS__PARENT;
import static org.gridwright.model.study.StudyPackage.Literals.DSO__SOURCE_VOLTAGE;
import static org.gridwright.model.text.Words.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.gridwright.model.internal.structure.Parts;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Reinforcement;

/** The rules on buses: that they form a tree, and that it can stand with no load. */
public final class NetworkRules {
  private static final int MOST_NAMED = 40;

  private final Dso dso;
  private final Findings findings;

  private NetworkRules(Dso dso, Findings findings) {
    this.dso = dso;
    this.findings = findings;
  }

  /** Checks the DSO's buses. */
  public static void check(Dso dso, Findings findings) {
    NetworkRules rules = new NetworkRules(dso, findings);
    rules.checkCircles();
    dso.getBuses().forEach(rules::checkBranch);
    rules.checkVoltages();
  }

  /** Walks up from each bus until one that was seen: if on this very walk, it is on a circle. */
  private void checkCircles() {
    Map<Bus, Bus> seenFrom = new HashMap<>();
    for (Bus start : dso.getBuses()) {
      Bus bus = start;
      while (bus != null && bus.eContainer() == dso && seenFrom.putIfAbsent(bus, start) == null) {
        bus = bus.getParent();
      }
      if (seenFrom.get(bus) == start) {
        reportCircle(bus);
      }
    }
  }

  private void reportCircle(Bus first) {
    List<Bus> circle = new ArrayList<>(List.of(first));
    for (Bus bus = first.getParent(); bus != first; bus = bus.getParent()) {
      circle.add(bus);
    }
    String names =
        circle.stream().limit(MOST_NAMED).map(NetworkRules::name).collect(Collectors.joining(", "));
    String more =
        circle.size() > MOST_NAMED ? " and " + (circle.size() - MOST_NAMED) + " more" : "";
    findings.error(
        first,
        BUS__PARENT,
        circle.size() == 1
            ? "The bus " + names + " is fed from itself, in a circle."
            : "The buses " + names + more + " feed one another in a circle.",
        "The network must be radial: feed it from a bus outside the circle, or from the grid"
            + " connection.");
  }

  private void checkBranch(Bus bus) {
    if ((bus.getResistanceOhm() > 0 || bus.getReactanceOhm() > 0)
        && findings.accepts(bus, BUS__KV)
        && bus.getKv() == 0) {
      findings.error(
          bus,
          BUS__KV,
          "Its branch has an impedance, but no kv to which that is referred.",
          "Enter the nominal voltage, line to line, such as 11 or 0.4.");
    }
    if (bus.getRatingKw() == null) {
      for (Reinforcement reinforcement : bus.getReinforcements()) {
        findings.warning(
            reinforcement,
            null,
            "The branch to " + name(bus) + " has no rating, so reinforcing it gains nothing.",
            "Give the bus its ratingKw, or remove the reinforcement.");
      }
    }
  }

  private void checkVoltages() {
    // The bus that holds each one's voltage, which is the grid connection where there is none.
    Map<Bus, Bus> holders = new HashMap<>();
    for (Bus bus : Parts.inFeedingOrder(dso)) {
      Bus holder = bus.getHeldVoltage() != null ? bus : holders.get(bus.getParent());
      holders.put(bus, holder);
      if (holder == null
          ? findings.accepts(dso, DSO__SOURCE_VOLTAGE)
          : findings.accepts(holder, BUS__HELD_VOLTAGE)) {
        checkLimit(bus, BUS__MIN_VOLTAGE, holder);
        checkLimit(bus, BUS__MAX_VOLTAGE, holder);
      }
    }
  }

  private void checkLimit(Bus bus, EAttribute limit, Bus holder) {
    double voltage = holder == null ? dso.getSourceVoltage() : holder.getHeldVoltage();
    boolean lower = limit == BUS__MIN_VOLTAGE;
    if (bus.eGet(limit) instanceof Double value
        && findings.accepts(bus, limit)
        && (lower ? value > voltage : value < voltage)) {
      findings.error(
          bus,
          limit,
          "%s is %s, %s the bus's voltage with no load, which is %s."
              .formatted(
                  limit.getName(), format(value), lower ? "above" : "below", format(voltage)),
          "%s the limit, which is in per unit, or change %s."
              .formatted(
                  lower ? "Lower" : "Raise",
                  holder == null ? "the DSO's sourceVoltage" : "heldVoltage at " + name(holder)));
    }
  }

  private static String name(Bus bus) {
    return quote(Objects.toString(bus.getId(), ""));
  }
}
