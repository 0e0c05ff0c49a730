package org.gridwright.workbench.internal.views;

import jakarta.annotation.PostConstruct;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.gridwright.planning.Progress;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.ui.Colors;
import org.gridwright.ui.results.ProgressChart;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.solving.Solving;
import org.gridwright.workbench.internal.widgets.Looks;

/** What the solver says, beside a live chart of its best plan and its bound. */
public final class SolverPart {
  private Text log;
  private List<Progress> charted;
  private int points;

  @PostConstruct
  void create(Composite parent, Desk desk, Solving solving) {
    SashForm pane = new SashForm(parent, SWT.HORIZONTAL);
    Composite words = Looks.paper(pane);
    GridLayoutFactory.fillDefaults().margins(12, 10).applyTo(words);
    Label headline = Looks.note(words, "");
    headline.setFont(Looks.bold(0));
    headline.setForeground(Colors.of(Palette.INK));
    log = new Text(words, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    log.setForeground(Colors.of(Palette.MUTED));
    log.setBackground(Colors.of(Palette.PAPER));
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(log);
    ProgressChart chart = new ProgressChart(pane);
    pane.setWeights(2, 3);
    desk.follow(
        pane,
        () -> {
          headline.setText(Looks.plain(solving.headline()));
          String notices = String.join("\n", solving.notices());
          if (!notices.equals(log.getText())) {
            log.setText(notices);
          }
          words.layout();
          chart.setCurrency(Formats.of(desk.study()).currency());
          plot(chart, solving.trace());
        },
        Topic.SOLVING,
        Topic.PROGRESS);
  }

  private void plot(ProgressChart chart, List<Progress> trace) {
    if (trace != charted) {
      chart.clear();
      charted = trace;
      points = 0;
    }
    for (; points < trace.size(); points++) {
      Progress at = trace.get(points);
      chart.add(at.elapsed().toMillis() / 1000.0, at.objective(), at.bound());
    }
  }

  @Focus
  void focus() {
    log.setFocus();
  }
}
