package org.gridwright.model.internal.xmi;

import static org.gridwright.model.internal.text.Words.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;

/** Ties references to their profiles, once the whole file has been read. */
final class ProfileReferences {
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
      String text = reference.text();
      String id = text.startsWith("#") && !known.containsKey(text) ? text.substring(1) : text;
      if (known.containsKey(id) || !id.contains("#") && !id.contains(":/")) {
        Profile profile = known.computeIfAbsent(id, ProfileReferences::missing);
        reference.element().eSet(reference.feature(), profile);
      } else {
        faults.add(reference.line(), outside(reference.feature().getName() + "=" + quote(text)));
      }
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
