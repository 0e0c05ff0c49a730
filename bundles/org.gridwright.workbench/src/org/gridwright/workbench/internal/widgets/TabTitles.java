package org.gridwright.workbench.internal.widgets;

import java.util.stream.Stream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Shell;

/**
 * Keeps the titles of tabs whole. Where they lack room they are set smaller, and those that still
 * do not fit go into the list at the end of their row. The row must have no fixed height, which
 * would hide that list's button.
 */
public final class TabTitles {
  private static final int LONGEST_TITLE = 40;

  /** What a tab takes beside its title, with a little to spare. */
  private static final int PADDING = 12;

  private final CTabFolder tabs;
  private final Font usual;
  private final Font small;

  private TabTitles(CTabFolder tabs) {
    this.tabs = tabs;
    usual = tabs.getFont();
    ResourceManager fonts = new LocalResourceManager(JFaceResources.getResources(), tabs);
    small = fonts.create(FontDescriptor.createFrom(usual).increaseHeight(-1));
    tabs.setMinimumCharacters(LONGEST_TITLE);
    // Later, since a new font in the middle of the folder's own layout garbles the row.
    tabs.addListener(SWT.Resize, event -> event.display.asyncExec(this::fit));
    fit();
  }

  /** Serves the tabs that a window has, and all that it gets. */
  public static void keepWholeIn(Shell shell) {
    String key = TabTitles.class.getName();
    shell
        .getDisplay()
        .addListener(
            SWT.Skin,
            event -> {
              if (event.widget instanceof CTabFolder tabs
                  && tabs.getShell() == shell
                  && tabs.getData(key) == null) {
                tabs.setData(key, new TabTitles(tabs));
              }
            });
    shell.reskin(SWT.ALL);
  }

  private void fit() {
    if (tabs.isDisposed()) {
      return;
    }
    GC gc = new GC(tabs);
    gc.setFont(usual);
    int wanted =
        Stream.of(tabs.getItems()).mapToInt(tab -> gc.textExtent(tab.getText()).x + PADDING).sum();
    gc.dispose();
    Font font = wanted <= tabs.getClientArea().width ? usual : small;
    if (!font.equals(tabs.getFont())) {
      tabs.setFont(font);
    }
  }
}
