package org.gridwright.analysis.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.model.text.Words;
import org.gridwright.planning.PlanningException;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.presentation.editing.NumberText;
import org.gridwright.presentation.editing.StudyCopy;
import org.gridwright.presentation.editing.UnitText;

/**
 * The numbers of a study that can be varied. Each has a path, in the words of the study file, and a
 * label, in those of Properties: "Discount rate", "Units: Capacity" or "Turbine: Capacity".
 */
public final class Variables {
  private static final String OF = ": ";

  private final Study study;
  private final Policy policy;

  /** Takes a copy of the study. */
  public Variables(Study original, Policy originalPolicy) {
    StudyCopy copy = Sweep.copyOf(original);
    study = copy.study();
    policy = copy.copyOf(originalPolicy);
  }

  /** Returns a path for each kind of number, the policy's first. */
  public List<String> paths() {
    return List.copyOf(Target.kinds(study, policy).keySet());
  }

  /** Returns the labels, in the order of the paths. */
  public List<String> labels() {
    return Target.kinds(study, policy).values().stream().map(Target::kindLabel).toList();
  }

  /** Returns the unit in which {@link #typed} reads the values of a name; empty if it has none. */
  public String unitOf(String name) {
    try {
      return name.strip().endsWith("*")
          ? ""
          : Target.find(pathOf(name.strip()), study, policy).unit();
    } catch (PlanningException e) {
      // The name may be half typed, and a sweep says what is wrong with it.
      return "";
    }
  }

  /**
   * Reads an argument of the command line. Under a label a bare number is in the unit of
   * Properties, and under a path in that of the study file, where a share is a fraction.
   */
  public Parameter argument(String text) {
    return Parameter.parse(text, name -> reader(name, !pathOf(name).equals(name), null));
  }

  /** Reads the two fields of a form, in which numbers are always written as in Properties. */
  public Parameter typed(String name, String values, Locale locale) {
    return Parameter.parse(name + "=" + values, any -> reader(any, true, locale));
  }

  /** The locale is null for numbers as files have them. */
  private Parameter.Reader reader(String name, boolean asInProperties, Locale locale) {
    String path = pathOf(name);
    FeatureInfo info = FeatureInfo.of(Target.find(path, study, policy).attribute());
    UnitText units = new UnitText(info, study.getCurrency());
    NumberText numbers = new NumberText(locale == null ? Locale.ROOT : locale);
    boolean hasDecimalComma = locale != null && numbers.format(0.5, 0).contains(",");
    return new Parameter.Reader(
        path,
        hasDecimalComma,
        (text, relative) -> {
          if (locale == null && text.contains(",")) {
            throw new BadValueException(
                Words.quote(text) + " is not a number with a decimal point.");
          }
          boolean plain = relative || !info.isFraction();
          if (plain
              && text.endsWith("%")
              && (relative || info.unit().isEmpty() || info.unit().equals("share"))) {
            return numbers.parse(text.substring(0, text.length() - 1), 2);
          }
          return relative || !asInProperties && !UnitText.hasUnit(text)
              ? numbers.parse(text, 0)
              : units.parse(text, numbers);
        });
  }

  /** Returns the path for a label, and anything else as it is. */
  private String pathOf(String name) {
    Map<String, Target> kinds = Target.kinds(study, policy);
    if (kinds.values().stream().anyMatch(kind -> kind.attribute().getName().equals(name))) {
      return name;
    }
    int colon = name.lastIndexOf(OF);
    String owner = colon < 0 ? null : name.substring(0, colon).strip();
    String label = colon < 0 ? name : name.substring(colon + OF.length()).strip();
    Map<String, String> found = new LinkedHashMap<>();
    kinds.forEach(
        (path, kind) -> {
          if (!FeatureInfo.labelOf(kind.attribute()).equalsIgnoreCase(label)) {
            return;
          }
          if (owner == null || kind.kindLabel().equalsIgnoreCase(owner + OF + label)) {
            found.put(path, kind.kindLabel());
          } else if (kind.owners().stream()
              .anyMatch(
                  each ->
                      Target.nameOf(each).equals(owner) || Target.labelOf(each).equals(owner))) {
            String holder = kind.owners().get(0).eContainmentFeature().getName();
            String own = holder + "[" + owner + "]." + kind.attribute().getName();
            found.put(own, own);
          }
        });
    if (found.size() > 1) {
      throw PlanningException.refusal(
          Words.quote(name)
              + " names numbers of different kinds. "
              + Words.choices(List.copyOf(found.values())));
    }
    if (found.isEmpty() && !name.isEmpty() && !name.matches("(?s)[a-z]\\w*([\\[./].*)?")) {
      throw PlanningException.refusal(
          "There is no number " + Words.quote(name) + " to vary. " + Words.offer(name, labels()));
    }
    return found.keySet().stream().findFirst().orElse(name);
  }
}
