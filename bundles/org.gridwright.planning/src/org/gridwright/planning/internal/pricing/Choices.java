package org.gridwright.planning.internal.pricing;

import java.util.List;
import org.gridwright.planning.plan.Event;

/**
 * The whole numbers of one consumer's day. Any mix of schedules that share them is a schedule.
 *
 * @param shifts as in a {@link Column}
 * @param mostFall by step, the limit that keeps standing offers from owing more; otherwise null
 */
public record Choices(int[] shifts, List<Event> events, double[] mostFall) {}
