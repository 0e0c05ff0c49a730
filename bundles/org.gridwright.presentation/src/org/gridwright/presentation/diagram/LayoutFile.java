package org.gridwright.presentation.diagram;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.io.AtomicFiles;
import org.gridwright.model.io.FileErrors;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Study;

/**
 * Keeps a layout beside its study, as JSON with one line for each box. Boxes are matched by kind
 * and name. A layout is only a convenience, so what cannot be read is laid out afresh.
 */
public final class LayoutFile {
  private static final long MOST_BYTES = 16 << 20;
  private static final double FARTHEST = 1e7;

  private static final String OPEN_BUS = "open-bus";

  private LayoutFile() {}

  /** Returns where a study's layout is kept: under its name with ".layout" added. */
  public static Path of(Path studyFile) {
    return studyFile.resolveSibling(studyFile.getFileName() + ".layout");
  }

  /** Reads a study's layout, or makes one if there is none. */
  public static Layout load(Path studyFile, Study study) {
    return load(studyFile, study, warning -> {});
  }

  /** Reads or makes a study's layout, and warns of a file that is there but of no use. */
  public static Layout load(Path studyFile, Study study, Consumer<String> warnings) {
    Path file = of(studyFile);
    try {
      return Files.exists(file) ? fromText(study, read(file)) : Layout.arrange(study);
    } catch (IOException e) {
      warnings.accept(
          "The boxes were laid out afresh, since %s cannot be used: %s."
              .formatted(file.getFileName(), FileErrors.reason(e).replaceFirst("\\.$", "")));
      return Layout.arrange(study);
    }
  }

  private static String read(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
      throw new IOException("it is not an ordinary file of up to 16 MB");
    }
    byte[] bytes = Files.readAllBytes(file);
    boolean utf16 = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
    String text = new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    if (!entries(text).iterator().hasNext()) {
      throw new IOException("it is damaged");
    }
    return text;
  }

  /** Writes a study's layout. The file is replaced as a whole or not at all. */
  public static void save(Path studyFile, Study study, Layout layout) throws IOException {
    AtomicFiles.write(of(studyFile), toText(study, layout).getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the text of a layout file. */
  public static String toText(Study study, Layout layout) {
    StringJoiner text = new StringJoiner(",\n  ", "{\"format\":1,\"boxes\":[\n  ", "\n]}\n");
    for (Box box : Placer.place(Box.all(study, layout), layout)) {
      JsonObject line = new JsonObject();
      line.addProperty("kind", kind(box));
      line.addProperty("name", name(box));
      line.addProperty("x", Math.round(box.bounds().x()));
      line.addProperty("y", Math.round(box.bounds().y()));
      line.addProperty("folded", box.folded());
      text.add(line.toString());
    }
    for (EObject place : places(study)) {
      if (layout.isOpen(place)) {
        JsonObject line = new JsonObject();
        line.addProperty("kind", OPEN_BUS);
        line.addProperty("name", idOf(place));
        text.add(line.toString());
      }
    }
    return text.toString();
  }

  private static List<EObject> places(Study study) {
    return study.getDso() == null
        ? List.of()
        : Stream.<EObject>concat(Stream.of(study.getDso()), study.getDso().getBuses().stream())
            .toList();
  }

  private static String idOf(EObject place) {
    return place instanceof Bus bus ? Objects.toString(bus.getId(), "") : "";
  }

  /** Reads the text of a layout file. Boxes that it does not name are given a free place. */
  public static Layout fromText(Study study, String text) {
    Map<List<String>, Deque<Box>> boxes = new HashMap<>();
    for (Box box : Box.all(study, Layout.EMPTY)) {
      boxes.computeIfAbsent(List.of(kind(box), name(box)), key -> new ArrayDeque<>()).add(box);
    }
    Map<EObject, Point> positions = new HashMap<>();
    Map<EObject, Boolean> folds = new HashMap<>();
    Set<String> open = new HashSet<>();
    for (JsonElement entry : entries(text)) {
      if (entry instanceof JsonObject line && string(line, "kind").equals(OPEN_BUS)) {
        open.add(string(line, "name"));
      }
      if (entry instanceof JsonObject line && isPlace(line.get("x")) && isPlace(line.get("y"))) {
        Deque<Box> namesakes = boxes.get(List.of(string(line, "kind"), string(line, "name")));
        if (namesakes != null && !namesakes.isEmpty()) {
          EObject element = namesakes.remove().element();
          positions.put(
              element, new Point(line.get("x").getAsDouble(), line.get("y").getAsDouble()));
          folds.put(element, string(line, "folded").equals("true"));
        }
      }
    }
    Layout layout =
        new Layout(
            positions,
            folds,
            places(study).stream()
                .filter(place -> open.contains(idOf(place)))
                .collect(Collectors.toSet()));
    if (positions.isEmpty()) {
      return Layout.arrange(study);
    }
    // Boxes may have grown since the file was written.
    return layout.settled(study);
  }

  private static Iterable<JsonElement> entries(String text) {
    try {
      return JsonParser.parseString(text) instanceof JsonObject root
              && root.get("boxes") instanceof JsonArray entries
          ? entries
          : List.of();
    } catch (JsonParseException e) {
      return List.of();
    }
  }

  private static boolean isPlace(JsonElement value) {
    return value instanceof JsonPrimitive number
        && number.isNumber()
        && Math.abs(number.getAsDouble()) < FARTHEST;
  }

  private static String string(JsonObject line, String key) {
    return line.get(key) instanceof JsonPrimitive value ? value.getAsString() : "";
  }

  private static String kind(Box box) {
    return box.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String name(Box box) {
    return box.kind() == Item.Kind.DSO ? "DSO" : Box.title(box.element());
  }
}
