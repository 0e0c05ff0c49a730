package org.gridwright.presentation.internal.overlay;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ReinforcementData;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.flow.AcFlow;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Gauge.Form;
import org.gridwright.presentation.overlay.Legend;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;

/** Each branch's highest flow against its rating, by the AC power flow. */
public final class LoadingOverlay implements Overlay {
  @Override
  public String id() {
    return "loading";
  }

  @Override
  public String title() {
    return "Branch loading";
  }

  @Override
  public int rank() {
    return 50;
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
    private final AcFlow flow;

    Marks(Results results, Period period, Formats formats) {
      super(results, period, formats);
      flow = AcFlow.of(results);
    }

    @Override
    String scope() {
      return "highest in " + super.scope();
    }

    @Override
    List<Legend.Entry> legend() {
      return List.of(
          new Legend.Entry(new Gauge(Form.LINE, 0.14, Strain.LOW.color), "below 80%"),
          new Legend.Entry(new Gauge(Form.LINE, 0.2, Strain.HIGH.color), "80% or more"),
          new Legend.Entry(
              new Gauge(Form.LINE, 0.26, Strain.AT_LIMIT.color), "at the rating or over"));
    }

    @Override
    Mark dso() {
      return results.problem().buses().stream()
          .filter(bus -> !Double.isNaN(loading(bus)))
          .max(Comparator.comparingDouble(this::loading))
          .map(
              bus ->
                  new Mark(
                      loading(bus),
                      "Highest loading " + formats.percent(loading(bus), 0),
                      "The fullest branch is the one to " + Labels.oneLine(bus.name()),
                      new Gauge(Form.BAR, loading(bus), Strain.of(loading(bus)).color)))
          .orElse(new Mark(0, "No branch has a rating", "", Gauge.NONE));
    }

    @Override
    Optional<Mark> bus(BusData bus) {
      double kw = flow.highestFlowKw(bus.index(), period);
      double loading = loading(bus);
      String carries = "Its branch carries up to " + formats.power(kw);
      if (Double.isNaN(loading)) {
        return Optional.of(
            new Mark(
                0,
                formats.power(kw),
                carries + ", and has no rating",
                new Gauge(Form.LINE, 0, Palette.NETWORK)));
      }
      String text = formats.percent(loading, 0);
      String detail = carries + "\nHighest loading " + text + " of the rating in service";
      String unaided = formats.percent(kw / bus.ratingKw(), 0);
      if (bus.ratingKw() > 0 && kw / bus.ratingKw() > loading + 0.01) {
        text = unaided + " → " + text;
        detail += "\nWithout its reinforcements that flow would be " + unaided;
      }
      return Optional.of(
          new Mark(loading, text, detail, new Gauge(Form.LINE, loading, Strain.of(loading).color)));
    }

    @Override
    Optional<Mark> reinforcement(ReinforcementData reinforcement) {
      return Optional.of(order(reinforcement));
    }

    @Override
    Optional<Mark> battery(BatteryData battery) {
      return Optional.of(order(battery));
    }

    @Override
    Optional<Mark> programNotOffered() {
      return Optional.empty();
    }

    private double loading(BusData bus) {
      return flow.highestLoading(bus.index(), period);
    }
  }
}
