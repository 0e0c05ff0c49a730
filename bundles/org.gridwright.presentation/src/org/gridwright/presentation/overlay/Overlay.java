package org.gridwright.presentation.overlay;

import java.util.Comparator;
import java.util.List;
import org.gridwright.model.Extensions;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;

/** One way to show a plan on the diagram. Register it as an OSGi service, or for ServiceLoader. */
public interface Overlay {
  /**
   * Returns the installed overlays in the order of a menu. None throws: see {@link Reading#fault}.
   */
  static List<Overlay> all() {
    return Extensions.all(Overlay.class).stream()
        .<Overlay>map(GuardedOverlay::new)
        .sorted(Comparator.comparingInt(Overlay::rank).thenComparing(Overlay::id))
        .toList();
  }

  /** Returns those of {@link #all} that have something to say of a problem's plans. */
  static List<Overlay> suiting(Problem problem) {
    return all().stream().filter(overlay -> overlay.suits(problem)).toList();
  }

  /** Returns the word that chooses it on the command line. */
  String id();

  /** Returns its name in a menu and on its legend. */
  String title();

  /** Returns its place in a menu; lower comes first. */
  default int rank() {
    return 100;
  }

  /** Tells whether it is offered for a problem. One on the network is not where there is none. */
  default boolean suits(Problem problem) {
    return true;
  }

  /** Tells whether it marks buses and branches, and so belongs on the single-line diagram. */
  default boolean isForNetwork() {
    return false;
  }

  /** Reads a plan for one period. */
  Reading read(Results results, Period period, Formats formats);
}
