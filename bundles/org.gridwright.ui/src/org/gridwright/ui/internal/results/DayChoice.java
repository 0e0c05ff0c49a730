package org.gridwright.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.ui.results.ResultInput;

/** Picks one of a month's typical days. It takes no room where a plan has one day a month. */
final class DayChoice {
  private final Combo combo;
  private final GridData place = GridDataFactory.swtDefaults().indent(6, 2).create();

  /** The number that was last picked, kept for other months; negative for all days. */
  private int picked = -1;

  /** The parent must have a grid layout. */
  DayChoice(Composite parent, Runnable changed) {
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText("The typical day to show, in the month that the slider has chosen");
    combo.setLayoutData(place);
    combo.addListener(
        SWT.Selection,
        event -> {
          picked = combo.getSelectionIndex() - 1;
          changed.run();
        });
    show(false);
  }

  /** Offers the days of an input's month, and returns the focus on the one that is picked. */
  Focus focus(ResultInput input) {
    Results results = input.results().orElseThrow();
    Formats formats = Formats.of(results);
    Timeline timeline = results.problem().timeline();
    Period period = input.period().within(timeline);
    List<String> choices = new ArrayList<>();
    choices.add(
        period.isHorizon() ? "All days; choose a month to pick one" : "All of the month's days");
    if (!period.isHorizon()) {
      period
          .days(timeline)
          .forEach(
              day ->
                  choices.add(
                      "Day "
                          + timeline.place(day)
                          + ", for "
                          + formats.count(Math.round(timeline.days().get(day).count()), "date")));
    }
    if (!List.of(combo.getItems()).equals(choices)) {
      combo.setItems(choices.toArray(String[]::new));
    }
    combo.select(picked + 1 < choices.size() ? picked + 1 : 0);
    combo.setEnabled(!period.isHorizon());
    Focus focus = new Focus(results, input.selection(), period, OptionalInt.of(picked), formats);
    show(focus.hasSeveralDays());
    return focus;
  }

  private void show(boolean shown) {
    place.exclude = !shown;
    combo.setVisible(shown);
    combo.getParent().layout(true);
  }
}
