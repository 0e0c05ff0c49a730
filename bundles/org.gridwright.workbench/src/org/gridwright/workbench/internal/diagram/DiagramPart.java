package org.gridwright.workbench.internal.diagram;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.gridwright.presentation.diagram.Item;
import org.gridwright.presentation.diagram.Pictures;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.presentation.editing.Template;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.LiveValidation;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.editing.EditActions;
import org.gridwright.workbench.internal.editing.EditTarget;
import org.gridwright.workbench.internal.files.FileActions;
import org.gridwright.workbench.internal.navigation.Commands;
import org.gridwright.workbench.internal.navigation.Panes;
import org.gridwright.workbench.internal.solving.Plans;
import org.gridwright.workbench.internal.solving.Solving;
import org.gridwright.workbench.internal.widgets.Dialogs;
import org.gridwright.workbench.internal.widgets.Looks;

/** The system diagram, with the month slider and the zoom buttons under it. */
public class DiagramPart implements EditTarget {
  @Inject private Desk desk;
  @Inject private Plans plans;
  @Inject private EditActions edits;
  @Inject private Dialogs dialogs;
  @Inject private FileActions files;
  private DiagramCanvas canvas;

  @PostConstruct
  void create(
      Composite parent,
      LiveValidation validation,
      Solving solving,
      Commands commands,
      Panes panes) {
    Composite pane = Looks.paper(parent);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
    canvas = new DiagramCanvas(pane, desk, plans, validation, edits, isNetwork());
    parent.addListener(SWT.Show, event -> plans.view().setNetworkInFront(isNetwork()));
    parent
        .getDisplay()
        .asyncExec(
            () -> {
              if (!canvas.isDisposed() && canvas.isVisible()) {
                plans.view().setNetworkInFront(isNetwork());
              }
            });
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    DiagramKeys.attach(canvas, desk, () -> panes.editField(null));
    desk.follow(canvas, canvas::revealSelection, Topic.SELECTION);
    attachTo(canvas);
    commands.attachMenu(canvas, "fold", "arrange", "fit", "exportDiagram");

    Composite bar = new Composite(pane, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(bar);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(10, 4, 1, 1)
        .spacing(16, 0)
        .applyTo(bar);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(0, SWT.DEFAULT)
        .applyTo(new MonthSlider(bar, desk, plans, solving));
    ToolBar tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    tool(tools, "zoom-out", "Zoom out", canvas::zoomOut);
    ToolItem zoom = tool(tools, null, "Actual size", canvas::actualSize);
    zoom.setText("100 %");
    canvas.addListener(SWT.Modify, event -> showZoom(zoom));
    tool(tools, "zoom-in", "Zoom in", canvas::zoomIn);
    tool(tools, "fit", "Fit to window", canvas::fit);
    tool(
        tools,
        "arrange",
        isNetwork() ? "Fold a large network as far as usual" : "Arrange the boxes",
        canvas::arrange);
    tool(
        tools,
        "enlarge",
        "Enlarge the diagram, or bring back the other panes",
        () -> {
          panes.activate(front(panes));
          panes.enlarge();
        });
    tool(tools, "export", "Export as SVG or PNG", this::export);
  }

  boolean isNetwork() {
    return false;
  }

  /** Names the pane of the diagram that is seen; the system diagram's if neither is. */
  public static String front(Panes panes) {
    return panes.isInFront("network") ? "network" : "diagram";
  }

  /** Names the pane of the diagram that shows an addition, the one in front if both do. */
  public static String paneFor(Addition addition, Panes panes) {
    if (addition == Template.BUS || addition == Template.REINFORCEMENT) {
      return "network";
    }
    return Addition.atBus().contains(addition) ? front(panes) : "diagram";
  }

  private void showZoom(ToolItem zoom) {
    // Figure spaces keep the width, and so the buttons, still.
    String text =
        "%3d %%"
            .formatted(Math.round(100 * canvas.viewport().scale()))
            .replaceAll(" (?=[ \\d])", "\u2007");
    if (!text.equals(zoom.getText())) {
      zoom.setText(text);
    }
  }

  private static ToolItem tool(ToolBar bar, String icon, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(icon == null ? null : Looks.icon(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  public DiagramCanvas canvas() {
    return canvas;
  }

  /** Lets the addition be dragged from a control of the palette onto the diagram that shows it. */
  public static void acceptDrags(Control source, Addition addition, Panes panes) {
    source.setDragDetect(false);
    Listener carrier =
        event -> {
          String pane = paneFor(addition, panes);
          if (event.type == SWT.MouseDown
              && event.button == 1
              && (panes.isInFront("diagram") || panes.isInFront("network"))) {
            panes.show(pane);
          }
          if (!panes.isInFront(pane)) {
            return;
          }
          DiagramCanvas canvas = panes.pane(pane, DiagramPart.class).canvas;
          Point at = source.getDisplay().map(source, canvas, event.x, event.y);
          if (event.type == SWT.MouseMove) {
            canvas.gestures().moveTo(at);
          } else if (event.type == SWT.MouseUp) {
            canvas.gestures().release(at);
          } else if (event.button == 1) {
            canvas.gestures().carry(addition, at);
          }
        };
    IntStream.of(SWT.MouseDown, SWT.MouseMove, SWT.MouseUp)
        .forEach(type -> source.addListener(type, carrier));
  }

  /** Saves the diagram as it is shown. */
  public void export() {
    dialogs
        .chooseFile(
            SWT.SAVE,
            "Export the diagram",
            files.folder(),
            files.baseName() + (isNetwork() ? "-network" : ""),
            "svg",
            "png")
        .ifPresent(
            file -> {
              try {
                Pictures.save(canvas.scene(), file);
                desk.say("Exported " + file);
              } catch (IOException e) {
                dialogs.error("The diagram could not be exported", e);
              }
            });
  }

  @Focus
  void focus() {
    canvas.forceFocus();
  }

  @Override
  public boolean rename() {
    return canvas.rename();
  }

  @Override
  public void cut() {
    edits.cut();
  }

  @Override
  public void copy() {
    edits.copy();
  }

  @Override
  public void paste() {
    edits.paste();
  }

  @Override
  public void selectAll() {
    canvas
        .gestures()
        .pick(
            isNetwork()
                ? List.copyOf(desk.study().getDso().getBuses())
                : canvas.scene().items().stream().filter(Item::isBox).map(Item::element).toList());
  }
}
