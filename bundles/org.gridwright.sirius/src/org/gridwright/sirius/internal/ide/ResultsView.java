package org.gridwright.sirius.internal.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.gridwright.model.Extensions;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.sirius.internal.Activator;
import org.gridwright.sirius.internal.study.Outcome;
import org.gridwright.sirius.internal.study.StudyResource;
import org.gridwright.sirius.internal.study.StudyState;
import org.gridwright.ui.Colors;
import org.gridwright.ui.results.ResultInput;
import org.gridwright.ui.results.ResultPane;
import org.gridwright.ui.results.ResultView;

/** The workbench's result tabs for the selected study, and the slider that chooses a month. */
public final class ResultsView extends ViewPart {
  static final String ID = Activator.ID + ".results";

  private static final String WHY = "why";

  private final List<ResultPane> panes = new ArrayList<>();
  private final StudyState.Listener follower = this::update;
  private final ISelectionListener selections = this::selected;
  private Optional<StudyResource> file = Optional.empty();
  private StudyState state = new StudyState();
  private List<EObject> selection = List.of();
  private Label status;
  private Scale months;
  private Label period;
  private CTabFolder tabs;

  static void open(IWorkbenchPage page, StudyResource study) {
    try {
      ResultsView view = (ResultsView) page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
      view.follow(study);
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
    GridDataFactory.swtDefaults().hint(260, SWT.DEFAULT).applyTo(months);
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
    getSite().getPage().addPostSelectionListener(selections);
    Editors.study(getSite().getPage()).ifPresentOrElse(this::follow, this::update);
  }

  @Override
  public void setFocus() {
    tabs.setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePostSelectionListener(selections);
    state.removeListener(follower);
    super.dispose();
  }

  private void raise(String id) {
    Stream.of(tabs.getItems()).filter(tab -> id.equals(tab.getData())).forEach(tabs::setSelection);
  }

  private void selected(IWorkbenchPart part, ISelection items) {
    Optional<StudyResource> study = Editors.study(part, items);
    if (study.isPresent()) {
      selection = Editors.elements(items);
      follow(study.get());
    }
  }

  private void follow(StudyResource study) {
    selection = selection.stream().filter(element -> element.eResource() == study).toList();
    state.removeListener(follower);
    file = Optional.of(study);
    state = study.state();
    state.addListener(follower);
    update();
  }

  private void choosePeriod() {
    int month = months.getSelection();
    state.setPeriod(month == months.getMaximum() ? Period.HORIZON : Period.month(month));
  }

  private void update() {
    Optional<Results> results = state.results();
    months.setVisible(results.isPresent());
    period.setVisible(results.isPresent());
    Optional<Solution> infeasible = state.outcome().flatMap(Outcome::infeasible);
    boolean alarming = state.isOutOfDate() || infeasible.isPresent();
    status.setForeground(alarming ? Colors.of(Palette.ERROR) : null);
    status.setText(LegacyActionTools.escapeMnemonics(String.join(" ", sentences())));
    results.ifPresent(this::showPeriod);
    status.getParent().layout();
    ResultInput input =
        new ResultInput(
            results, selection, state.period(), file.flatMap(StudyResource::study), infeasible);
    panes.forEach(pane -> pane.show(input));
  }

  private List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    Outcome last = state.outcome().orElse(null);
    if (last == null) {
      sentences.add("No plan yet. Right-click a diagram and choose Solve.");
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
    Timeline timeline = results.problem().timeline();
    months.setMaximum(timeline.months());
    months.setSelection(state.period().isHorizon() ? timeline.months() : state.period().index());
    period.setText(state.period().label(timeline, Formats.of(results)));
  }
}
