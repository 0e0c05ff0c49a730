package org.gridwright.workbench.internal.widgets;

import java.net.URL;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.diagram.Icon;
import org.gridwright.ui.Colors;
import org.gridwright.ui.Icons;
import org.osgi.framework.FrameworkUtil;

/** The fonts, icons and plain controls that the panes share. */
public final class Looks {
  /** Behind a notice that needs attention. */
  public static final Color NOTICE = new Color(255, 243, 205);

  private static final int ICON_SIZE = 16;
  private static final int LEAST_LETTERS = 8;

  private Looks() {}

  /** An icon from this bundle. */
  public static Image icon(String name) {
    return icon(name, ICON_SIZE);
  }

  /** An icon from this bundle at a size, drawn afresh for each screen's density. */
  public static Image icon(String name, int size) {
    String key = "gridwright." + name + "." + size;
    ImageRegistry registry = JFaceResources.getImageRegistry();
    if (registry.get(key) == null) {
      ImageDescriptor drawing = ImageDescriptor.createFromURL(source(name));
      registry.put(
          key,
          ImageDescriptor.createFromImageDataProvider(
              zoom -> drawing.getImageData(zoom * size / ICON_SIZE)));
    }
    return registry.get(key);
  }

  /** The icon of a kind of element, as on the diagram. */
  public static Image icon(Icon icon) {
    return JFaceResources.getResources().create(Icons.descriptor(icon));
  }

  private static URL source(String icon) {
    return FrameworkUtil.getBundle(Looks.class).getEntry("icons/" + icon + ".svg");
  }

  /** The system's font in bold, so many points larger. */
  public static Font bold(int larger) {
    return JFaceResources.getResources()
        .create(
            JFaceResources.getDefaultFontDescriptor().setStyle(SWT.BOLD).increaseHeight(larger));
  }

  /** Keeps a label or a menu from reading an ampersand in the user's text as a mnemonic. */
  public static String plain(String text) {
    return LegacyActionTools.escapeMnemonics(text);
  }

  /** A white surface whose labels are white too. */
  public static Composite paper(Composite parent) {
    Composite paper = new Composite(parent, SWT.NONE);
    paper.setBackground(Colors.of(Palette.PAPER));
    paper.setBackgroundMode(SWT.INHERIT_DEFAULT);
    return paper;
  }

  public static Label heading(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    label.setFont(bold(0));
    label.setForeground(Colors.of(Palette.INK));
    return label;
  }

  /** Quiet text that wraps, in a grid. */
  public static Label note(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(text);
    label.setForeground(Colors.of(Palette.MUTED));
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(label);
    return label;
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** Gives a new table its header. GTK complains of one that has no room for it yet. */
  public static void showHeader(Table table) {
    table.setSize(200, 200);
    table.setHeaderVisible(true);
    table.setHeaderForeground(Colors.of(Palette.MUTED));
  }

  /** Fills a virtual table's rows from a list. GTK also asks for the rows that it is removing. */
  public static <T> void fillFrom(
      Table table, Supplier<List<T>> rows, BiConsumer<TableItem, T> fill) {
    table.addListener(
        SWT.SetData,
        event -> {
          if (event.index >= 0 && event.index < rows.get().size()) {
            fill.accept((TableItem) event.item, rows.get().get(event.index));
          }
        });
  }

  /** Shows a control of a grid, or makes it take no room. */
  public static void setShown(Control control, boolean shown) {
    if (control.getVisible() != shown) {
      control.setVisible(shown);
      ((GridData) control.getLayoutData()).exclude = !shown;
      control.requestLayout();
    }
  }

  /** Gives a read-only list its items and its choice, without flicker if they are the same. */
  public static void setChoices(Combo combo, List<String> items, int chosen) {
    if (!items.equals(List.of(combo.getItems()))) {
      combo.setItems(items.toArray(String[]::new));
    }
    combo.select(chosen);
  }

  /**
   * Cuts the middle out of a name to fit the width, since names often differ only at their ends.
   */
  public static String fitName(GC gc, String name, int width) {
    int[] letters = name.codePoints().toArray();
    String shown = name;
    for (int kept = Math.min(letters.length - 1, 200);
        kept >= LEAST_LETTERS && gc.stringExtent(shown).x > width;
        kept--) {
      int tail = (kept + 1) / 2;
      shown =
          new String(letters, 0, kept - tail)
              + "…"
              + new String(letters, letters.length - tail, tail);
    }
    return shown;
  }

  /** Cuts the text with an ellipsis to fit the width. */
  public static String fit(GC gc, String text, int width) {
    String shown = text;
    for (int end = Math.min(text.length(), 200);
        end > 0 && gc.stringExtent(shown).x > width;
        end--) {
      shown = text.substring(0, end - 1) + "…";
    }
    return shown;
  }
}
