package org.gridwright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.gridwright.ui.results.ResultView;
import org.gridwright.workbench.internal.navigation.Panes;
import org.junit.jupiter.api.Test;

/** The titles of the results' tabs are never cut short. */
class TabsTest extends InTheWindow {
  private static final int MARGINS = 6;

  @Test
  void allAreShownOnALaptopAndSomeGoIntoTheListInASmallerWindow() {
    draw("Homes");
    CTabFolder tabs =
        (CTabFolder) user.read(() -> user.service(Panes.class).find("results").getWidget());
    int all = ResultView.all().size() + List.of("Problems", "Solver").size();
    Shell shell = user.read(tabs::getShell);
    Point size = user.read(shell::getSize);
    try {
      user.run(() -> shell.setSize(1366, 740));
      user.until("the laptop's window", () -> tabs.getSize().x < 900);
      user.until("every title", () -> shown(tabs).size() == all && areWhole(tabs));
      user.run(() -> shell.setSize(960, 600));
      user.until("the list of tabs", () -> shown(tabs).size() < all && hasList(tabs));
      assertTrue(user.read(() -> areWhole(tabs)));
    } finally {
      user.run(() -> shell.setSize(size));
    }
  }

  private static List<CTabItem> shown(CTabFolder tabs) {
    return Stream.of(tabs.getItems()).filter(CTabItem::isShowing).toList();
  }

  private static boolean hasList(CTabFolder tabs) {
    return Stream.of(tabs.getChildren())
        .anyMatch(
            each ->
                each instanceof ToolBar
                    && each.isVisible()
                    && each.getLocation().x > 0
                    && each.getSize().x > 0);
  }

  private static boolean areWhole(CTabFolder tabs) {
    GC gc = new GC(tabs);
    try {
      return shown(tabs).stream()
          .allMatch(tab -> gc.textExtent(tab.getText()).x + MARGINS <= tab.getBounds().width);
    } finally {
      gc.dispose();
    }
  }
}
