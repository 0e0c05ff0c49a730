package org.gridwright.planning.store;

import java.time.Instant;
import org.gridwright.planning.plan.Status;

/**
 * A plan that was replaced, as its summary describes it.
 *
 * @param number counts up as plans are replaced
 * @param gap infinite if no bound was proven
 * @param fits whether it was solved for the problem as that is now
 */
public record PreviousPlan(
    int number,
    Instant solved,
    Status status,
    double objective,
    double netIncome,
    double gap,
    boolean fits) {}
