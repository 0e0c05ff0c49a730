package org.gridwright.ui.internal.results;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.presentation.Palette;
import org.gridwright.ui.Colors;

/** Sentences above a pane's figures. They take no room if there are none, and scroll if many. */
final class Notes {
  private static final int MOST_LINES = 3;
  private static final int MARGIN = 4;

  private final StyledText text;
  private final GridData place =
      GridDataFactory.fillDefaults().grab(true, false).hint(0, 0).create();

  /** The parent must have a grid layout of one column. */
  Notes(Composite parent) {
    text = words(parent);
    text.setMargins(10, MARGIN, 10, MARGIN);
    text.setLayoutData(place);
    parent.addListener(SWT.Resize, event -> fit());
  }

  /** Makes a field of running text that can be selected and copied. */
  static StyledText words(Composite parent) {
    StyledText words = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    words.setAlwaysShowScrollBars(false);
    words.setCaret(null);
    words.setBackground(Colors.of(Palette.PAPER));
    words.setForeground(Colors.of(Palette.INK));
    words.addListener(SWT.Traverse, event -> event.doit |= event.character == SWT.TAB);
    return words;
  }

  void show(List<String> sentences) {
    text.setText(String.join(" ", sentences));
    place.exclude = sentences.isEmpty();
    text.setVisible(!place.exclude);
    fit();
  }

  private void fit() {
    Rectangle room = text.getParent().getClientArea();
    int most = Math.max(MOST_LINES * text.getLineHeight() + 2 * MARGIN, room.height / 3);
    place.heightHint =
        Math.min(most, text.computeSize(Math.max(1, room.width - 20), SWT.DEFAULT).y);
    text.getParent().layout(true);
  }
}
