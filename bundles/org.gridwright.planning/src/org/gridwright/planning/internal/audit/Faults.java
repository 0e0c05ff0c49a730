package org.gridwright.planning.internal.audit;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.gridwright.model.io.Decimals;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.problem.Timeline;

/** The rules that a plan breaks, and the tolerance within which it keeps them. */
public final class Faults {
  private static final int MOST_LISTED = 100;

  /** Just inside the tolerance, so that a plan still holds once it is rounded to text. */
  private static final double INSIDE = 0.99;

  /** If false, nobody will read them, and checks that add up no figure may be left out. */
  final boolean wanted;

  private final Timeline timeline;
  private final List<String> listed = new ArrayList<>();
  private long count;

  /** Starts with none. */
  public Faults(Timeline timeline) {
    this(timeline, true);
  }

  Faults(Timeline timeline, boolean wanted) {
    this.wanted = wanted;
    this.timeline = timeline;
  }

  /** Tells whether a value is above a limit by more than the tolerance, or is not a number. */
  static boolean exceeds(double value, double limit, double size) {
    return !(value <= limit + INSIDE * Tolerance.of(size));
  }

  /** Notes a fault. Numbers among the arguments are shortened, and take {@code %s}. */
  public void add(String format, Object... arguments) {
    if (++count <= MOST_LISTED) {
      for (int i = 0; i < arguments.length; i++) {
        if (arguments[i] instanceof Double number) {
          arguments[i] = Decimals.brief(number);
        }
      }
      listed.add(format.formatted(arguments));
    }
  }

  /** Returns the faults. */
  public List<String> list() {
    List<String> all = new ArrayList<>(listed);
    if (count > MOST_LISTED) {
      all.add("There are " + (count - MOST_LISTED) + " more faults.");
    }
    return List.copyOf(all);
  }

  String when(int day) {
    return timeline.label(day);
  }

  String when(int day, int step) {
    return when(day) + " " + LocalTime.MIDNIGHT.plusMinutes(24L * 60 * step / timeline.steps());
  }
}
