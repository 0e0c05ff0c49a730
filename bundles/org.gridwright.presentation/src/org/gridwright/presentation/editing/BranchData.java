package org.gridwright.presentation.editing;

import java.math.BigDecimal;
import java.math.MathContext;
import org.gridwright.model.study.Bus;

/**
 * A branch as its data sheet gives it. The rating is the apparent power times the power factor of
 * the bus, since the plan limits the active power alone.
 */
public sealed interface BranchData {
  /** Returns the nominal voltage at the bus, line to line. */
  double kv();

  /** Returns the rated apparent power. */
  double kva();

  /** Returns the resistance per phase, referred to {@link #kv}. */
  double resistanceOhm();

  /** Returns the reactance per phase, referred to {@link #kv}. */
  double reactanceOhm();

  /** Returns the rating at a bus. */
  default double ratingKw(Bus bus) {
    return kva() * factorOf(bus);
  }

  /** Gives a bus this voltage, rating and impedance, to five digits. */
  default void applyTo(Bus bus) {
    bus.setKv(kv());
    bus.setRatingKw(rounded(ratingKw(bus)));
    bus.setResistanceOhm(rounded(resistanceOhm()));
    bus.setReactanceOhm(rounded(reactanceOhm()));
  }

  private static double factorOf(Bus bus) {
    return bus.getPowerFactor() > 0 && bus.getPowerFactor() <= 1 ? bus.getPowerFactor() : 1;
  }

  private static double kvaOf(Bus bus) {
    return bus.getRatingKw() == null ? 0 : bus.getRatingKw() / factorOf(bus);
  }

  private static double rounded(double value) {
    return !Double.isFinite(value)
        ? value
        : new BigDecimal(value, new MathContext(5)).doubleValue();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new BadValueException(otherwise);
    }
  }

  /** Keeps every product of the figures finite. */
  private static boolean isPositive(double value) {
    return value >= 1e-9 && value <= 1e9;
  }

  private static void requirePositive(double value, String name) {
    require(isPositive(value), name + (value > 1 ? " is too large." : " must be above 0."));
  }

  private static void requireNotNegative(double value, String name) {
    require(
        value >= 0 && value <= 1e9, name + (value > 1 ? " is too large." : " cannot be negative."));
  }

  /**
   * A three-phase line or cable.
   *
   * @param parallel how many like circuits run side by side
   */
  record Line(
      double kv,
      double km,
      double resistancePerKm,
      double reactancePerKm,
      double amperes,
      double parallel)
      implements BranchData {
    /** Throws {@link BadValueException} for a figure that no line has. */
    public Line {
      requirePositive(kv, "The nominal voltage");
      requirePositive(km, "The length");
      requireNotNegative(resistancePerKm, "The resistance");
      requireNotNegative(reactancePerKm, "The reactance");
      requirePositive(amperes, "The rated current");
      require(
          isPositive(parallel) && parallel == Math.rint(parallel),
          "The number of circuits must be a whole number from 1.");
    }

    /** Returns a kilometre of line that gives a bus what it has, or a usual one if none would. */
    public static Line like(Bus bus) {
      try {
        return new Line(
            bus.getKv(),
            1,
            bus.getResistanceOhm(),
            bus.getReactanceOhm(),
            rounded(kvaOf(bus) / Math.sqrt(3) / bus.getKv()),
            1);
      } catch (BadValueException e) {
        return usual(bus.getKv());
      }
    }

    /** Returns an aluminium cable of 150 mm², of a usual length for the voltage; 0 gives 11 kV. */
    public static Line usual(double kv) {
      double level = isPositive(kv) ? kv : 11;
      return level < 1
          ? new Line(level, 0.05, 0.206, 0.08, 270, 1)
          : new Line(level, 1, 0.206, 0.12, 300, 1);
    }

    @Override
    public double kva() {
      return Math.sqrt(3) * kv * amperes * parallel;
    }

    @Override
    public double resistanceOhm() {
      return km * resistancePerKm / parallel;
    }

    @Override
    public double reactanceOhm() {
      return km * reactancePerKm / parallel;
    }
  }

  /**
   * A transformer, whose secondary side is the bus.
   *
   * @param shortCircuitVoltage uk, as a share of the rated voltage
   * @param resistivePart ukr, which is the load loss as a share of the rating
   */
  record Transformer(double kv, double kva, double shortCircuitVoltage, double resistivePart)
      implements BranchData {
    /** Throws {@link BadValueException} for a figure that no transformer has. */
    public Transformer {
      requirePositive(kv, "The nominal voltage");
      requirePositive(kva, "The rated power");
      require(
          shortCircuitVoltage > 0 && shortCircuitVoltage < 1,
          "The short-circuit voltage must be above 0% and below 100%.");
      require(
          resistivePart >= 0 && resistivePart <= shortCircuitVoltage,
          "The resistive part must lie between 0% and the short-circuit voltage.");
    }

    /** Returns the transformer that gives a bus what it has, or a usual one if none would. */
    public static Transformer like(Bus bus) {
      double base = 1000 * bus.getKv() * bus.getKv() / kvaOf(bus);
      try {
        return new Transformer(
            bus.getKv(),
            rounded(kvaOf(bus)),
            rounded(Math.hypot(bus.getResistanceOhm(), bus.getReactanceOhm()) / base),
            rounded(bus.getResistanceOhm() / base));
      } catch (BadValueException e) {
        return usual(bus.getKv());
      }
    }

    /** Returns a usual one for the voltage of its secondary side; 0 gives 0.4 kV. */
    public static Transformer usual(double kv) {
      double level = isPositive(kv) ? kv : 0.4;
      return level < 1
          ? new Transformer(level, 630, 0.04, 0.01)
          : new Transformer(level, 10_000, 0.1, 0.005);
    }

    @Override
    public double resistanceOhm() {
      return resistivePart * baseOhm();
    }

    @Override
    public double reactanceOhm() {
      return Math.sqrt(shortCircuitVoltage * shortCircuitVoltage - resistivePart * resistivePart)
          * baseOhm();
    }

    private double baseOhm() {
      return 1000 * kv * kv / kva;
    }
  }
}
