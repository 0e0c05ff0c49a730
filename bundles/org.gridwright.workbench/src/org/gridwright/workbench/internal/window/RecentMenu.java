package org.gridwright.workbench.internal.window;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.gridwright.workbench.internal.desk.Settings;
import org.gridwright.workbench.internal.files.FileActions;

/** Fills the menu of recent studies. */
public final class RecentMenu {
  @AboutToShow
  void fill(List<MMenuElement> items, EModelService models, Settings settings, FileActions files) {
    for (Path file : settings.recent()) {
      items.add(AddMenu.item(models, file.toString(), () -> true, () -> files.open(file)));
    }
    if (items.isEmpty()) {
      items.add(AddMenu.item(models, "No study has been opened yet", () -> false, () -> {}));
    }
  }
}
