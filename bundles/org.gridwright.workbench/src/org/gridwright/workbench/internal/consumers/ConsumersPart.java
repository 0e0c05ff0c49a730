package org.gridwright.workbench.internal.consumers;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.editing.Template;
import org.gridwright.ui.Colors;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.editing.EditActions;
import org.gridwright.workbench.internal.editing.EditTarget;
import org.gridwright.workbench.internal.navigation.Commands;
import org.gridwright.workbench.internal.widgets.Looks;

/** The table of all consumers, with its filter. */
public final class ConsumersPart implements EditTarget {
  @Inject private Desk desk;
  @Inject private EditActions edits;
  private ConsumerTable table;
  private Text filter;

  @PostConstruct
  void create(Composite parent, Commands commands) {
    Composite pane = Looks.paper(parent);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
    Composite bar = new Composite(pane, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 8).spacing(12, 0).applyTo(bar);
    filter = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    filter.setToolTipText("Words from the name, the aggregator, the tariff or the bus");
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(filter);
    CLabel count = new CLabel(bar, SWT.NONE);
    count.setForeground(Colors.of(Palette.MUTED));
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(count);
    Looks.button(
        bar,
        "Add",
        () -> {
          filter.setText("");
          edits.add(Template.HOMES, desk.lead());
        });
    table = new ConsumerTable(pane, desk);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(table.control());
    attachTo(table.control());
    commands.attachMenu(table.control());
    Runnable show =
        () -> {
          table.show(filter.getText());
          count.setText(describe(table.rows().size(), table.sheet().rows("").size()));
        };
    filter.addListener(SWT.Modify, event -> show.run());
    desk.follow(pane, () -> filter.setText(""));
    desk.follow(pane, show, Topic.STUDY);
    desk.follow(pane, table::showSelection, Topic.SELECTION);
  }

  private static String describe(int shown, int all) {
    if (all == 0) {
      return "No consumers yet. Press Add, or paste rows from a spreadsheet.";
    }
    String number =
        (shown == all ? "" : shown + " of ") + all + (all == 1 ? " consumer" : " consumers");
    return number + ". Type in a cell, or paste from a spreadsheet.";
  }

  @Focus
  void focus() {
    table.control().setFocus();
  }

  @Override
  public void cut() {
    copy();
    edits.delete();
  }

  @Override
  public void copy() {
    edits.copyWith(table.sheet().copy(table.selectedRows()));
  }

  @Override
  public void paste() {
    edits
        .foreignText()
        .ifPresentOrElse(
            text ->
                edits.pasteBy(
                    () ->
                        table
                            .sheet()
                            .paste(
                                text,
                                table.rowsFromCursor(),
                                table.cursorColumn(),
                                table.selectedRows())),
            edits::paste);
  }

  @Override
  public void selectAll() {
    desk.select(table.rows());
  }

  @Override
  public boolean rename() {
    return table.editCell(null);
  }
}
