package org.gridwright.ui.importing;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.gridwright.presentation.Palette;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.Setting;
import org.gridwright.ui.Colors;

/** The fields of a page, one for each setting. Each shows what was found until it is changed. */
final class ChoiceFields {
  /** Parts the values of the settings that take several. */
  static final Map<Setting, String> JOINERS =
      Map.of(Setting.WHERE, "; ", Setting.TIME, " + ", Setting.PROFILE, ";", Setting.OUTPUT, ";");

  /** One field. Its first item stands for no choice. */
  private record Field(Label label, Combo combo, String unset) {
    boolean isUnset() {
      return combo.getText().isBlank() || combo.getText().equals(combo.getItem(0));
    }
  }

  private final Map<Setting, Field> fields = new EnumMap<>(Setting.class);
  private final Runnable onChange;
  private boolean updating;

  ChoiceFields(Runnable onChange) {
    this.onChange = onChange;
  }

  /** Makes a titled box for fields. */
  static Composite group(Composite parent, String title) {
    Group group = new Group(parent, SWT.NONE);
    group.setText(title);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(8, 3).applyTo(group);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
    return group;
  }

  /** Adds a field that offers the constants of a type. */
  void addList(Composite parent, Setting setting, String unset, Class<? extends Enum<?>> type) {
    add(parent, setting, unset, SWT.READ_ONLY);
    offer(setting, Arrays.stream(type.getEnumConstants()).map(Choices::spelling).toList());
  }

  /**
   * Adds a field.
   *
   * @param unset what it shows while nothing is chosen or found
   * @param style {@code SWT.READ_ONLY}, or {@code SWT.NONE} if it can be typed in
   */
  void add(Composite parent, Setting setting, String unset, int style) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(setting.label());
    Combo combo = new Combo(parent, SWT.DROP_DOWN | style);
    combo.setData(setting);
    combo.setItems(unset);
    combo.select(0);
    combo.setVisibleItemCount(16);
    GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(combo);
    combo.addListener(
        SWT.Modify,
        event -> {
          combo.setToolTipText(combo.getText().replace("&", "&&"));
          if (!updating) {
            onChange.run();
          }
        });
    // GTK keeps Escape from the dialog while a closed list has the focus.
    combo.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC && !combo.getListVisible()) {
            combo.getShell().close();
          }
        });
    fields.put(setting, new Field(label, combo, unset));
  }

  /** Sets what a field's list offers. */
  void offer(Setting setting, List<String> values) {
    Field field = fields.get(setting);
    Combo combo = field.combo;
    String[] items =
        Stream.concat(Stream.of(combo.getItem(0)), values.stream()).toArray(String[]::new);
    if (Arrays.equals(items, combo.getItems())) {
      return;
    }
    String text = combo.getText();
    boolean listed = (combo.getStyle() & SWT.READ_ONLY) == 0 || List.of(items).contains(text);
    updating = true;
    combo.setItems(items);
    combo.setText(listed ? text : items[0]);
    combo.setSelection(new Point(text.length(), text.length()));
    updating = false;
    if (!listed) {
      onChange.run();
    }
  }

  /** Greys out a field that has no meaning for this file. */
  void enable(Setting setting, boolean enabled) {
    fields.get(setting).label.setEnabled(enabled);
    fields.get(setting).combo.setEnabled(enabled);
  }

  /** Returns what the user has chosen. */
  Choices choices() {
    Choices choices = Choices.NONE;
    for (Map.Entry<Setting, Field> entry : fields.entrySet()) {
      Field field = entry.getValue();
      if (!field.isUnset() && field.combo.isEnabled()) {
        String text = field.combo.getText().strip();
        String joiner = JOINERS.get(entry.getKey());
        choices =
            choices.with(
                entry.getKey(),
                joiner == null ? List.of(text) : List.of(text.split(Pattern.quote(joiner))));
      }
    }
    return choices;
  }

  /** Shows what was found, and marks the fields that are needed. */
  void show(Account account, List<Setting> needed) {
    updating = true;
    fields.forEach(
        (setting, field) -> {
          field.label.setForeground(needed.contains(setting) ? Colors.of(Palette.ERROR) : null);
          String first =
              account
                  .detected(setting)
                  .filter(found -> !found.isEmpty())
                  .map(found -> found + " (auto)")
                  .orElse(field.unset);
          if (field.combo.getText().equals(field.combo.getItem(0))
              && !first.equals(field.combo.getItem(0))) {
            field.combo.setItem(0, first);
            field.combo.select(0);
          }
        });
    updating = false;
  }
}
