package org.gridwright.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * What the metamodel says about an attribute or a reference, for screens, docs and validation.
 *
 * <p>The help is the feature's GenModel documentation. The rest comes from its annotation {@value
 * #SOURCE}, with the keys {@code label}, {@code formerLabel}, {@code unit}, {@code min} or {@code
 * above}, {@code max} or {@code below}, and {@code suspectFrom}. A plug-in's own classes can carry
 * the same annotation.
 */
public final class FeatureInfo {
  /** The source of the annotation. */
  public static final String SOURCE = "urn:gridwright:quantity";

  private static final Map<EStructuralFeature, FeatureInfo> KNOWN = new ConcurrentHashMap<>();

  private final EStructuralFeature feature;
  private final String unit;
  private final Range range;
  private final double suspectFrom;

  private FeatureInfo(EStructuralFeature feature) {
    this.feature = feature;
    unit = Objects.requireNonNullElse(detail(feature, "unit"), "");
    range =
        new Range(
            number("min", number("above", Double.NEGATIVE_INFINITY)),
            detail(feature, "above") == null,
            number("max", number("below", Double.POSITIVE_INFINITY)),
            detail(feature, "below") == null);
    suspectFrom = number("suspectFrom", Double.POSITIVE_INFINITY);
  }

  /** Returns the information on a feature. */
  public static FeatureInfo of(EStructuralFeature feature) {
    return KNOWN.computeIfAbsent(feature, FeatureInfo::new);
  }

  /** Returns the name of a class, feature or literal for people, such as "Candidate unit". */
  public static String labelOf(ENamedElement element) {
    String label = detail(element, "label");
    if (label != null) {
      return label;
    }
    String words = element.getName().replaceAll("(?<=[a-z])(?=[A-Z])", " ");
    return words.substring(0, 1).toUpperCase(Locale.ROOT)
        + words.substring(1).toLowerCase(Locale.ROOT);
  }

  /** Returns one sentence on a class, feature or literal. */
  public static String helpOf(EModelElement element) {
    return Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
  }

  /** Returns a short name without the unit, such as "Import limit". */
  public String label() {
    return labelOf(feature);
  }

  /** Returns the label and any that an earlier release had, which users' sheets may still bear. */
  public List<String> knownLabels() {
    String former = detail(feature, "formerLabel");
    return former == null ? List.of(label()) : List.of(label(), former);
  }

  /** Returns one sentence of help. */
  public String help() {
    return helpOf(feature);
  }

  /**
   * Returns the unit as the metamodel has it, or "": "kW", "money/kWh", "share/year", "month" for a
   * YYYY-MM, "hour" for a time of day, and so on. That of a reference is the unit of its profile.
   */
  public String unit() {
    return unit;
  }

  /**
   * Returns the unit to show beside a field: money is the given currency, if there is one, and a
   * {@link #isFraction() fraction} is in percent.
   */
  public String unit(String currency) {
    if (isFraction()) {
      return unit.replace("share", "%");
    }
    return currency == null || currency.isBlank() ? unit : unit.replace("money", currency);
  }

  /** Tells whether the attribute is stored as a fraction and shown as a percentage. */
  public boolean isFraction() {
    return unit.startsWith("share") && feature.getEType().getInstanceClass() == double.class;
  }

  /** Tells whether the attribute is a month, written YYYY-MM. */
  public boolean isMonth() {
    return unit.equals("month");
  }

  /** Tells whether the feature may be null, which means "none". */
  public boolean isOptional() {
    return !feature.isRequired() && !feature.isMany() && feature.getDefaultValue() == null;
  }

  /** Returns the values allowed; for a reference, those of its profile. */
  public Range range() {
    return range;
  }

  /** Tells whether a value is so large that it was probably meant as a percentage. */
  public boolean looksLikePercentage(double value) {
    return Math.abs(value) >= suspectFrom;
  }

  private double number(String key, double otherwise) {
    String text = detail(feature, key);
    return text == null ? otherwise : Double.parseDouble(text);
  }

  private static String detail(EModelElement element, String key) {
    return EcoreUtil.getAnnotation(element, SOURCE, key);
  }
}
