package org.gridwright.presentation.internal.overlay;

import java.util.List;
import java.util.Optional;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.presentation.Activity;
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

/** Who takes part: the participation rate (47) and the modification rate (46). */
public final class ParticipationOverlay implements Overlay {
  @Override
  public String id() {
    return "participation";
  }

  @Override
  public String title() {
    return "Participation";
  }

  @Override
  public int rank() {
    return 20;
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
    List<Legend.Entry> legend() {
      return List.of(
          new Legend.Entry(
              gauge(Form.DISC, 0.3),
              "participation rate (equation 47) · time called · load moved"));
    }

    @Override
    Mark dso() {
      return group(results.demand().activity(period));
    }

    @Override
    Optional<Mark> aggregator(AggregatorData aggregator) {
      return Optional.of(group(results.demand().activity(aggregator, period)));
    }

    @Override
    Optional<Mark> program(AggregatorData aggregator, int program) {
      Activity activity = results.demand().activity(aggregator, program, period);
      double rate = activity.participationRate();
      String detail =
          "Its consumers are called %s of the time, and reduce by %s"
              .formatted(formats.percent(rate), formats.energy(activity.movedKwh()));
      return Optional.of(new Mark(rate, formats.percent(rate), detail, gauge(Form.DISC, rate)));
    }

    @Override
    Optional<Mark> consumer(ConsumerData consumer) {
      if (consumer.aggregator() < 0) {
        String detail = "A large consumer buys from the DSO and does not respond";
        return Optional.of(new Mark(0, "does not respond", detail, Gauge.NONE));
      }
      return Optional.of(
          rates(results.demand().activity(consumer, period), "%s · %s · %s", Form.DISC));
    }

    private Mark group(Activity activity) {
      return rates(activity, "%s · %s called · %s moved", Form.BAR);
    }

    private Mark rates(Activity activity, String pattern, Form form) {
      double rate = activity.participationRate();
      String participation = formats.percent(rate);
      String called = formats.percent(activity.timeCalled());
      String moved = formats.percent(activity.modificationRate());
      String detail =
          "Participation rate %s (equation 47: per program offered)\nCalled %s of the time\nModification rate %s (%s moved)"
              .formatted(participation, called, moved, formats.energy(activity.movedKwh()));
      return new Mark(
          rate, pattern.formatted(participation, called, moved), detail, gauge(form, rate));
    }

    private static Gauge gauge(Form form, double share) {
      return new Gauge(form, share, Palette.DEMAND);
    }
  }
}
