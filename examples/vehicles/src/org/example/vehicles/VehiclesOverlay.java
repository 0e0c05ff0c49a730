package org.example.vehicles;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.example.vehicles.model.VehicleCharging;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Load;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.LoadData;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Legend;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;

/** Shows on each consumer what its vehicles charge, and how much of that the plan moves. */
public final class VehiclesOverlay implements Overlay {
  @Override
  public String id() {
    return "vehicles";
  }

  @Override
  public String title() {
    return "Vehicle charging";
  }

  @Override
  public Reading read(Results results, Period period, Formats formats) {
    Timeline timeline = results.problem().timeline();
    Period shown = period.within(timeline);
    Legend legend =
        new Legend(
            title(),
            "Policy " + results.problem().policy().name() + " · " + shown.label(timeline, formats),
            List.of(new Legend.Entry(disc(0.6), "share of the charging that is moved")));
    return new Reading(results, legend, element -> mark(element, results, shown, formats));
  }

  private static Optional<Mark> mark(
      EObject element, Results results, Period period, Formats formats) {
    ConsumerData consumer = results.consumer(element).orElse(null);
    if (consumer == null) {
      return Optional.empty();
    }
    // The study may have been edited since the solve, so its loads are matched by name.
    List<String> vehicles =
        ((Consumer) element)
            .getLoads().stream()
                .filter(VehicleCharging.class::isInstance)
                .map(Load::getName)
                .toList();
    Timeline timeline = results.problem().timeline();
    boolean responds = consumer.aggregator() >= 0;
    double charged = 0;
    double moved = 0;
    for (int index = 0; index < consumer.loads().size(); index++) {
      LoadData load = consumer.loads().get(index);
      for (int day = 0; day < timeline.days().size(); day++) {
        Timeline.Day typical = timeline.days().get(day);
        if (vehicles.contains(load.name()) && period.contains(typical.month())) {
          double hours = consumer.count() * typical.count() * timeline.stepHours();
          charged += hours * load.base().sum(day);
          moved += responds ? hours * rise(results, consumer, index, day) : 0;
        }
      }
    }
    if (charged == 0) {
      return Optional.empty();
    }
    String energy = formats.energy(charged);
    String share = formats.percent(moved / charged);
    String detail = "Its vehicles charge " + energy + ", of which the plan moves " + share;
    return Optional.of(new Mark(charged, energy + " · " + share, detail, disc(moved / charged)));
  }

  private static double rise(Results results, ConsumerData consumer, int load, int day) {
    double[] change = results.solution().plan().schedules()[consumer.index()][day].change(load);
    return change == null ? 0 : Arrays.stream(change).filter(kw -> kw > 0).sum();
  }

  private static Gauge disc(double share) {
    return new Gauge(Gauge.Form.DISC, share, Palette.DEMAND);
  }
}
