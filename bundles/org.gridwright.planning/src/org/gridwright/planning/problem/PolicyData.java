package org.gridwright.planning.problem;

import org.gridwright.model.study.Response;

/**
 * A policy's response and promises. Its factors and substitutions are already applied to the
 * problem's rates and tariffs, and what it does not build has no month in which to be ordered.
 *
 * @param carbonPrice what a tonne of CO₂ adds to the objective
 * @param payEveryReduction whether its programs are standing offers
 */
public record PolicyData(
    String name,
    Response response,
    double aggregatorGain,
    double consumerSaving,
    boolean savingEveryDay,
    @Added("0.0") double carbonPrice,
    @Added("false") boolean payEveryReduction) {
  /** Makes one with no carbon price, under which only called events are paid. */
  public PolicyData(
      String name,
      Response response,
      double aggregatorGain,
      double consumerSaving,
      boolean savingEveryDay) {
    this(name, response, aggregatorGain, consumerSaving, savingEveryDay, 0, false);
  }
}
