package org.gridwright.planning.problem;

import java.util.List;

/** A site and its units. Its capacity is infinite if the study sets no limit. */
public record SiteData(
    String name, double maxCapacityKw, int minIntervalMonths, List<UnitData> units) {}
