package org.gridwright.sirius.internal.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.gridwright.model.Extensions;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.sirius.internal.study.Outcome;
import org.gridwright.sirius.internal.study.StudyResource;
import org.gridwright.sirius.internal.study.StudyState;
import org.gridwright.ui.Colors;
import org.gridwright.ui.results.ResultInput;
import org.gridwright.ui.results.ResultPane;
import org.gridwright.ui.results.ResultView;

/** The workbench's result tabs for the selected study, and the slider that chooses a month. */
public final class ResultsView extends ViewPart {
  static final String ID = Ids.BUNDLE + ".results";

  private static final String WHY = "why";

  private final List<ResultPane> panes = new ArrayList<>();
  private CurrentStudy current;
  private Label status;
  private Link restore;
  private Scale months;
  private Label period;
  private CTabFolder tabs;

  static void open(IWorkbenchPage page, StudyResource study) {
    try {
      ResultsView view = (ResultsView) page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
      view.current.follow(study);
      if (study.state().outcome().flatMap(Outcome::infeasible).isPresent()) {
        view.raise(WHY);
      }
    } catch (PartInitException e) {
      ILog.of(ResultsView.class).log(e.getStatus());
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .extendedMargins(6, 6, 0, 0)
        .spacing(8, 0)
        .applyTo(parent);
    status = new Label(parent, SWT.WRAP);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(status);
    period = new Label(parent, SWT.RIGHT);
    months = new Scale(parent, SWT.HORIZONTAL);
    months.setToolTipText("The month of the layers and the results; at the right, all months.");
    months.addListener(SWT.Selection, event -> choosePeriod());
    GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(months);
    restore = new Link(parent, SWT.NONE);
    restore.setText("A previous plan fits the study as it is. <a>Restore it</a>");
    restore.addListener(SWT.Selection, event -> restore());
    GridDataFactory.swtDefaults().span(3, 1).applyTo(restore);
    tabs = new CTabFolder(parent, SWT.FLAT);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(tabs);
    for (ResultView view : ResultView.all()) {
      ResultPane pane = view.create(tabs);
      CTabItem tab = new CTabItem(tabs, SWT.NONE);
      tab.setText(view.title());
      tab.setData(view.id());
      tab.setControl(pane);
      panes.add(pane);
    }
    tabs.setSelection(0);
    current = new CurrentStudy(getSite().getWorkbenchWindow(), parent, this::update);
  }

  @Override
  public void setFocus() {
    tabs.setFocus();
  }

  private void raise(String id) {
    Stream.of(tabs.getItems()).filter(tab -> id.equals(tab.getData())).forEach(tabs::setSelection);
  }

  private void restore() {
    current
        .state()
        .restorable()
        .ifPresent(plan -> current.solves().ifPresent(it -> it.restore(plan)));
  }

  private void choosePeriod() {
    int month = months.getSelection();
    current.state().setPeriod(month == months.getMaximum() ? Period.HORIZON : Period.month(month));
  }

  private void update() {
    StudyState state = current.state();
    Optional<Results> results = state.results();
    restore.setVisible(state.restorable().isPresent());
    ((GridData) restore.getLayoutData()).exclude = !restore.getVisible();
    months.setVisible(results.isPresent());
    period.setVisible(results.isPresent());
    Optional<Solution> infeasible = state.outcome().flatMap(Outcome::infeasible);
    boolean alarming =
        state.isOutOfDate() || state.outcome().filter(it -> !it.isFinal()).isPresent();
    status.setForeground(alarming ? Colors.of(Palette.ERROR) : null);
    status.setText(LegacyActionTools.escapeMnemonics(String.join(" ", sentences())));
    results.ifPresent(this::showPeriod);
    status.getParent().layout();
    ResultInput input =
        new ResultInput(results, current.selection(), state.period(), current.study(), infeasible);
    panes.forEach(pane -> pane.show(input));
  }

  private List<String> sentences() {
    StudyState state = current.state();
    List<String> sentences = new ArrayList<>();
    Outcome last = state.outcome().orElse(null);
    if (last == null) {
      sentences.add("No plan yet. Press Solve in the toolbar.");
    } else if (state.isOutOfDate()) {
      sentences.add("Out of date: the study has changed since " + last.policy() + " was solved.");
    } else {
      sentences.add(last.headline());
      sentences.addAll(last.notices());
    }
    sentences.addAll(Extensions.faults());
    return sentences;
  }

  private void showPeriod(Results results) {
    StudyState state = current.state();
    Timeline timeline = results.problem().timeline();
    months.setMaximum(timeline.months());
    months.setSelection(state.period().isHorizon() ? timeline.months() : state.period().index());
    period.setText(state.period().label(timeline, Formats.of(results)));
  }
}
