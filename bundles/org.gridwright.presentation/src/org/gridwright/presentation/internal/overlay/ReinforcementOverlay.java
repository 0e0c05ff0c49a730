package org.gridwright.presentation.internal.overlay;

import java.util.List;
import java.util.Optional;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ReinforcementData;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Gauge.Form;
import org.gridwright.presentation.overlay.Legend;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;

/** Which branches are reinforced and when, and the ratings that follow. */
public final class ReinforcementOverlay implements Overlay {
  @Override
  public String id() {
    return "reinforcements";
  }

  @Override
  public String title() {
    return "Reinforcements";
  }

  @Override
  public int rank() {
    return 70;
  }

  @Override
  public boolean isForNetwork() {
    return true;
  }

  @Override
  public boolean suits(Problem problem) {
    return !problem.reinforcements().isEmpty();
  }

  @Override
  public Reading read(Results results, Period period, Formats formats) {
    return new Marks(results, period, formats).reading(title());
  }

  private static final class Marks extends Marker {
    Marks(Results results, Period period, Formats formats) {
      super(results, period, formats);
    }

    @Override
    String scope() {
      return endOfPeriod();
    }

    @Override
    List<Legend.Entry> legend() {
      return List.of(
          new Legend.Entry(new Gauge(Form.DISC, 1, Palette.DEMAND), "in service (month of order)"),
          new Legend.Entry(new Gauge(Form.DISC, 0, Palette.DEMAND), "not in service"),
          new Legend.Entry(Gauge.ABSENT, "not built"));
    }

    @Override
    Mark dso() {
      List<ReinforcementData> all = results.problem().reinforcements();
      double kw = inServiceKw(all);
      String detail =
          "The plan orders %d of %s"
              .formatted(
                  all.stream().filter(this::isBuilt).count(),
                  formats.count(all.size(), "reinforcement"));
      return new Mark(kw, formats.power(kw) + " of rating added", detail, Gauge.NONE);
    }

    @Override
    Optional<Mark> bus(BusData bus) {
      double added =
          inServiceKw(
              results.problem().reinforcements().stream()
                  .filter(each -> each.bus() == bus.index())
                  .toList());
      if (added == 0 || Double.isInfinite(bus.ratingKw())) {
        return Optional.empty();
      }
      double kw = bus.ratingKw() + added;
      return Optional.of(
          new Mark(
              kw,
              formats.power(bus.ratingKw()) + " → " + formats.power(kw),
              "Reinforced to " + formats.power(kw),
              new Gauge(Form.LINE, 0.5, Palette.DEMAND)));
    }

    @Override
    Optional<Mark> reinforcement(ReinforcementData reinforcement) {
      return Optional.of(order(reinforcement));
    }

    @Override
    Optional<Mark> programNotOffered() {
      return Optional.empty();
    }
  }
}
