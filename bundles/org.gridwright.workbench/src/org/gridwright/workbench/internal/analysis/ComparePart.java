package org.gridwright.workbench.internal.analysis;

import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.gridwright.analysis.compare.Comparison;
import org.gridwright.analysis.compare.PolicyDays;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.solving.Comparing;
import org.gridwright.workbench.internal.widgets.Looks;

/** The policies side by side, with their typical days in one chart. */
public final class ComparePart {
  private static final String WHOLE = "The whole horizon";

  private BatchPane<Comparing.Compared> pane;
  private Button start;
  private Combo period;

  /** What each entry of that list stands for. */
  private final List<Choice> choices = new ArrayList<>();

  private record Choice(String label, Period period, OptionalInt place) {}

  @PostConstruct
  void create(Composite parent, Desk desk, Comparing comparing, Reporting reporting) {
    pane =
        new BatchPane<>(
            parent,
            comparing,
            "No policy has a plan yet. Compare Policies solves them all, and sets them beside the base case.",
            1);
    Composite bar = pane.controls();
    GridLayoutFactory.fillDefaults().numColumns(5).applyTo(bar);
    start = pane.button(bar, "Compare Policies", () -> !comparing.isSolving(), comparing::start);
    pane.button(bar, "Stop", comparing::isSolving, comparing::stop);
    pane.button(
        bar,
        "Export Comparison…",
        () -> comparing.result().isPresent(),
        () -> reporting.export("comparison", comparing.result().orElseThrow()::report));
    Label label = new Label(bar, SWT.NONE);
    label.setText("Day of");
    GridDataFactory.swtDefaults().indent(12, 0).applyTo(label);
    period = new Combo(bar, SWT.READ_ONLY);
    Looks.setChoices(period, List.of(WHOLE), 0);
    period.addListener(SWT.Selection, event -> comparing.result().ifPresent(this::chart));
    pane.follow(desk, this::show);
    // Reading every policy's plan takes time and memory, so it waits until the pane is seen.
    Runnable gather =
        () -> {
          if (!bar.isDisposed() && bar.isVisible()) {
            comparing.gather();
          }
        };
    bar.addListener(SWT.Paint, event -> bar.getDisplay().asyncExec(gather));
    desk.follow(bar, () -> bar.getDisplay().asyncExec(gather), Topic.PLAN, Topic.BATCH);
  }

  private void show(Comparing.Compared compared) {
    Formats formats = Formats.of(compared.study());
    Comparison comparison = compared.comparison();
    choices.clear();
    choices.add(new Choice(WHOLE, Period.HORIZON, OptionalInt.empty()));
    comparison.best().ifPresent(best -> offerMonths(best.results().problem().timeline(), formats));
    List<String> periods = choices.stream().map(Choice::label).toList();
    Looks.setChoices(period, periods, Math.max(0, periods.indexOf(period.getText())));
    List<String> verdict = new ArrayList<>(comparison.verdict(compared.study(), formats));
    verdict.addAll(comparison.againstWires(formats).sentences());
    pane.show(verdict, comparison.overview(formats), formats, 4);
    chart(compared);
  }

  private void offerMonths(Timeline timeline, Formats formats) {
    for (int month = 0; month < timeline.months(); month++) {
      String name = formats.month(timeline.yearMonth(month));
      choices.add(new Choice(name, Period.month(month), OptionalInt.empty()));
      for (int place = 0; timeline.daysIn(month) > 1 && place < timeline.daysIn(month); place++) {
        choices.add(
            new Choice(name + ", day " + place, Period.month(month), OptionalInt.of(place)));
      }
    }
  }

  private void chart(Comparing.Compared compared) {
    if (compared.comparison().best().isEmpty()) {
      pane.chart(List.of());
      return;
    }
    Choice choice = choices.get(period.getSelectionIndex());
    PolicyDays days =
        new PolicyDays(
            compared.comparison(), choice.period, choice.place, Formats.of(compared.study()));
    pane.chart(List.of(days.loads(), days.changes()));
  }

  @Focus
  void focus() {
    if (!start.setFocus()) {
      period.setFocus();
    }
  }
}
