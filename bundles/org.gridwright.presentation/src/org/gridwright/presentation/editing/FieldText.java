package org.gridwright.presentation.editing;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.text.Words;
import org.gridwright.presentation.Labels;

/** The value of any feature as the text of a field or a cell, and back. */
public final class FieldText {
  private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  private final NumberText numbers;

  /** Writes and reads numbers for the locale. */
  public FieldText(Locale locale) {
    numbers = new NumberText(locale);
  }

  /** The features that are edited in a field: all but containments and a profile's values. */
  public static List<EStructuralFeature> features(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
        .filter(feature -> feature != StudyPackage.Literals.PROFILE__VALUES && isStored(feature))
        .toList();
  }

  /** Tells whether the feature is the user's to set, rather than worked out from others. */
  static boolean isStored(EStructuralFeature feature) {
    return feature.isChangeable() && !feature.isTransient() && !feature.isDerived();
  }

  /** The texts among which to choose, or nothing if the value is typed. */
  public static List<String> choices(Study study, EStructuralFeature feature) {
    if (feature.getEType() instanceof EEnum type) {
      return type.getELiterals().stream().map(FeatureInfo::labelOf).toList();
    }
    if (feature instanceof EReference) {
      Stream<String> none = feature.isRequired() ? Stream.of() : Stream.of("");
      return Stream.concat(none, targets(study, feature).stream().map(Elements::qualifiedName))
          .toList();
    }
    return List.of();
  }

  /** The value as text: a share in per cent, several with semicolons between, none as nothing. */
  public String get(EObject element, EStructuralFeature feature) {
    Object value = element.eGet(feature);
    if (value == null || feature.isUnsettable() && !element.eIsSet(feature)) {
      return "";
    }
    if (feature.isMany()) {
      return ((List<?>) value)
          .stream().map(one -> text(feature, one)).collect(Collectors.joining("; "));
    }
    return text(feature, value);
  }

  private String text(EStructuralFeature feature, Object value) {
    if (value instanceof Double number) {
      return numbers.format(number, shift(feature));
    }
    if (value instanceof Enumerator literal) {
      return FeatureInfo.labelOf(((EEnum) feature.getEType()).getEEnumLiteral(literal.getValue()));
    }
    return feature.getEType() instanceof EDataType type
        ? EcoreUtil.convertToString(type, value)
        : Elements.qualifiedName((EObject) value);
  }

  /**
   * Sets the value from text. A value out of range is taken, for validation to explain.
   *
   * @throws BadValueException if the text is no value of the feature
   */
  public void set(EObject element, EStructuralFeature feature, String text) {
    Object value =
        feature.isMany() && !text.isBlank()
            ? Stream.of(text.split(";"))
                .filter(one -> !one.isBlank())
                .map(one -> parse(element, feature, one.strip()))
                .toList()
            : parse(element, feature, text.strip());
    if (value instanceof List<?> all && feature.isUnique() && Set.copyOf(all).size() < all.size()) {
      throw new BadValueException("Each value may be given only once.");
    }
    if (feature == StudyPackage.Literals.BUS__PARENT && value instanceof Bus parent) {
      Connections.check(List.of(element), parent);
    }
    if (value == null) {
      element.eUnset(feature);
    } else if (!Objects.deepEquals(value, element.eGet(feature)) || !element.eIsSet(feature)) {
      element.eSet(feature, value);
    }
  }

