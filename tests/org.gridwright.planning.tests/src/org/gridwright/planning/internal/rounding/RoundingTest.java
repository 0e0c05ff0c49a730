package org.gridwright.planning.internal.rounding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.Studies;
import org.gridwright.planning.internal.dispatch.Dispatcher;
import org.gridwright.planning.internal.master.ColumnGeneration;
import org.gridwright.planning.internal.master.Goal;
import org.gridwright.planning.internal.master.LagrangianBound;
import org.gridwright.planning.internal.master.Pricing;
import org.gridwright.planning.internal.master.RestrictedMaster;
import org.gridwright.planning.internal.master.Setting;
import org.gridwright.planning.internal.orders.BendersCut;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.internal.run.Tuning;
import org.gridwright.planning.internal.run.Workers;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Column mix.generation, its bound and rounding, with no orders chosen and no second pass. */
class RoundingTest {
  /** A first master, with what it takes to solve it. */
  private static final class Mix implements AutoCloseable {
    final Search search;
    final ColumnGeneration generation;
    final RestrictedMaster master;
    private final Workers workers;

    Mix(Problem problem, int sampleSize) {
      search = new Search(problem, SolveOptions.defaults(), progress -> {});
      workers = new Workers(search);
      Setting setting = new Setting(Goal.leastCost(problem), null, Tuning.DEFAULT, workers);
      generation = new ColumnGeneration(setting, search);
      master = RestrictedMaster.start(setting, sampleSize);
    }

    boolean converge(double money, int rounds) {
      generation.begin(master, search.scale(), money);
      return generation.converge(master, money / 10, rounds, 0);
    }

    Audit audit(Schedule[][] schedules) {
      Problem problem = search.problem();
      return Audit.of(problem, Dispatcher.plan(problem, List.of(), schedules, workers));
    }

    @Override
    public void close() {
      workers.close();
    }
  }

  /** With a sample of 8, most of the 35 consumers are in the crowd. */
  @ParameterizedTest
  @ValueSource(ints = {8, 80})
  void theSchedulesKeepEveryRuleAndComeNearTheBound(int sampleSize) throws IOException {
    Problem problem = Studies.street(35, 12);
    try (Mix mix = new Mix(problem, sampleSize)) {
      RestrictedMaster master = mix.master;
      assertEquals(sampleSize > 35, master.sample.crowd.isEmpty());
      double money = 1e-3 * master.setting.sizes.stake;
      assertTrue(mix.converge(money, 60));
      LagrangianBound proof = new LagrangianBound(master, mix.search);
      List<BendersCut> cuts =
          proof.provenCuts(master, month -> true, new Pricing(master.setting, money / 10, 0));
      double bound = proof.withOrdersInPart(proof.provenConstant(), cuts);

      Rounding.Outcome outcome =
          new Rounding(master, mix.generation, mix.search, money, 1, 1).next().orElseThrow();
      Audit audit = mix.audit(outcome.schedules());
      assertEquals(List.of(), audit.faults());
      double unmoved = mix.audit(Dispatcher.unchanged(problem)).figures().objective();
      double share = (unmoved - audit.figures().objective()) / (unmoved - bound);
      assertTrue(share > 0.95 && share <= 1, "It gains " + share + " of what the bound allows");
    }
  }

  /** The crowd is made to use too little energy, which the sample cannot take up at its promise. */
  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.15})
  void aTailThatLeavesTooMuchToMakeUpIsScheduledAgain(double share) throws IOException {
    Problem problem = Studies.street(35, 6);
    try (Mix mix = new Mix(problem, 8)) {
      RestrictedMaster master = mix.master;
      double money = 1e-3 * master.setting.sizes.stake;
      mix.converge(money, 60);
      double[] tooLittle = new double[master.setting.goal.days()];
      for (ConsumerData consumer : master.sample.live) {
        Arrays.setAll(
            tooLittle,
            day ->
                tooLittle[day]
                    - share / 4 * consumer.count() * master.setting.sizes.range(consumer, day));
      }
      Crowd crowd = new Crowd(master, mix.search, money, 1);
      crowd.reserve(problem.aggregators().get(0), new Lack(tooLittle, 0));

      List<Rounding.Outcome> stuck = new ArrayList<>();
      Rounding.Outcome outcome =
          new Rounding(master, mix.generation, money, 1, crowd)
              .next(partial -> !stuck.add(partial))
              .orElseThrow();
      assertEquals(1, stuck.size());
      Audit audit = mix.audit(outcome.schedules());
      assertEquals(List.of(), audit.faults());
      assertTrue(audit.figures().modificationRate() > 0);
    }
  }

  /** Some of urban's aggregators can barely break even under B's standing offers. */
  @Test
  void whileOneAggregatorNeedsRepairsTheOthersGiveAPlan() throws IOException {
    Study study = StudyFiles.load(Studies.ROOT.resolve("examples/urban-offers.gridwright"));
    study.getHorizon().setMonths(8);
    Problem problem = Studies.problem(study, "B");
    try (Mix mix = new Mix(problem, 80)) {
      RestrictedMaster master = mix.master;
      double money = 1e-3 * mix.search.scale();
      mix.converge(money, 30);

      List<Rounding.Outcome> partial = new ArrayList<>();
      new Rounding(master, mix.generation, mix.search, money, 1, 1).next(partial::add);
      assertEquals(1, partial.size());
      Audit audit = mix.audit(partial.get(0).schedules());
      assertEquals(List.of(), audit.faults());
      assertTrue(audit.figures().modificationRate() > 0);
    }
  }
}
