package org.gridwright.model.internal.xmi;

import static org.gridwright.model.text.Words.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;

/** Ties references to their targets, once the whole file has been read. */
final class References {
  /** EMF's way to refer to a profile that has no id of its own. */
  private static final String PROFILE_AT = "//@profiles.";

  private static final String BUS_AT = "//@dso/@buses.";

  private record Pending(EObject element, EReference feature, String text, int line) {}

  private final List<Pending> pending = new ArrayList<>();

  static String outside(String what) {
    return what + " refers to another file or a URL, and a study must be complete. Remove it.";
  }

  /** Returns the text that leads back to each profile and bus, even if ids are repeated. */
  static Map<EObject, String> texts(Study study) {
    Map<EObject, String> texts = new HashMap<>();
    addTexts(study.getProfiles(), PROFILE_AT, texts);
    addTexts(buses(study), BUS_AT, texts);
    return texts;
  }

  private static void addTexts(
      List<? extends EObject> elements, String position, Map<EObject, String> texts) {
    Map<String, EObject> known = index(elements, position);
    for (int i = 0; i < elements.size(); i++) {
      EObject element = elements.get(i);
      String id = EcoreUtil.getID(element);
      boolean usable = known.get(id) == element && !id.isEmpty() && id.equals(id.strip());
      texts.put(element, usable ? id : position + i);
    }
  }

  /**
   * Returns EMF's path to an element that has no id, or null if it has left the study. Only
   * plug-ins refer to such elements.
   */
  static String pathTo(EObject element, Study study) {
    if (!EcoreUtil.isAncestor(study, element)) {
      return null;
    }
    return element == study ? "/" : "//" + EcoreUtil.getRelativeURIFragmentPath(study, element);
  }

  void add(EObject element, EReference feature, String text, int line) {
    if (!text.isEmpty()) {
      pending.add(new Pending(element, feature, text, line));
    }
  }

  void resolve(Study study, Faults faults) throws Faults.Stop {
    Map<String, EObject> profiles = index(study.getProfiles(), PROFILE_AT);
    Map<String, EObject> buses = index(buses(study), BUS_AT);
    for (Pending reference : pending) {
      EReference feature = reference.feature();
      EClass kind = feature.getEReferenceType();
      Map<String, EObject> known = kind == StudyPackage.Literals.BUS ? buses : profiles;
      List<EObject> targets = new ArrayList<>();
      String whole = reference.text();
      for (String text : feature.isMany() ? AttributeText.split(whole) : List.of(whole)) {
        String id = text.startsWith("#") && !known.containsKey(text) ? text.substring(1) : text;
        String written = feature.getName() + "=" + quote(text);
        if (!known.containsKey(id) && (id.contains("#") || id.contains(":/"))) {
          faults.add(reference.line(), outside(written));
        } else if (kind == StudyPackage.Literals.PROFILE || kind == StudyPackage.Literals.BUS) {
          targets.add(known.computeIfAbsent(id, absent -> missing(kind, absent)));
        } else {
          EObject target = known.containsKey(id) ? known.get(id) : follow(id, study);
          if (kind.isInstance(target)) {
            targets.add(target);
          } else {
            faults.add(
                reference.line(),
                written + " leads to no " + kind.getName() + ". Correct the path.");
          }
        }
      }
      if (!targets.isEmpty()) {
        reference.element().eSet(feature, feature.isMany() ? targets : targets.get(0));
      }
    }
  }

  private static EObject follow(String path, Study study) {
    try {
      return path.equals("/") ? study : EcoreUtil.getEObject(study, path.replaceFirst("^//", ""));
    } catch (RuntimeException e) {
      // EMF has a different exception for each way in which a path can be wrong.
      return null;
    }
  }

  /** Finds each element by its position, and by its id unless an earlier one has it. */
  private static Map<String, EObject> index(List<? extends EObject> elements, String position) {
    Map<String, EObject> known = new HashMap<>();
    for (EObject element : elements) {
      String id = EcoreUtil.getID(element);
      if (id != null) {
        known.putIfAbsent(id, element);
      }
    }
    for (int i = 0; i < elements.size(); i++) {
      known.putIfAbsent(position + i, elements.get(i));
    }
    return known;
  }

  private static List<Bus> buses(Study study) {
    return study.getDso() == null ? List.of() : study.getDso().getBuses();
  }

  /** Stands for a target that is not in the study, so that validation can name it. */
  private static EObject missing(EClass kind, String id) {
    EObject element = EcoreUtil.create(kind);
    EcoreUtil.setID(element, id);
    return element;
  }
}
