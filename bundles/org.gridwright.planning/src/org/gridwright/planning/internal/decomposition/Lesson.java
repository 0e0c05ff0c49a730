package org.gridwright.planning.internal.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.planning.internal.Workers;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.LoadData;
import org.gridwright.planning.problem.Problem;

/** The prices and proposals at which a solve ended. It is only read, so solves may share it. */
public final class Lesson {
  private final Master master;

  Lesson(Master master) {
    this.master = master;
  }

  /**
   * Returns a master for a problem that starts from this lesson, or null if the problem has another
   * shape.
   */
  Master start(Problem problem, Workers workers) {
    if (!shape(problem).equals(shape(master.problem))) {
      return null;
    }
    List<Boolean> alike =
        problem.consumers().stream()
            .map(consumer -> movesAlike(consumer, master.problem.consumers().get(consumer.index())))
            .toList();
    return Master.resume(
        problem,
        workers,
        master,
        (consumer, day) -> block(problem, consumer, day, alike.get(consumer.index())));
  }

  private Block block(Problem problem, ConsumerData consumer, int day, boolean alike) {
    Block fresh = Block.unchanged(problem, consumer, day);
    if (!alike) {
      return fresh;
    }
    Block known = master.markets[day].blocks[consumer.index()];
    Rates rates = new Rates(problem, fresh);
    Block block =
        fresh.withOnly(
            known.proposals().stream()
                .map(old -> rates.proposal(old.change(), null, old.shifts(), old.loads()))
                .toList());
    block.setWeights(IntStream.range(0, known.size()).mapToDouble(known::weight).toArray());
    block.basis = known.basis;
    return block;
  }

  private static List<Object> shape(Problem problem) {
    return List.of(
        problem.timeline().steps(),
        problem.timeline().days().size(),
        problem.weathers().size(),
        problem.policy().savingEveryDay(),
        problem.aggregators().stream().map(aggregator -> aggregator.consumers().size()).toList());
  }

  /** Tells whether the one's schedules are valid for the other, whatever they cost. */
  private boolean movesAlike(ConsumerData one, ConsumerData other) {
    return one.maxDown() == other.maxDown()
        && one.maxUp() == other.maxUp()
        && one.loads().size() == other.loads().size()
        && IntStream.range(0, one.loads().size())
            .allMatch(load -> isSame(one.loads().get(load), other.loads().get(load)));
  }

  private boolean isSame(LoadData one, LoadData other) {
    return one.flexibility().equals(other.flexibility())
        && IntStream.range(0, master.markets.length)
            .allMatch(day -> Arrays.equals(one.base().day(day), other.base().day(day)));
  }
}
