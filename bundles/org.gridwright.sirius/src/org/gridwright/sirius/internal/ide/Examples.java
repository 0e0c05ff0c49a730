package org.gridwright.sirius.internal.ide;

import java.io.IOException;
import java.io.InputStream;
import java.time.Year;
import java.util.Objects;
import org.gridwright.model.StudyFiles;
import org.gridwright.presentation.editing.Defaults;

/** The studies that a new project can start with. The build copies them into the bundle. */
enum Examples {
  VILLAGE("village", "Village: a small system that solves in seconds"),
  URBAN("urban", "Urban: a city of 968 consumers over ten years"),
  DEPOT("depot", "Depot: solar panels and a battery against a peak charge"),
  VALLEY("valley", "Valley: reinforce a feeder, or pay for flexibility?"),
  URBAN_OFFERS(
      "urban-offers", "Urban with standing offers: every reduction that qualifies is paid"),
  EMPTY("study", "Empty: a DSO and two policies");

  private final String fileName;
  private final String label;

  Examples(String stem, String label) {
    this.fileName = stem + "." + StudyFiles.EXTENSION;
    this.label = label;
  }

  String fileName() {
    return fileName;
  }

  String label() {
    return label;
  }

  byte[] content() throws IOException {
    if (this == EMPTY) {
      return StudyFiles.toBytes(Defaults.study(Year.now()));
    }
    try (InputStream in = Examples.class.getResourceAsStream("/examples/" + fileName)) {
      return Objects.requireNonNull(in, fileName).readAllBytes();
    }
  }
}
