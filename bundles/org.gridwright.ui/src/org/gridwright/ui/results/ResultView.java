package org.gridwright.ui.results;

import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.model.Extensions;

/** One tab of results. Register it as an OSGi service, or for ServiceLoader. */
public interface ResultView {
  /**
   * Returns the installed views in the order of their tabs. One that throws says so in its pane.
   */
  static List<ResultView> all() {
    return Extensions.all(ResultView.class).stream()
        .<ResultView>map(GuardedView::new)
        .sorted(Comparator.comparingInt(ResultView::rank).thenComparing(ResultView::id))
        .toList();
  }

  /** Returns a word that stays the same from release to release. */
  String id();

  /** Returns the name on its tab. */
  String title();

  /** Returns the place of its tab; lower comes first. */
  default int rank() {
    return 100;
  }

  /** Makes its controls. */
  ResultPane create(Composite parent);
}
