package org.gridwright.workbench.internal.views;

import jakarta.annotation.PostConstruct;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.presentation.editing.Template;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.LiveValidation;
import org.gridwright.workbench.internal.diagram.DiagramPart;
import org.gridwright.workbench.internal.editing.EditActions;
import org.gridwright.workbench.internal.navigation.Commands;
import org.gridwright.workbench.internal.navigation.Panes;
import org.gridwright.workbench.internal.widgets.Looks;
import org.gridwright.workbench.internal.widgets.Tile;

/** The palette and, under it, the outline. */
public final class StudyPart {
  private static final Set<Template> DRAWN =
      EnumSet.range(Template.SOLAR_SITE, Template.REINFORCEMENT);

  private Outline outline;

  @PostConstruct
  void create(
      Composite parent,
      Desk desk,
      EditActions edits,
      Panes panes,
      Commands commands,
      LiveValidation validation) {
    Composite pane = Looks.paper(parent);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
    Composite palette = new Composite(pane, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(palette);
    GridLayoutFactory.fillDefaults().margins(6, 8).spacing(0, 0).applyTo(palette);
    GridDataFactory.swtDefaults()
        .indent(6, 0)
        .hint(SWT.DEFAULT, 22)
        .applyTo(Looks.heading(palette, "Add"));
    for (Addition addition :
        Stream.concat(DRAWN.stream(), Addition.ofPlugins().stream()).toList()) {
      Tile tile = new Tile(palette, Looks.icon(addition.icon()), addition.label(), null);
      tile.setToolTipText(addition.help() + "\nClick to add it, or drag it onto the diagram.");
      GridDataFactory.fillDefaults().grab(true, false).applyTo(tile);
      tile.addListener(
          SWT.Selection,
          event -> {
            edits.add(addition, desk.lead());
            panes.activate(DiagramPart.paneFor(addition, panes));
          });
      DiagramPart.acceptDrags(tile, addition, panes);
    }
    GridDataFactory.swtDefaults()
        .indent(12, 2)
        .hint(SWT.DEFAULT, 22)
        .applyTo(Looks.heading(pane, "Outline"));
    outline = new Outline(pane, desk, edits, panes, validation);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(outline.tree());
    commands.attachMenu(outline.tree());
  }

  @Focus
  void focus() {
    outline.tree().setFocus();
  }
}
