package org.gridwright.model.internal.days;

import java.util.List;

/**
 * All of a study that the choice of its groups depends on. Of its policies it has only the tariffs
 * at the grid, so a sweep over incentives or promises keeps its groups.
 *
 * @param wholeYear whether the horizon has every calendar month
 * @param growth the factor on every load in the horizon's last month
 * @param probabilities by weather
 * @param tariffs each distinct pair that some policy has
 * @param branches each after its parent
 * @param others further profiles in use, such as consumers' tariffs
 * @param fullYears every profile that has one
 */
record District(
    Dates dates,
    int mostGroups,
    boolean wholeYear,
    double growth,
    List<Demand> demands,
    List<Plant> plants,
    List<Double> probabilities,
    List<Tariffs> tariffs,
    Connection connection,
    Storage existing,
    List<Offer> offers,
    List<Branch> branches,
    List<Curve> others,
    List<Curve> fullYears) {
  /** In place of the index of a branch: the grid connection. */
  static final int GRID = -1;

  /** All loads of one profile at one bus. */
  record Demand(Curve curve, double scale, int bus) {}

  /** The units of one output profile, which may differ by weather. */
  record Plant(List<Curve> outputs, List<Capacity> capacities) {}

  /** What a plant has at one bus for certain, and what more it may have. */
  record Capacity(int bus, double certainKw, double possibleKw) {}

  /**
   * Some units or batteries, with their cost for a year at the horizon's start and at its end.
   *
   * @param plant -1 for batteries
   * @param share of the plant's possible capacity
   */
  record Offer(int plant, double share, Storage storage, double firstCost, double lastCost) {}

  record Tariffs(Curve grid, Curve export) {}

  /** The terms at the grid connection; a limit that is not set is infinite. */
  record Connection(
      double importLimitKw,
      double exportLimitKw,
      double curtailmentCost,
      double peakCharge,
      double squaredVoltage) {}

  /** Batteries taken as one; {@code lostKw} and {@code wear} are sums weighted by power. */
  record Storage(double kw, double kwh, double lostKw, double wear) {
    static final Storage NONE = new Storage(0, 0, 0, 0);

    Storage plus(Storage more, double times) {
      return new Storage(
          kw + times * more.kw,
          kwh + times * more.kwh,
          lostKw + times * more.lostKw,
          wear + times * more.wear);
    }
  }

  /**
   * A bus with its branch. Voltages are squared, and a limit that is not set is infinite.
   *
   * @param held 0 if nothing holds the voltage
   */
  record Branch(
      int parent,
      double ratingKw,
      double dropPerKw,
      double dropPerKvar,
      double kvarPerKw,
      double lowest,
      double highest,
      double held) {}
}
