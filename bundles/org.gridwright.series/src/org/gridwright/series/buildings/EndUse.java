package org.gridwright.series.buildings;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gridwright.model.study.AdjustableLoad;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.model.study.ThermostaticLoad;
import org.gridwright.model.study.UninterruptibleLoad;
import org.gridwright.series.profile.Conversion;

/**
 * What a building uses electricity for, and how freely that can move until someone knows better.
 */
public enum EndUse {
  HEATING("Heating", "(.*:)?heating"),
  COOLING("Cooling", "(.*:)?cooling"),
  HOT_WATER("Hot water", "(.*:)?watersystems"),
  REFRIGERATION("Refrigeration", "(.*:)?refrigeration"),
  FANS("Fans", "(.*:)?fans"),
  PUMPS("Pumps", "(.*:)?pumps"),
  LIGHTS("Lights", "(.*:)?(interior|exterior)lights"),
  APPLIANCES("Appliances", "appl[a-z]*:interiorequipment"),
  EQUIPMENT("Equipment", "(.*:)?(interior|exterior)equipment"),
  /** What remains of the building's total; no meter has it. */
  OTHER("Other", "(?!)");

  private final String label;
  private final Pattern meters;

  EndUse(String label, String meters) {
    this.label = label;
    this.meters = Pattern.compile(meters);
  }

  /** Returns the name of its load. */
  public String label() {
    return label;
  }

  /** Returns the use of a meter such as {@code general:interiorlights}. */
  static Optional<EndUse> of(String meter) {
    return Arrays.stream(values()).filter(use -> use.meters.matcher(meter).matches()).findFirst();
  }

  /** Makes a load of the fitting kind for a curve in kW, without its profile. */
  Load load(double[] kilowatts) {
    StudyFactory factory = StudyFactory.eINSTANCE;
    Load load =
        switch (this) {
          case HEATING, COOLING -> thermostatic(kilowatts, 4);
          case HOT_WATER -> thermostatic(kilowatts, 24);
          case REFRIGERATION -> thermostatic(kilowatts, 2);
          case FANS, PUMPS -> within(factory.createFlexibleLoad(), 0.2, 0.2);
          case LIGHTS -> within(factory.createNonDeferrableLoad(), 0.1, 0);
          case APPLIANCES -> {
            UninterruptibleLoad cycles = factory.createUninterruptibleLoad();
            cycles.setEarlierHours(1);
            cycles.setLaterHours(2);
            yield cycles;
          }
          case EQUIPMENT, OTHER -> factory.createNonDeferrableLoad();
        };
    load.setName(label);
    return load;
  }

  /** The buffer holds an hour of the mean load while it runs. */
  private static Load thermostatic(double[] kilowatts, double timeConstantHours) {
    ThermostaticLoad load = StudyFactory.eINSTANCE.createThermostaticLoad();
    load.setBufferKwh(
        Conversion.round(Arrays.stream(kilowatts).filter(kw -> kw > 0).average().orElse(0), 3));
    load.setTimeConstantHours(timeConstantHours);
    return within(load, 0.5, 0.5);
  }

  private static Load within(AdjustableLoad load, double down, double up) {
    load.setMaxDown(down);
    load.setMaxUp(up);
    return load;
  }
}
