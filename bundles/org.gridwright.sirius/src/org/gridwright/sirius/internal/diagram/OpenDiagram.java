package org.gridwright.sirius.internal.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.gridwright.presentation.diagram.NetworkLayout;
import org.gridwright.presentation.diagram.Rect;
import org.gridwright.sirius.internal.host.DiagramCanvas;
import org.gridwright.sirius.internal.host.Sirius;
import org.gridwright.sirius.internal.host.Views;
import org.gridwright.sirius.internal.study.NetworkFolds;
import org.gridwright.sirius.internal.study.StudyResource;

/** Keeps an open diagram's boxes apart, its lines routed, and all of it in view. */
public final class OpenDiagram {
  private static final String KEY = OpenDiagram.class.getName();
  private static final int PAUSE_MS = 50;

  private final StudyResource study;
  private final DiagramCanvas canvas;
  private final Arrangement arrangement = new Arrangement();
  private final boolean network;
  private final Display display;
  private final Runnable placeLater = this::placeLater;

  /** Sirius places a new box without a command, so nothing else tells of that. */
  private final Adapter moves =
      new AdapterImpl() {
        @Override
        public void notifyChanged(Notification change) {
          if (!change.isTouch() && !display.isDisposed()) {
            display.asyncExec(() -> display.timerExec(PAUSE_MS, placeLater));
          }
        }
      };

  private Map<EObject, Rect> settled;
  private List<Object> routed;

  /** The zoom that was last chosen here. Any other is the user's, and stays. */
  private double fitted;

  private OpenDiagram(StudyResource study, IEditorPart editor) {
    this.study = study;
    canvas = new DiagramCanvas(editor);
    fitted = canvas.zoom();
    network = Sirius.representation(editor).filter(Views::isOnNetwork).isPresent();
    settled = canvas.boxes();
    routed = canvas.lines();
    if (Arrangement.isPile(settled)) {
      arrangement.reset();
    }
    canvas.control().setData(KEY, this);
    canvas.control().addListener(SWT.Resize, event -> event.display.asyncExec(this::fit));
    display = canvas.control().getDisplay();
    Listener input = event -> arrangement.userActs();
    for (int type : new int[] {SWT.MouseDown, SWT.KeyDown, SWT.Arm}) {
      display.addFilter(type, input);
      canvas.control().addListener(SWT.Dispose, event -> display.removeFilter(type, input));
    }
  }

  /** Takes on a diagram's editor, best before Sirius has laid a new diagram out in its own way. */
  public static void adopt(StudyResource study, IEditorPart editor) {
    if (isDiagram(editor) && of(editor).isEmpty()) {
      OpenDiagram diagram = new OpenDiagram(study, editor);
      editor.getSite().getShell().getDisplay().asyncExec(diagram::open);
    }
  }

  /** Returns what looks after a part, if that is one of our diagrams. */
  public static Optional<OpenDiagram> of(IWorkbenchPart part) {
    return Optional.ofNullable(part)
        .filter(OpenDiagram::isDiagram)
        .map(editor -> new DiagramCanvas((IEditorPart) editor).control())
        .map(control -> (OpenDiagram) control.getData(KEY));
  }

  private static boolean isDiagram(IWorkbenchPart part) {
    return Sirius.representation(part).filter(Views::isDiagram).filter(Views::isOurs).isPresent();
  }

  private boolean isClosed() {
    return canvas.control() == null || canvas.control().isDisposed();
  }

  private void open() {
    if (!isClosed() && !Sirius.isBusy(study)) {
      settle();
      fit();
    }
  }

  /** Lays the diagram out anew as a step of Undo, and shows all of it. */
  public void arrange() {
    if (network) {
      fitted = canvas.zoom();
      fit();
      return;
    }
    arrangement.reset();
    settled = arrangement.settle(canvas.boxes());
    arrangement.userActs();
    Sirius.change(study, "Arrange", () -> put(settled));
    fitted = canvas.zoom();
    fit();
  }

  /** Follows a change. Making room is not the user's work, so Undo spends no step on it. */
  public void settle() {
    canvas.refreshRows();
    canvas.refreshPaste();
    place();
  }

  /** Follows an unfolding. Sirius is about to select all that appeared, for Delete to take. */
  public void deselectSoon() {
    display.asyncExec(
        () -> {
          if (network && !isClosed()) {
            canvas.deselect();
          }
        });
  }

  private void placeLater() {
    if (isClosed() || !Sirius.openStudies().contains(study)) {
      return;
    }
    if (Sirius.isBusy(study)) {
      display.timerExec(PAUSE_MS, placeLater);
    } else {
      place();
    }
  }

  private void place() {
    canvas.watchBoxes(moves);
    Map<EObject, Rect> found = canvas.boxes();
    if (network) {
      study.study().flatMap(NetworkFolds::of).ifPresent(it -> placeNetwork(it.layout(), found));
      return;
    }
    Map<EObject, Rect> boxes = arrangement.settle(found);
    if (boxes.equals(found) && boxes.equals(settled)) {
      return;
    }
    Sirius.changeUnrecorded(study, () -> put(boxes));
    settled = boxes;
    if (arrangement.isAutomatic()) {
      fit();
    }
  }

  private void placeNetwork(NetworkLayout layout, Map<EObject, Rect> found) {
    NetworkArrangement wanted = NetworkArrangement.of(layout, found, canvas.largestLabel());
    if (wanted.boxes().equals(found) && found.equals(settled) && canvas.lines().equals(routed)) {
      return;
    }
    put(wanted);
    // A new plate has its true size only now. Left for later, the plates would lie on each other.
    Map<EObject, Rect> grown = canvas.boxes();
    if (!grown.equals(settled)) {
      put(NetworkArrangement.of(layout, grown, canvas.largestLabel()));
    }
    routed = canvas.lines();
    // Whoever has scrolled along a long feeder must not be taken back to its head.
    fitting().filter(fit -> fit.zoom() != fitted).ifPresent(this::show);
  }

  /** Shows the whole diagram, unless the user has zoomed. */
  private void fit() {
    fitting().ifPresent(this::show);
  }

  private Optional<Fit> fitting() {
    if (isClosed() || canvas.zoom() != fitted || canvas.control().getSize().x == 0) {
      return Optional.empty();
    }
    Map<EObject, Rect> boxes = canvas.boxes();
    Rectangle pane = canvas.control().getClientArea();
    return boxes.keySet().stream()
        .max(Comparator.comparing(view -> Views.mapping(view).matches("Dso|GridBus")))
        .map(focus -> Fit.of(boxes.values(), boxes.get(focus), pane.width, pane.height));
  }

  private void show(Fit fit) {
    canvas.show(fit.zoom(), fit.corner());
    fitted = canvas.zoom();
  }

  private void put(NetworkArrangement wanted) {
    Sirius.changeUnrecorded(
        study,
        () -> {
          canvas.move(wanted.boxes());
          canvas.route(wanted.boxes(), wanted.lines());
          canvas.raiseLabels();
        });
    settled = wanted.boxes();
  }

  private void put(Map<EObject, Rect> boxes) {
    canvas.move(boxes);
    canvas.route(boxes, Arrangement.powerLines(boxes));
  }
}
