package org.gridwright.presentation.editing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Year;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Finding;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Study;

/** Studies for the tests of editing. */
final class Samples {
  private Samples() {}

  static Study blank() {
    return Defaults.study(Year.of(2030));
  }

  static Study drawn(Template... templates) {
    Study study = blank();
    for (Template template : templates) {
      template.addTo(study, null);
    }
    return study;
  }

  static Study village() throws IOException {
    return StudyFiles.load(
        Path.of(System.getProperty("gridwright.root"), "examples", "village.gridwright"));
  }

  static String text(Study study) {
    return new String(StudyFiles.toBytes(study), StandardCharsets.UTF_8);
  }

  static List<String> errors(Study study) {
    return Validator.validate(study).stream()
        .filter(Finding::isError)
        .map(Finding::message)
        .toList();
  }

  static <T extends EObject> List<String> names(Study study, Class<T> type) {
    return Elements.all(study, type).stream().map(Elements::name).toList();
  }
}
