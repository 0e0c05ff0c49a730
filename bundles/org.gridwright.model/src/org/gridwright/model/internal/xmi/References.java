package org.gridwright.model.internal.xmi;

import static org.gridwright.model.text.Words.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.model.study.StudyPackage;

/** Ties references to their targets, once the whole file has been read. */
final class References {
  /** EMF's way to refer to a profile that has no id of its own. */
  private static final String BY_POSITION = "//@profiles.";

  private record Pending(EObject element, EReference feature, String text, int line) {}

  private final List<Pending> pending = new ArrayList<>();

  static String outside(String what) {
    return what + " refers to another file or a URL, and a study must be complete. Remove it.";
  }

  /** Returns the text that leads back to each profile of a study, even if ids are repeated. */
  static Map<Profile, String> texts(Study study) {
    Map<String, Profile> byId = byId(study);
    Map<Profile, String> texts = new HashMap<>();
    for (Profile profile : study.getProfiles()) {
      String id = profile.getId();
      boolean usable = byId.get(id) == profile && !id.isEmpty() && id.equals(id.strip());
      texts.put(profile, usable ? id : BY_POSITION + texts.size());
    }
    return texts;
  }

  /**
   * Returns EMF's path to an element that is not a profile, or null if it has left the study. Only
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
    Map<String, Profile> known = byId(study);
    for (int i = 0; i < study.getProfiles().size(); i++) {
      known.putIfAbsent(BY_POSITION + i, study.getProfiles().get(i));
    }
    for (Pending reference : pending) {
      EReference feature = reference.feature();
      List<EObject> targets = new ArrayList<>();
      String whole = reference.text();
      for (String text : feature.isMany() ? AttributeText.split(whole) : List.of(whole)) {
        String id = text.startsWith("#") && !known.containsKey(text) ? text.substring(1) : text;
        String written = feature.getName() + "=" + quote(text);
        if (!known.containsKey(id) && (id.contains("#") || id.contains(":/"))) {
          faults.add(reference.line(), outside(written));
        } else if (feature.getEType() == StudyPackage.Literals.PROFILE) {
          targets.add(known.computeIfAbsent(id, References::missing));
        } else {
          EObject target = known.containsKey(id) ? known.get(id) : follow(id, study);
          if (feature.getEType().isInstance(target)) {
            targets.add(target);
          } else {
            String kind = feature.getEType().getName();
            faults.add(reference.line(), written + " leads to no " + kind + ". Correct the path.");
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

  private static Map<String, Profile> byId(Study study) {
    Map<String, Profile> byId = new HashMap<>();
    for (Profile profile : study.getProfiles()) {
      if (profile.getId() != null) {
        byId.putIfAbsent(profile.getId(), profile);
      }
    }
    return byId;
  }

  private static Profile missing(String id) {
    Profile profile = StudyFactory.eINSTANCE.createProfile();
    profile.setId(id);
    return profile;
  }
}
