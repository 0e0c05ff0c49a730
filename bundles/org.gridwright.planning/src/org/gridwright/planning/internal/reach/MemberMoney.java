package org.gridwright.planning.internal.reach;

import org.gridwright.milp.Terms;
import org.gridwright.planning.internal.formulation.AggregatorPromise;
import org.gridwright.planning.internal.formulation.ConsumerDay;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/** What one member's schedule adds to the promises over a span, for all the consumer's members. */
final class MemberMoney {
  private final ConsumerDay member;
  private final double[] bill;
  private final double[] discomfort;
  private final double[] margin;
  private final double pay;

  MemberMoney(Promises promises, Span span, ConsumerDay member) {
    this.member = member;
    Problem problem = promises.problem;
    ConsumerData consumer = member.consumer();
    bill = new double[member.steps()];
    discomfort = new double[bill.length];
    margin = new double[bill.length];
    for (int i = 0; i < span.days().length; i++) {
      int day = span.days()[i];
      double worth = consumer.count() * span.growth()[i] * Money.worth(problem, day);
      consumer.tariff().addTo(bill, day, worth);
      consumer.discomfort().addTo(discomfort, day, worth);
      for (int step = 0; step < margin.length; step++) {
        margin[step] += worth * AggregatorPromise.margin(promises.aggregator, consumer, day, step);
      }
    }
    pay = consumer.count() * span.worth(problem, day -> 1);
  }

  /** Gives a multiple of what the consumer saves (41). */
  void saving(double times, Terms to) {
    for (int step = 0; step < bill.length; step++) {
      member.change(step, -times * bill[step], to);
      member.size(step, -times * discomfort[step], to);
    }
    member.pay(times * pay, to);
  }

  /** Gives a multiple of what the aggregator gains (40). */
  void gain(double times, Terms to) {
    for (int step = 0; step < margin.length; step++) {
      member.change(step, times * margin[step], to);
    }
    member.pay(-times * pay, to);
  }

  /** Gives a multiple of Σ T over the steps of the span's first day (42, 43). */
  void energy(double times, Terms to) {
    for (int step = 0; step < margin.length; step++) {
      member.change(step, times * member.consumer().count(), to);
    }
  }
}
