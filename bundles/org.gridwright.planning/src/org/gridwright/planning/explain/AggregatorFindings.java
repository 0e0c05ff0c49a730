package org.gridwright.planning.explain;

import java.util.List;
import java.util.Optional;

/**
 * What is known of the promises within one aggregator, for which no schedule was found.
 *
 * @param atFault whether it is proven that there is none
 * @param shortfalls the worst first
 * @param conflict if there are no shortfalls, parties whose promises cannot all be kept
 * @param eachKeptAlone whether a schedule was found for each of those promises alone
 * @param saving what all its consumers can save while its own promise is kept, unless they need no
 *     response to have theirs
 * @param gain what it can gain while its consumers' promises are kept, likewise
 */
public record AggregatorFindings(
    String aggregator,
    boolean atFault,
    List<Shortfall> shortfalls,
    List<Party> conflict,
    boolean eachKeptAlone,
    Optional<Reach> saving,
    Optional<Reach> gain) {}
