package org.gridwright.planning.problem;

import org.gridwright.planning.extension.PlanRule;

/** A plug-in's constraint or cost. */
public record RuleData(String name, PlanRule rule) {}
