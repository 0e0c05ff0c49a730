package org.gridwright.planning.explain;

import java.time.YearMonth;
import java.util.Optional;

/**
 * A promise that cannot be kept even if every other is given up.
 *
 * @param month for a daily promise, the month whose day sets the limit, where that is known
 */
public record Shortfall(Party party, Reach reach, Optional<YearMonth> month) {}
