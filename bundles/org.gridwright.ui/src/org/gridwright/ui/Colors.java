package org.gridwright.ui;

import org.eclipse.swt.graphics.Color;
import org.gridwright.presentation.Rgb;

/** The palette's colours for SWT. */
public final class Colors {
  private Colors() {}

  /** Returns a colour, which needs no disposing. */
  public static Color of(Rgb color) {
    return new Color(color.red(), color.green(), color.blue());
  }
}
