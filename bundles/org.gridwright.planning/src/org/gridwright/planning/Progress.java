package org.gridwright.planning;

import java.time.Duration;

/**
 * Where a solve stands.
 *
 * @param phase what it is doing, in a few words
 * @param objective that of the best plan so far; positive infinity while there is none
 * @param bound the best proven bound; negative infinity while there is none
 * @param gap infinite until there are both
 */
public record Progress(
    Duration elapsed, String phase, double objective, double bound, double gap) {}
