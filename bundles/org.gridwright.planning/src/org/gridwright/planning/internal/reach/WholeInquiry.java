package org.gridwright.planning.internal.reach;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.milp.Solver;
import org.gridwright.planning.internal.Search;
import org.gridwright.planning.internal.formulation.ConsumerDay;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;

/** Answers with one mixed-integer model of the aggregator, which must be small. */
final class WholeInquiry implements Inquiry {
  /** A limit on branching, unlike one on time, gives the same words on every run. */
  private static final int NODES = 2_000;

  /** The margin's column counts in this share, since a solver's tolerances are absolute. */
  private static final double UNIT = 1e-4;

  private static final double GAP = 5e-4;

  private final Promises promises;
  private final Solver solver;
  private final Search search;
  private final List<Span> days;

  WholeInquiry(Promises promises, Solver solver, Search search) {
    this.promises = promises;
    this.solver = solver;
    this.search = search;
    days = Span.eachDay(promises);
  }

  /** Returns about how many columns its models have. */
  static long columns(Promises promises) {
    LinearModel model = new LinearModel();
    for (ConsumerData consumer : promises.aggregator.consumers()) {
      new ConsumerDay(model, promises.problem, consumer, 0, ConsumerDay.Events.WHOLE).steps();
    }
    return (long) model.columns() * promises.problem.timeline().days().size();
  }

  @Override
  public void answerAlone(List<Answer> answers) {
    answers.forEach(
        promises.problem.policy().savingEveryDay() ? this::answerDayByDay : this::answer);
  }

  /** A daily promise alone ties no days together, and so shows its worst. */
  private void answerDayByDay(Answer answer) {
    double found = Double.POSITIVE_INFINITY;
    for (Span day : days) {
      Margin margin = solve(answer.question, List.of(day));
      found = Math.min(found, margin.found);
      if (margin.bound < answer.bound) {
        answer.prove(margin.bound);
        answer.day = day.first();
      }
      search.checkpoint();
    }
    answer.find(found);
  }

  @Override
  public void answer(Answer answer) {
    Margin margin = solve(answer.question, days);
    answer.find(margin.found);
    answer.prove(margin.bound);
    search.checkpoint();
  }

  private record Margin(double found, double bound) {}

  private Margin solve(Question question, List<Span> over) {
    LinearModel model = new LinearModel();
    // More than was promised is of no interest.
    int margin = model.addColumn("margin", "", LinearModel.NO_INDEX, Double.NEGATIVE_INFINITY, 0);
    model.addCost(margin, -1);
    double promised = question.promised() / UNIT;
    model.addConstant(-promised);
    addRules(model, question, over, margin);
    Result result =
        Attempt.solve(solver, model, Request.toGap(GAP, GAP).withNodeLimit(NODES), search);
    return new Margin(UNIT * (-result.objective() - promised), UNIT * (-result.bound() - promised));
  }

  /** Drops one promise after another for as long as the rest still conflict. */
  @Override
  public Optional<BitSet> conflict(List<Answer> answers) {
    BitSet parties = promises.range(0, promises.parties());
    if (answers.stream().noneMatch(Answer::isImpossible)
        && !isImpossible(parties, Integer.MAX_VALUE)) {
      return Optional.empty();
    }
    for (int party = promises.own(); party >= 0 && !search.mustStop(); party--) {
      parties.clear(party);
      parties.set(party, parties.isEmpty() || !isImpossible(parties, NODES));
    }
    return Optional.of(parties);
  }

  private boolean isImpossible(BitSet parties, int nodes) {
    LinearModel model = new LinearModel();
    addRules(model, new Question(promises, new BitSet(), parties), days, 0);
    return Attempt.solve(solver, model, Request.toGap(0, 0).withNodeLimit(nodes), search)
        .isInfeasible();
  }

  private void addRules(LinearModel model, Question question, List<Span> over, int margin) {
    AggregatorData aggregator = promises.aggregator;
    MemberMoney[][] members = new MemberMoney[over.size()][promises.own()];
    for (int span = 0; span < members.length; span++) {
      int day = over.get(span).first();
      for (int party = 0; party < promises.own(); party++) {
        ConsumerDay member =
            new ConsumerDay(
                model, promises.problem, promises.consumer(party), day, ConsumerDay.Events.WHOLE);
        members[span][party] = new MemberMoney(promises, over.get(span), member);
      }
      LinearModel.Row band = model.addRow("energy_band", aggregator.name(), day);
      Arrays.stream(members[span]).forEach(member -> member.energy(1, band));
      band.between(
          EnergyBand.least(aggregator, aggregator.base(), day),
          EnergyBand.most(aggregator, aggregator.base(), day));
    }
    for (Promises.Row promise : question.rows(over)) {
      LinearModel.Row row = model.addRow("promise", promise.party(), promise.firstSpan());
      for (int day = promise.firstSpan(); day < promise.firstSpan() + promise.spans(); day++) {
        if (promise.party() == promises.own()) {
          Arrays.stream(members[day]).forEach(member -> member.gain(1, row));
        } else {
          members[day][promise.party()].saving(1, row);
        }
      }
      row.plus(margin, -UNIT * promise.original()).atLeast(-promise.spare());
    }
  }
}
