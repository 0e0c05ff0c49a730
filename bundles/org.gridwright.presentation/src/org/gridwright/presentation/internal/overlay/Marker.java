package org.gridwright.presentation.internal.overlay;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Program;
import org.gridwright.model.study.Study;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.UnitData;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.figures.Proof;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Legend;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Reading;

/** Finds each element in the plan and asks for its mark by kind. By default there is none. */
abstract class Marker {
  final Results results;
  final Timeline timeline;
  final Period period;
  final Formats formats;

  Marker(Results results, Period period, Formats formats) {
    this.results = results;
    this.timeline = results.problem().timeline();
    this.period = period.within(timeline);
    this.formats = formats;
  }

  final Reading reading(String title) {
    String scope = "Policy " + Labels.oneLine(results.problem().policy().name()) + " · " + scope();
    return new Reading(
        results, new Legend(title, Proof.marked(scope, results.solution()), legend()), this::mark);
  }

  String scope() {
    return period.label(timeline, formats);
  }

  abstract List<Legend.Entry> legend();

  abstract Mark dso();

  Optional<Mark> grid() {
    return Optional.empty();
  }

  Optional<Mark> site(SiteData site) {
    return Optional.empty();
  }

  Optional<Mark> unit(UnitData unit) {
    return Optional.empty();
  }

  Optional<Mark> aggregator(AggregatorData aggregator) {
    return Optional.empty();
  }

  Optional<Mark> program(AggregatorData aggregator, int program) {
    return Optional.empty();
  }

  Optional<Mark> programNotOffered() {
    return Optional.of(new Mark(0, "not offered", "Not offered under this policy", Gauge.ABSENT));
  }

  Optional<Mark> consumer(ConsumerData consumer) {
    return Optional.empty();
  }

  final boolean isBuilt(UnitData unit) {
    return !unit.candidate() || !results.fleet().orders(unit).isEmpty();
  }

  static Mark notBuilt() {
    return new Mark(0, "not built", "The plan does not build it", Gauge.ABSENT);
  }

  private Optional<Mark> mark(EObject element) {
    if (element instanceof Study) {
      return grid();
    }
    if (element instanceof Dso) {
      return Optional.of(dso());
    }
    if (element instanceof Program) {
      OptionalInt index = results.program(element);
      return results
          .aggregator(element.eContainer())
          .flatMap(a -> index.isPresent() ? program(a, index.getAsInt()) : programNotOffered());
    }
    return results
        .consumer(element)
        .flatMap(this::consumer)
        .or(() -> results.unit(element).flatMap(this::unit))
        .or(() -> results.aggregator(element).flatMap(this::aggregator))
        .or(() -> results.site(element).flatMap(this::site));
  }
}
