package org.gridwright.planning.explain;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.milp.Solver;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.internal.formulation.AggregatorPromise;
import org.gridwright.planning.internal.formulation.ConsumerDay;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.internal.master.Goal;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/** Answers with one mixed-integer model of the aggregator, which must be small. */
final class WholeInquiry implements Inquiry {
  /** A limit on branching, unlike one on time, gives the same words on every run. */
  private static final int NODES = 2_000;

  /** The margin's column counts in this share, since a solver's tolerances are absolute. */
  private static final double UNIT = 1e-4;

  private static final double GAP = 5e-4;

  private final Problem problem;
  private final AggregatorData aggregator;
  private final Solver solver;
  private final Search search;
  private final int days;

  WholeInquiry(AggregatorData aggregator, Solver solver, Search search) {
    this.aggregator = aggregator;
    this.solver = solver;
    this.search = search;
    problem = search.problem();
    days = problem.timeline().days().size();
  }

  @Override
  public void answerAlone(List<Answer> answers) {
    answers.forEach(problem.policy().savingEveryDay() ? this::answerDayByDay : this::answer);
  }

  /** A daily promise alone ties no days together, and so shows its worst. */
  private void answerDayByDay(Answer answer) {
    double found = Double.POSITIVE_INFINITY;
    for (int day = 0; day < days; day++) {
      Margin margin = solve(answer, day, day + 1);
      found = Math.min(found, margin.found);
      if (margin.bound < answer.bound) {
        answer.prove(margin.bound);
        answer.day = day;
      }
      search.checkpoint();
    }
    answer.find(found);
  }

  @Override
  public void answer(Answer answer) {
    Margin margin = solve(answer, 0, days);
    answer.find(margin.found);
    answer.prove(margin.bound);
    search.checkpoint();
  }

  private record Margin(double found, double bound) {}

  private Margin solve(Answer answer, int firstDay, int endDay) {
    LinearModel model = new LinearModel();
    // More than was promised is of no interest.
    int margin = model.addColumn("margin", "", LinearModel.NO_INDEX, Double.NEGATIVE_INFINITY, 0);
    model.addCost(margin, -1);
    double promised = answer.goal.promised() / UNIT;
    model.addConstant(-promised);
    addRules(model, answer.question, answer.goal, firstDay, endDay);
    Result result = solve(model, Request.toGap(GAP, GAP).withNodeLimit(NODES));
    return new Margin(UNIT * (-result.objective() - promised), UNIT * (-result.bound() - promised));
  }

  /** A solver that fails costs only sharpness: the verdict of the solve stands without it. */
  private Result solve(LinearModel model, Request request) {
    try {
      return solver.solve(model, request, search);
    } catch (IllegalStateException | PlanningException e) {
      search.notice("The limits on the promises may be wider than they need be: " + e.getMessage());
      return Result.NOTHING;
    }
  }

  /** Drops one promise after another for as long as the rest still conflict. */
  @Override
  public Optional<BitSet> conflict(List<Answer> answers) {
    int own = aggregator.consumers().size();
    BitSet parties = Question.range(0, own + 1);
    if (answers.stream().noneMatch(Answer::isImpossible)
        && !isImpossible(parties, Integer.MAX_VALUE)) {
      return Optional.empty();
    }
    for (int party = own; party >= 0 && !search.mustStop(); party--) {
      parties.clear(party);
      parties.set(party, parties.isEmpty() || !isImpossible(parties, NODES));
    }
    return Optional.of(parties);
  }

  private boolean isImpossible(BitSet parties, int nodes) {
    LinearModel model = new LinearModel();
    addRules(model, new Question(problem, aggregator, new BitSet(), parties), null, 0, days);
    return solve(model, Request.toGap(0, 0).withNodeLimit(nodes)).isInfeasible();
  }

  /** The margin, if any party is asked, is column 0. */
  private void addRules(LinearModel model, Question question, Goal goal, int firstDay, int endDay) {
    ConsumerDay[][] members = new ConsumerDay[problem.consumers().size()][days];
    for (int day = firstDay; day < endDay; day++) {
      for (ConsumerData consumer : aggregator.consumers()) {
        members[consumer.index()][day] =
            new ConsumerDay(model, problem, consumer, day, ConsumerDay.Events.WHOLE);
      }
      EnergyBand.add(model, problem, aggregator, day, members);
    }
    for (int party :
        IntStream.concat(question.asked().stream(), question.kept().stream()).toArray()) {
      for (int first :
          question.firstDays(party).filter(day -> day >= firstDay && day < endDay).toArray()) {
        LinearModel.Row row = model.addRow("promise", party, first);
        if (party == question.own()) {
          AggregatorPromise.gain(problem, aggregator, members, row);
        } else {
          ConsumerPromise.spending(
              problem, members[aggregator.consumers().get(party).index()], first, -1, row);
        }
        row.plus(0, -UNIT * question.perMargin(goal, party, first))
            .atLeast(-question.spare(party, first));
      }
    }
  }
}
