package org.gridwright.presentation.internal.overlay;

import java.util.List;
import java.util.Optional;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.flow.AcFlow;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Gauge.Form;
import org.gridwright.presentation.overlay.Legend;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;

/**
 * Each bus's lowest or highest voltage by the AC power flow. All show the side on which the network
 * is nearer its limits, so that the figures can be read along a feeder, unless the other strains a
 * bus more.
 */
public final class VoltageOverlay implements Overlay {
  @Override
  public String id() {
    return "voltage";
  }

  @Override
  public String title() {
    return "Bus voltage";
  }

  @Override
  public int rank() {
    return 60;
  }

  @Override
  public boolean isForNetwork() {
    return true;
  }

  @Override
  public boolean suits(Problem problem) {
    return !problem.buses().isEmpty();
  }

  @Override
  public Reading read(Results results, Period period, Formats formats) {
    return new Marks(results, period, formats).reading(title());
  }

  private static final class Marks extends Marker {
    /** A bus with no limits is held against the usual ones, of 10% either way. */
    private static final double USUAL_BAND = 0.1;

    /**
     * A disc is empty at the other limit and full only beyond this one, so that any buses can be
     * ranked by it.
     */
    private static final double AT_LIMIT = 0.8;

    private final AcFlow flow;
    private final boolean sags;

    /** The shares of the way to a bus's lower and its upper limit. */
    private record Use(double sag, double rise) {}

    Marks(Results results, Period period, Formats formats) {
      super(results, period, formats);
      flow = AcFlow.of(results);
      List<Use> all = results.problem().buses().stream().map(this::use).toList();
      sags =
          all.stream().mapToDouble(Use::sag).max().orElse(0)
              >= all.stream().mapToDouble(Use::rise).max().orElse(0);
    }

    @Override
    String scope() {
      return "worst in " + super.scope();
    }

    @Override
    List<Legend.Entry> legend() {
      return List.of(
          new Legend.Entry(gauge(0.4), "within limits"),
          new Legend.Entry(gauge(0.85), "80% of the way to one"),
          new Legend.Entry(gauge(1), "at a limit or past it"));
    }

    @Override
    Mark dso() {
      List<BusData> buses = results.problem().buses();
      double low =
          buses.stream()
              .mapToDouble(bus -> flow.lowestVoltage(bus.index(), period))
              .min()
              .orElse(Double.NaN);
      double high =
          buses.stream()
              .mapToDouble(bus -> flow.highestVoltage(bus.index(), period))
              .max()
              .orElse(Double.NaN);
      return new Mark(
          low, range(low, high), "The lowest and the highest voltage of any bus", Gauge.NONE);
    }

    @Override
    Optional<Mark> bus(BusData bus) {
      double low = flow.lowestVoltage(bus.index(), period);
      double high = flow.highestVoltage(bus.index(), period);
      if (Double.isNaN(low)) {
        return Optional.of(
            new Mark(
                0,
                "collapses",
                "The AC power flow has no solution: the feeder cannot carry this load",
                gauge(2)));
      }
      Use use = use(bus);
      boolean showsLow =
          Strain.of(Math.max(use.sag, use.rise)) == Strain.LOW ? sags : use.sag >= use.rise;
      double shown = showsLow ? low : high;
      String limits =
          "Lower limit %s, upper limit %s"
              .formatted(
                  bus.minVoltage() > 0 ? formats.fixed(bus.minVoltage(), 3) : "none",
                  Double.isFinite(bus.maxVoltage()) ? formats.fixed(bus.maxVoltage(), 3) : "none");

      double used = showsLow ? use.sag : use.rise;
      return Optional.of(
          new Mark(
              shown,
              formats.fixed(shown, 3) + " pu",
              "Voltage " + range(low, high) + "\n" + limits,
              gauge(used)));
    }

    private Use use(BusData bus) {
      double min =
          bus.minVoltage() > 0 ? bus.minVoltage() : Math.min(1, bus.maxVoltage()) - USUAL_BAND;
      double max =
          Double.isFinite(bus.maxVoltage()) ? bus.maxVoltage() : Math.max(1, min) + USUAL_BAND;
      double nominal = min < 1 && 1 < max ? 1 : (min + max) / 2;
      return new Use(
          (nominal - flow.lowestVoltage(bus.index(), period)) / Math.max(1e-9, nominal - min),
          (flow.highestVoltage(bus.index(), period) - nominal) / Math.max(1e-9, max - nominal));
    }

    @Override
    Optional<Mark> programNotOffered() {
      return Optional.empty();
    }

    private String range(double low, double high) {
      return formats.fixed(low, 3) + " to " + formats.fixed(high, 3) + " pu";
    }

    private static Gauge gauge(double used) {
      return new Gauge(Form.DISC, AT_LIMIT * (1 + used) / 2, Strain.of(used).color);
    }
  }
}
