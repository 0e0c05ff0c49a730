package org.gridwright.workbench.internal.views;

import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.study.Profile;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.ProfileText;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.editing.EditTarget;
import org.gridwright.workbench.internal.widgets.InlineEditor;
import org.gridwright.workbench.internal.widgets.Looks;

/** A profile's values, each beside its time. A constant is shown as the day that it stands for. */
final class ProfileTable {
  private final ProfileText texts = new ProfileText(Locale.getDefault(Locale.Category.FORMAT));
  private final Desk desk;
  private final Table table;
  private final TableEditor placer;
  private Profile profile;
  private double[] values = {};
  private int steps;

  ProfileTable(Composite parent, Desk desk) {
    this.desk = desk;
    table =
        new Table(
            parent,
            SWT.VIRTUAL
                | SWT.MULTI
                | SWT.FULL_SELECTION
                | SWT.BORDER
                | SWT.NO_SCROLL
                | SWT.V_SCROLL);
    table.setToolTipText("Type a value. It goes to every selected row.");
    Looks.showHeader(table);
    new EditTarget.OwnKeys(table.getDisplay()).attachTo(table);
    TableColumn time = new TableColumn(table, SWT.LEFT);
    time.setText("Time");
    TableColumn value = new TableColumn(table, SWT.LEFT);
    table.addListener(
        SWT.Resize,
        event -> {
          time.setWidth(table.getClientArea().width * 11 / 20);
          value.setWidth(table.getClientArea().width - time.getWidth() - 2);
        });
    placer = new TableEditor(table);
    placer.grabHorizontal = true;
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.DefaultSelection, event -> edit(null));
    table.addListener(
        SWT.KeyDown,
        event -> {
          if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0
              && event.character > ' '
              && event.character != SWT.DEL) {
            event.doit = false;
            edit(String.valueOf(event.character));
          }
        });
  }

  Table control() {
    return table;
  }

  /** The profile may be null. */
  void show(Profile shown, String unit) {
    if (shown != profile) {
      table.deselectAll();
    }
    profile = shown;
    steps = ProfileText.stepsPerDay(desk.study());
    double[] own = shown == null ? new double[0] : ProfileText.valuesOf(shown);
    values = own.length == 1 ? DoubleStream.generate(() -> own[0]).limit(steps).toArray() : own;
    table.getColumn(1).setText(Looks.plain(unit.isEmpty() ? "Value" : unit));
    table.setItemCount(values.length);
    table.clearAll();
  }

  private void fill(TableItem item, int index) {
    // GTK also asks for the rows that it is removing.
    if (index >= 0 && index < values.length) {
      item.setText(
          new String[] {
            ProfileText.timeOf(index, values.length, steps, Formats.of(desk.study())), text(index)
          });
    }
  }

  private String text(int index) {
    return texts.format(new double[] {values[index]}, steps);
  }

  private void edit(String typed) {
    int[] rows = IntStream.of(table.getSelectionIndices()).sorted().toArray();
    if (rows.length == 0) {
      return;
    }
    Profile edited = profile;
    double[] before = values;
    Text field =
        new InlineEditor(table, text(rows[0]), text -> set(edited, before, rows, text), desk::say)
            .text();
    placer.minimumHeight = field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    placer.setEditor(field, table.getItem(rows[0]), 1);
    field.setFocus();
    if (typed != null) {
      field.setText(typed);
      field.setSelection(typed.length());
    }
  }

  private void set(Profile edited, double[] before, int[] rows, String text) {
    double[] typed = texts.parse(text);
    if (typed.length > 1) {
      throw new BadValueException("A row takes one value. Several go into the box below.");
    }
    double[] after = before.clone();
    IntStream.of(rows).forEach(row -> after[row] = typed[0]);
    desk.edit("Change " + Elements.name(edited), () -> edited.setValues(after));
    table.setSelection(Math.min(rows[rows.length - 1] + 1, table.getItemCount() - 1));
  }
}
