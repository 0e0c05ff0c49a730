package org.gridwright.presentation.figures;

import java.util.List;
import org.gridwright.planning.plan.Figures.Tally;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Timeline;

/**
 * The plain share of the time that consumers spend in events, over the horizon. The participation
 * rate, equation (47), also divides by the programs on offer, so an unused one lowers it.
 */
public final class TimeCalled {
  private TimeCalled() {}

  /** Returns it for all of the aggregators' consumers. */
  public static double of(Solution solution) {
    return of(solution, solution.problem().consumers());
  }

  /** Returns it for some of them. Every member counts. */
  public static double of(Solution solution, List<ConsumerData> consumers) {
    double called = 0;
    double members = 0;
    for (ConsumerData consumer : consumers) {
      members += consumer.count();
      called +=
          consumer.count()
              * solution.figures().consumers().get(consumer.index()).months().stream()
                  .mapToDouble(Tally::calledSteps)
                  .sum();
    }
    Timeline timeline = solution.problem().timeline();
    double steps =
        timeline.steps() * timeline.days().stream().mapToDouble(Timeline.Day::count).sum();
    return members == 0 ? 0 : called / (members * steps);
  }
}
