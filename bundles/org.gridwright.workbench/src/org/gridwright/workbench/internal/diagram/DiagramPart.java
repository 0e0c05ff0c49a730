package org.gridwright.workbench.internal.diagram;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.function.Function;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.gridwright.presentation.diagram.Item;
import org.gridwright.presentation.diagram.Pictures;
import org.gridwright.presentation.editing.Addition;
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

/** The diagram, with the month slider and the zoom buttons under it. */
public final class DiagramPart implements EditTarget {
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
    canvas = new DiagramCanvas(pane, desk, plans, validation, edits);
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
    tool(tools, "arrange", "Arrange the boxes", canvas::arrange);
    tool(
        tools,
        "enlarge",
        "Enlarge the diagram, or bring back the other panes",
        () -> {
          panes.activate("diagram");
          panes.enlarge();
        });
    tool(tools, "export", "Export as SVG or PNG", this::export);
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

  /** Lets the addition be dragged from a control of the palette onto the canvas. */
  public void acceptDrags(Control source, Addition addition) {
    Function<Event, Point> onCanvas =
        event -> source.getDisplay().map(source, canvas, event.x, event.y);
    source.setDragDetect(false);
    source.addListener(
        SWT.MouseDown,
        event -> {
          if (event.button == 1 && canvas.isVisible()) {
            canvas.gestures().carry(addition, onCanvas.apply(event));
          }
        });
    source.addListener(SWT.MouseMove, event -> canvas.gestures().moveTo(onCanvas.apply(event)));
    source.addListener(SWT.MouseUp, event -> canvas.gestures().release(onCanvas.apply(event)));
  }

  /** Saves the diagram as it is shown. */
  public void export() {
    dialogs
        .chooseFile(SWT.SAVE, "Export the diagram", files.folder(), files.baseName(), "svg", "png")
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
        .pick(canvas.scene().items().stream().filter(Item::isBox).map(Item::element).toList());
  }
}
