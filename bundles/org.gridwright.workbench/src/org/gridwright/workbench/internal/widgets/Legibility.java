package org.gridwright.workbench.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.gridwright.presentation.Palette;
import org.gridwright.ui.Colors;

/**
 * Keeps text legible under any system theme. The panes are light, while a control takes the colours
 * that it is not given from the theme, which may be dark.
 */
public final class Legibility {
  /** The least contrast ratio that WCAG 2 allows for large text. */
  private static final double LEAST_CONTRAST = 3;

  private Legibility() {}

  /** Mends the controls that a window has, and every one that is made from now on. */
  public static void keepIn(Shell shell) {
    Display display = shell.getDisplay();
    display.addListener(
        SWT.Skin,
        event -> {
          if (event.widget instanceof Control control) {
            mend(control);
            // Its maker or the style sheet may yet give it other colours.
            display.asyncExec(() -> mend(control));
          }
        });
    shell.reskin(SWT.ALL);
  }

  private static void mend(Control control) {
    if (control.isDisposed()) {
      return;
    }
    Color paper = Colors.of(Palette.PAPER);
    Color ink = Colors.of(Palette.INK);
    if (control instanceof Table || control instanceof Tree) {
      // Their icons and headers are in the palette's dark colours.
      if (contrast(ink, control.getBackground()) < LEAST_CONTRAST
          || contrast(control.getForeground(), control.getBackground()) < LEAST_CONTRAST) {
        control.setBackground(paper);
        control.setForeground(ink);
        if (control instanceof Table table) {
          table.setHeaderBackground(Colors.of(Palette.CANVAS));
          table.setHeaderForeground(Colors.of(Palette.MUTED));
        }
      }
    } else if (control instanceof Combo
        && contrast(control.getForeground(), paper) < LEAST_CONTRAST) {
      // It would inherit its pane's white, under the theme's light letters.
      control.setBackground(control.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
    } else if (control instanceof CTabFolder tabs) {
      tabs.setSelectionForeground(ink);
    } else if (showsTextOnItsGround(control)
        && contrast(control.getForeground(), control.getBackground()) < LEAST_CONTRAST) {
      control.setForeground(contrast(ink, control.getBackground()) < LEAST_CONTRAST ? paper : ink);
    }
  }

  /** Buttons and fields are drawn whole by the theme. */
  private static boolean showsTextOnItsGround(Control control) {
    return control instanceof Label
        || control instanceof CLabel
        || control instanceof Link
        || control instanceof ToolBar
        || control instanceof StyledText;
  }

  /** Returns the contrast ratio of WCAG 2, from 1 to 21. */
  public static double contrast(Color one, Color other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(Color color) {
    return 0.2126 * linear(color.getRed())
        + 0.7152 * linear(color.getGreen())
        + 0.0722 * linear(color.getBlue());
  }

  private static double linear(int channel) {
    double share = channel / 255.0;
    return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
  }
}
