package org.gridwright.series.choices;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What an import read, assumed and converted. */
public final class Account {
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<Remark> warnings = new LinkedHashSet<>();
  private final Map<Setting, String> detected = new EnumMap<>(Setting.class);

  /** Records something that was done. */
  public void note(String text) {
    notes.add(text);
  }

  /** Records something that the user should check. */
  public void warn(String text) {
    warnings.add(Remark.of(text));
  }

  /** Records a guess that the user should check, and the setting that changes it. */
  public void warn(String text, Setting setting, String example) {
    warnings.add(new Remark(text, setting, example));
  }

  /** Records the value found for a setting. */
  public void detect(Setting setting, String value) {
    detected.put(setting, value);
  }

  /** Adds all that another account holds. */
  public void addAll(Account other) {
    notes.addAll(other.notes);
    warnings.addAll(other.warnings);
    detected.putAll(other.detected);
  }

  /** Returns what was done, in order. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns what the user should check, in order. */
  public List<Remark> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the first warning that a setting settles. */
  public Optional<Remark> warningOn(Setting setting) {
    return warnings.stream().filter(warning -> warning.setting() == setting).findFirst();
  }

  /** Returns the value found for a setting. */
  public Optional<String> detected(Setting setting) {
    return Optional.ofNullable(detected.get(setting));
  }
}