  private Object parse(EObject element, EStructuralFeature feature, String text) {
    if (text.isEmpty()) {
      if (feature.isRequired()) {
        throw new BadValueException(FeatureInfo.of(feature).label() + " cannot be left empty.");
      }
      return null;
    }
    Class<?> type = feature.getEType().getInstanceClass();
    if (feature instanceof EReference) {
      return target(element, feature, text);
    }
    if (feature.getEType() instanceof EEnum literals) {
      return literals.getELiterals().stream()
          .filter(literal -> FeatureInfo.labelOf(literal).equalsIgnoreCase(text))
          .map(EEnumLiteral::getInstance)
          .findFirst()
          .orElseThrow(
              () -> new BadValueException(Words.quote(text) + " is not one of the choices."));
    }
    if (type == String.class) {
      return checked(element, feature, text);
    }
    if (type == double.class
        || type == Double.class
        || type == int.class
        || type == Integer.class) {
      return number(element, feature, text);
    }
    try {
      return EcoreUtil.createFromString((EDataType) feature.getEType(), text);
    } catch (IllegalArgumentException | WrappedException e) {
      throw new BadValueException(Words.quote(text) + " is not a value for this field.");
    }
  }

  /** A bus may also be given by its ID or its name alone, and anything in another letter case. */
  private static EObject target(EObject element, EStructuralFeature reference, String text) {
    List<? extends EObject> targets =
        targets((Study) EcoreUtil.getRootContainer(element), reference);
    for (EObject target : targets) {
      if (text.equals(Elements.qualifiedName(target)) || text.equals(EcoreUtil.getID(target))) {
        return target;
      }
    }
    List<? extends EObject> alike =
        targets.stream()
            .filter(
                target ->
                    Stream.of(
                            Elements.qualifiedName(target),
                            Elements.name(target),
                            EcoreUtil.getID(target))
                        .anyMatch(text::equalsIgnoreCase))
            .toList();
    String kind = FeatureInfo.labelOf(reference.getEType()).toLowerCase(Locale.ROOT);
    if (alike.size() != 1) {
      throw new BadValueException(
          (alike.isEmpty() ? "There is no " : "There is more than one ")
              + kind
              + " "
              + Words.quote(text)
              + ".");
    }
    return alike.get(0);
  }

  private static List<? extends EObject> targets(Study study, EStructuralFeature reference) {
    if (reference.getEType() == StudyPackage.Literals.BUS) {
      return study.getDso().getBuses();
    }
    return reference.getEType() == StudyPackage.Literals.PROFILE
        ? study.getProfiles()
        : Elements.all(study, (EClass) reference.getEType());
  }

  private Object number(EObject element, EStructuralFeature feature, String text) {
    String currency =
        EcoreUtil.getRootContainer(element) instanceof Study study ? study.getCurrency() : "";
    double value = new UnitText(FeatureInfo.of(feature), currency).parse(text, numbers);
    Class<?> type = feature.getEType().getInstanceClass();
    if (type != int.class && type != Integer.class) {
      return value;
    }
    if (value != (int) value) {
      String fault = value == Math.rint(value) ? " is too large." : " is not a whole number.";
      throw new BadValueException(Words.quote(text) + fault);
    }
    return (int) value;
  }

  /** Profiles and buses are chosen by id, so a shared one would make the choice ambiguous. */
  private static String checked(EObject element, EStructuralFeature feature, String text) {
    if (UNWRITABLE.matcher(text).find()) {
      throw new BadValueException("The text holds a line break or another control character.");
    }
    if (feature == StudyPackage.Literals.PROFILE__ID || feature == StudyPackage.Literals.BUS__ID) {
      if (text.chars().anyMatch(Character::isSpaceChar)) {
        throw new BadValueException(
            "A " + kindOf(element) + "'s id cannot hold a space. Use a hyphen.");
      }
      Optional<EObject> holder =
          Names.identified((Study) EcoreUtil.getRootContainer(element))
              .filter(other -> other != element && text.equals(EcoreUtil.getID(other)))
              .findFirst();
      if (holder.isPresent()) {
        String which = holder.get().eClass() == element.eClass() ? "Another " : "A ";
        throw new BadValueException(
            which + kindOf(holder.get()) + " is called " + Words.quote(text) + ".");
      }
    }
    return text;
  }

  private static String kindOf(EObject element) {
    return Labels.kind(element).toLowerCase(Locale.ROOT);
  }

  private static int shift(EStructuralFeature feature) {
    return FeatureInfo.of(feature).isFraction() ? 2 : 0;
  }
}
