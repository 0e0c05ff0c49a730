package org.gridwright.planning.explain;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gridwright.planning.internal.master.ColumnGeneration;
import org.gridwright.planning.internal.master.LagrangianBound;
import org.gridwright.planning.internal.master.Pricing;
import org.gridwright.planning.internal.master.RestrictedMaster;
import org.gridwright.planning.internal.master.Setting;
import org.gridwright.planning.internal.rounding.Rounding;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.internal.run.Tuning;
import org.gridwright.planning.internal.run.Workers;
import org.gridwright.planning.problem.ConsumerData;

/** Answers at any size, by the planner's own column generation with the margin as its goal. */
final class PricedInquiry implements Inquiry {
  /** Prices are good enough once less than this share of the stake is left to gain. */
  private static final double GAP = 2e-5;

  /** Below this price, a promise has no part in a bound. */
  private static final double SLIGHT = 1e-4;

  private static final int ROUNDINGS = 3;

  private final Search search;
  private final Workers workers;

  PricedInquiry(Search search, Workers workers) {
    this.search = search;
    this.workers = workers;
  }

  @Override
  public void answerAlone(List<Answer> answers) {
    if (!answers.isEmpty()) {
      new LoneConsumers(new Setting(answers.get(0).goal, null, Tuning.DEFAULT, workers))
          .answer(answers);
    }
  }

  @Override
  public void answer(Answer answer) {
    try {
      raise(answer, new Setting(answer.goal, null, Tuning.DEFAULT, workers));
    } catch (ColumnGeneration.NoSchedule e) {
      // A daily promise that was to be kept fails alone, which its own question shows.
      search.checkpoint();
    }
  }

  private void raise(Answer answer, Setting setting) {
    double money = GAP * setting.sizes.stake;
    ColumnGeneration generation = new ColumnGeneration(setting, search);
    RestrictedMaster master = RestrictedMaster.start(setting, setting.tuning.sampleSize());
    generation.begin(master, setting.sizes.stake, money);
    generation.converge(master, money, setting.tuning.rounds(), 0);
    master.solve(money, money * GAP);
    if (master.margin() < 0) {
      LagrangianBound bound = new LagrangianBound(master, search);
      answer.prove(bound.mostMargin(new Pricing(setting, money / 10, 0)));
      answer.involved = involved(answer.question, master, bound);
    }
    if (answer.bound == Double.NEGATIVE_INFINITY) {
      return;
    }
    Rounding rounding =
        new Rounding(master, generation, search, 10 * money, 1, setting.tuning.crowdStride());
    for (int turn = 0;
        turn < ROUNDINGS && !answer.isKept() && !answer.reach().isSettled();
        turn++) {
      rounding.next().ifPresent(found -> answer.find(found.margin()));
    }
  }

  private static BitSet involved(
      Question question, RestrictedMaster master, LagrangianBound bound) {
    BitSet parties = new BitSet();
    for (int party = 0; party < question.own(); party++) {
      ConsumerData consumer = question.aggregator().consumers().get(party);
      parties.set(
          party,
          !master.setting.goal.linksConsumers() && question.kept().get(party)
              || question
                  .firstDays(party)
                  .anyMatch(day -> bound.promisePrice(consumer, day) > SLIGHT));
    }
    parties.set(question.own(), master.priceOfGain(question.aggregator()) > SLIGHT);
    return parties;
  }

  @Override
  public Optional<BitSet> conflict(List<Answer> answers) {
    return answers.stream()
        .filter(answer -> answer.isImpossible() && answer.involved != null)
        .map(answer -> answer.involved)
        .min(Comparator.comparingInt(BitSet::cardinality));
  }
}
