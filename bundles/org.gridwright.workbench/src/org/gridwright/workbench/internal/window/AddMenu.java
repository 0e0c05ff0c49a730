package org.gridwright.workbench.internal.window;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuSeparator;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.presentation.editing.Template;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.diagram.DiagramPart;
import org.gridwright.workbench.internal.editing.EditActions;
import org.gridwright.workbench.internal.navigation.Commands;
import org.gridwright.workbench.internal.navigation.Panes;
import org.gridwright.workbench.internal.widgets.Looks;

/** Fills the Add menu with our templates, and then what plug-ins bring. */
public final class AddMenu {
  private static final Set<Template> STARTS_GROUP =
      EnumSet.of(
          Template.AGGREGATOR,
          Template.BUS,
          Template.EXISTING_BATTERY,
          Template.NON_DEFERRABLE_LOAD,
          Template.WEATHER);

  @AboutToShow
  void fill(
      List<MMenuElement> items, EModelService models, Desk desk, EditActions edits, Panes panes) {
    List<Addition> theirs = Addition.ofPlugins();
    for (Addition addition :
        Stream.concat(Stream.of(Template.values()), theirs.stream()).toList()) {
      if (addition instanceof Template ours
          ? STARTS_GROUP.contains(ours)
          : addition == theirs.get(0)) {
        items.add(models.createModelElement(MMenuSeparator.class));
      }
      items.add(
          item(
              models,
              addition.label(),
              desk::isOpen,
              () -> {
                edits.add(addition, desk.lead());
                if (DiagramPart.paneFor(addition, panes).equals("network")) {
                  panes.show("network");
                }
              }));
    }
  }

  static MMenuElement item(
      EModelService models, String label, BooleanSupplier possible, Runnable action) {
    MDirectMenuItem item = models.createModelElement(MDirectMenuItem.class);
    item.setLabel(Looks.plain(label));
    item.setObject(new Commands.Handler(possible, action));
    return item;
  }
}
