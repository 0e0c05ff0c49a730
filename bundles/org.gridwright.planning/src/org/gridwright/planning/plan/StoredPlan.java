package org.gridwright.planning.plan;

import java.util.List;

/**
 * A plan folder as it was read back and audited.
 *
 * @param solution the folder's plan, status and bound, with the audit's own figures
 * @param faults the broken rules, the rows that name nothing in the problem, and the figures that
 *     {@code summary.json} has wrong
 * @param outdated whether the folder says that it was written for another problem
 */
public record StoredPlan(Solution solution, List<String> faults, boolean outdated) {}
