package org.gridwright.model.internal.validation;

import static org.gridwright.model.study.StudyPackage.Literals.CONSUMER__DISCOMFORT_RATE;
import static org.gridwright.model.study.StudyPackage.Literals.CONSUMER__DISCOMFORT_SHAPE;
import static org.gridwright.model.study.StudyPackage.Literals.DAILY_WINDOW__FROM_HOUR;
import static org.gridwright.model.study.StudyPackage.Literals.DAILY_WINDOW__TO_HOUR;
import static org.gridwright.model.study.StudyPackage.Literals.PROGRAM__MIN_HOURS;
import static org.gridwright.model.study.StudyPackage.Literals.PROGRAM__MIN_REDUCTION_KW;
import static org.gridwright.model.study.StudyPackage.Literals.PROGRAM__MIN_REDUCTION_SHARE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Incentive;
import org.gridwright.model.study.Program;

/** The rules on consumers, incentives and programs. */
public final class DemandRules {
  private final TypicalDays days;
  private final Findings findings;

  private DemandRules(TypicalDays days, Findings findings) {
    this.days = days;
    this.findings = findings;
  }

  /** Checks the DSO's customers. */
  public static void check(Dso dso, TypicalDays days, Findings findings) {
    DemandRules rules = new DemandRules(days, findings);
    for (Aggregator aggregator : dso.getAggregators()) {
      aggregator.getIncentives().forEach(rules::checkIncentive);
      aggregator.getPrograms().forEach(program -> rules.checkProgram(aggregator, program));
      aggregator.getConsumers().forEach(rules::checkDiscomfort);
    }
    dso.getLargeConsumers().forEach(rules::checkLarge);
  }

  private void checkIncentive(Incentive incentive) {
    if (days.isKnown()
        && findings.accepts(incentive, DAILY_WINDOW__FROM_HOUR, DAILY_WINDOW__TO_HOUR)
        && IntStream.range(0, days.steps()).noneMatch(step -> days.isOpen(incentive, step))) {
      findings.warning(
          incentive,
          DAILY_WINDOW__FROM_HOUR,
          "No step starts inside its window, so it never pays.",
          "Widen the window.");
    }
  }

  private void checkDiscomfort(Consumer consumer) {
    boolean flat =
        days.knows(consumer.getDiscomfortShape())
            && Arrays.stream(consumer.getDiscomfortShape().getValues()).allMatch(v -> v == 0);
    if ((consumer.getDiscomfortRate() == 0 || flat) && Headroom.canMove(consumer)) {
      findings.warning(
          consumer,
          flat ? CONSUMER__DISCOMFORT_SHAPE : CONSUMER__DISCOMFORT_RATE,
          "It can move load but has no discomfort, so the DSO will move it for nothing.",
          "Set discomfortRate to what moving a kWh is worth to it.");
    }
  }

  private void checkLarge(Consumer consumer) {
    if (Headroom.canMove(consumer)) {
      findings.warning(
          consumer,
          null,
          "Its loads are allowed to move, but a large consumer never responds.",
          "Put it under an aggregator, or set its maxDown and maxUp to 0.");
    }
  }

  private void checkProgram(Aggregator aggregator, Program program) {
    if (findings.accepts(program, PROGRAM__MIN_REDUCTION_KW, PROGRAM__MIN_REDUCTION_SHARE)
        && program.getMinReductionKw() == 0
        && program.getMinReductionShare() == 0) {
      findings.error(
          program,
          PROGRAM__MIN_REDUCTION_KW,
          "It has no minimum reduction, so doing nothing would count as an event.",
          "Set minReductionKw or minReductionShare above 0.");
    }
    if (!days.isKnown() || !findings.isSound(program)) {
      return;
    }
    if (!lasts(program, step -> true)) {
      findings.warning(
          program,
          PROGRAM__MIN_HOURS,
          "No consumer can ever meet it: an event of minHours does not fit into its window"
              + " without crossing midnight.",
          "Shorten minHours or widen the window.");
    } else if (aggregator.getConsumers().stream().noneMatch(c -> mayMeet(c, program))) {
      findings.warning(
          program,
          program.getMinReductionKw() > 0
              ? PROGRAM__MIN_REDUCTION_KW
              : PROGRAM__MIN_REDUCTION_SHARE,
          "No consumer can ever meet it: none can reduce by so much for so long.",
          "Lower the minimum reduction or minHours, or let consumers and loads fall further.");
    }
  }

  /** A consumer with errors gets the benefit of the doubt. */
  private boolean mayMeet(Consumer consumer, Program program) {
    if (!findings.isSound(consumer)
        || !consumer.getLoads().stream()
            .allMatch(load -> findings.isSound(load) && days.knows(load.getProfile()))) {
      return true;
    }
    for (TypicalDays.Day day : days.extremeDays()) {
      Headroom headroom = new Headroom(consumer, day, days);
      if (lasts(program, step -> headroom.allows(program, step))) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a condition holds inside a program's window for as long as an event takes. */
  private boolean lasts(Program program, IntPredicate holds) {
    int run = 0;
    for (int step = 0; step < days.steps(); step++) {
      run = days.isOpen(program, step) && holds.test(step) ? run + 1 : 0;
      if (run > 0 && run * days.stepMinutes() >= TypicalDays.minutes(program.getMinHours())) {
        return true;
      }
    }
    return false;
  }
}
