package org.gridwright.planning.problem;

import org.gridwright.model.study.Response;

/**
 * A policy's response and promises. Its factors and substitutions are already applied to the
 * problem's rates and tariffs.
 */
public record PolicyData(
    String name,
    Response response,
    double aggregatorGain,
    double consumerSaving,
    boolean savingEveryDay) {}
