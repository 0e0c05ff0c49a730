package org.gridwright.planning.problem;

import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.planning.extension.TypicalDays;

/**
 * Hashes every number and name of a problem. It walks the records, so a new field is never missed.
 */
final class Fingerprint {
  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  private final MessageDigest digest;
  private final ByteBuffer number = ByteBuffer.allocate(Long.BYTES);
  private final Map<Object, Long> seen = new IdentityHashMap<>();

  private Fingerprint() throws NoSuchAlgorithmException {
    digest = MessageDigest.getInstance("SHA-256");
  }

  static String of(Record problem) {
    try {
      Fingerprint fingerprint = new Fingerprint();
      fingerprint.add(problem);
      return HexFormat.of().formatHex(fingerprint.digest.digest(), 0, 16);
    } catch (NoSuchAlgorithmException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Hashes what the study says of a load or a rule, since a plug-in's own objects are closed to us.
   */
  static long ofSettings(EObject element, TypicalDays days) {
    long hash = hash(0, element.eClass().getEPackage().getNsURI() + element.eClass().getName());
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      // A load's own profile is part of its base, and a feature that is left out must count for
      // nothing, so that a later version may add one.
      if (feature.isTransient()
          || feature == StudyPackage.Literals.LOAD__PROFILE
          || !element.eIsSet(feature)) {
        continue;
      }
      hash = hash(hash, feature.getName());
      for (Object value :
          feature.isMany()
              ? (List<?>) element.eGet(feature)
              : Collections.singletonList(element.eGet(feature))) {
        if (value instanceof Profile profile) {
          Series series = days.series(profile);
          hash = hash(hash ^ hash(series.shapes()), series.growth());
        } else if (value instanceof EObject other) {
          hash =
              hash(
                  hash,
                  other.eContainer() == element
                      ? Long.toString(ofSettings(other, days))
                      : EcoreUtil.getRelativeURIFragmentPath(null, other));
        } else {
          hash = hash(hash, EcoreUtil.convertToString((EDataType) feature.getEType(), value));
        }
      }
    }
    return hash;
  }

  private void add(Object value) throws ReflectiveOperationException {
    if (value instanceof Double real) {
      add(bits(real));
    } else if (value instanceof Series series) {
      add(bits(series.scale()));
      add(seen.computeIfAbsent(series.growth(), key -> hash(0, series.growth())).longValue());
      add(seen.computeIfAbsent(series.shapes(), key -> hash(series.shapes())).longValue());
    } else if (value instanceof Kinds.Read read) {
      add(read.settings());
    } else if (value instanceof List<?> list) {
      add(list.size());
      for (Object element : list) {
        add(element);
      }
    } else if (value instanceof Record) {

      for (RecordComponent component : COMPONENTS.get(value.getClass())) {
        if (decidesThePlan(value, component)) {
          add(component, component.getAccessor().invoke(value));
        }
      }
    } else {
      byte[] text = String.valueOf(value).getBytes(StandardCharsets.UTF_8);
      add(text.length);
      digest.update(text);
    }
  }

  private void add(RecordComponent component, Object value) throws ReflectiveOperationException {
    Added added = component.getAnnotation(Added.class);
    if (added == null) {
      add(value);
    } else if (!added
        .value()
        .equals(String.valueOf(value instanceof Double real ? (Object) (real + 0.0) : value))) {
      // With its name, or one new field could pass for another that is left out.
      add(component.getName());
      add(value);
    }
  }

  private void add(long value) {
    digest.update(number.putLong(0, value).array());
  }

  /** Labels that no plan mentions are left out, and so is what follows from the rest. */
  private static boolean decidesThePlan(Object owner, RecordComponent component) {
    return switch (component.getName()) {
      case "name" ->
          !(owner instanceof Problem
              || owner instanceof DsoData
              || owner instanceof SiteData
              || owner instanceof BusData);
      case "currency", "technology" -> false;
      case "base" -> owner instanceof LoadData;
      case "units", "consumers" -> !(owner instanceof Problem);
      default -> true;
    };
  }

  private static long hash(long start, String text) {
    long hash = start;
    for (char letter : text.toCharArray()) {
      hash = mix(hash, letter);
    }
    return mix(hash, '\n');
  }

  private static long hash(double[][] days) {
    long hash = 0;
    for (double[] day : days) {
      hash = hash(hash, day);
    }
    return hash;
  }

  private static long hash(long start, double[] values) {
    long hash = start;
    for (double value : values) {
      hash = mix(hash, value);
    }
    return hash;
  }

  private static long mix(long hash, double value) {
    return Long.rotateLeft((hash ^ bits(value)) * 0x9E3779B97F4A7C15L + 1, 29);
  }

  /** Without the last bits, in which powers differ from one machine to another. */
  private static long bits(double value) {
    return (Double.doubleToLongBits(value + 0.0) + (1 << 15)) >> 16;
  }
}
