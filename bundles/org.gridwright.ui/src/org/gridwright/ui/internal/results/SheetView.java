package org.gridwright.ui.internal.results;

import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.presentation.sheet.Sheet;
import org.gridwright.ui.results.ResultPane;
import org.gridwright.ui.results.ResultView;

/** A result view that shows one of the presentation bundle's sheets. */
abstract class SheetView implements ResultView {
  private final String id;
  private final String title;
  private final int rank;
  private final String contents;
  private final Function<Focus, Sheet> sheet;

  /** Makes a view. Its contents complete the words "Solve the study to see". */
  SheetView(String id, String title, int rank, String contents, Function<Focus, Sheet> sheet) {
    this.id = id;
    this.title = title;
    this.rank = rank;
    this.contents = contents;
    this.sheet = sheet;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public ResultPane create(Composite parent) {
    return new SheetPane(parent, "Solve the study to see " + contents + ".", sheet, isByDay());
  }

  /** Tells whether the user may pick one of a month's typical days. */
  boolean isByDay() {
    return false;
  }
}
