package org.gridwright.planning.internal.folder;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwright.model.text.Words;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;

/** The file {@code summary.json}. A number that is not finite is written as null. */
record Summary(
    String policy, Status status, Map<String, String> texts, Map<String, Double> numbers) {
  static final String FILE = "summary.json";
  private static final int FORMAT = 1;
  private static final int MOST_BYTES = 1 << 20;

  /** Returns the figures that the file holds for a solution, in the file's order. */
  static Map<String, Double> figuresOf(Solution solution) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    Figures figures = solution.figures();
    if (figures == null) {
      numbers.put("bound", solution.bound());
      return numbers;
    }
    numbers.put("objective", figures.objective());
    numbers.put("bound", solution.bound());
    numbers.put("gap", solution.gap());
    numbers.put("netIncome", figures.netIncome());
    numbers.put("originalNetIncome", figures.originalNetIncome());
    numbers.put("sales", figures.sales());
    numbers.put("grid", figures.grid());
    numbers.put("investment", figures.investment());
    numbers.put("upkeep", figures.upkeep());
    numbers.put("incentives", figures.incentives());
    numbers.put("installedKw", figures.installedKw());
    numbers.put("expectedLoss", figures.expectedLoss());
    numbers.put("cvar", figures.cvar());
    numbers.put("modificationRate", figures.modificationRate());
    numbers.put("participationRate", figures.participationRate());
    numbers.put("ruleCosts", figures.ruleCosts());
    return numbers;
  }

  static void write(Solution solution, Path file) throws IOException {
    try (Writer text = Files.newBufferedWriter(file);
        JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      json.beginObject();
      json.name("policy").value(solution.problem().policy().name());
      json.name("status").value(word(solution.status()));
      for (Map.Entry<String, Double> figure : figuresOf(solution).entrySet()) {
        json.name(figure.getKey()).value(figure.getValue().isInfinite() ? null : figure.getValue());
      }
      json.name("study").value(solution.problem().name());
      json.name("currency").value(solution.problem().currency());
      json.name("solver").value(solution.solver());
      json.name("method").value(solution.method());
      json.name("fingerprint").value(solution.problem().fingerprint());
      json.name("format").value(FORMAT);
      json.endObject();
      text.write('\n');
    }
  }

  static Summary read(Path file) throws IOException {
    if (Files.size(file) > MOST_BYTES || !Files.isRegularFile(file)) {
      throw new IOException(file + ": This is not a plan's summary, which is a file under 1 MB.");
    }
    Map<String, String> texts = new HashMap<>();
    Map<String, Double> numbers = new HashMap<>();
    byte[] bytes = Files.readAllBytes(file);
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
    String content = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    try (JsonReader json = new JsonReader(new StringReader(content))) {
      json.beginObject();
      while (json.hasNext()) {
        String key = json.nextName();
        switch (json.peek()) {
          case STRING -> texts.put(key, json.nextString());
          case NUMBER -> numbers.put(key, Double.parseDouble(json.nextString()));
          default -> json.skipValue();
        }
      }
      json.endObject();
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException(json.toString());
      }
    } catch (IOException | IllegalStateException e) {
      Matcher line = Pattern.compile("line (\\d+)").matcher(String.valueOf(e.getMessage()));
      String where = line.find() ? file + ":" + line.group(1) : file.toString();
      throw new IOException(where + ": This is not a whole JSON object. Solve again.", e);
    }
    if (numbers.getOrDefault("format", 1.0) > FORMAT) {
      throw new IOException(file + ": The plan has a newer format. Update Gridwright.");
    }
    if (!texts.containsKey("policy") || !texts.containsKey("status")) {
      throw new IOException(file + ": This is not a plan's summary: it lacks policy or status.");
    }
    return new Summary(texts.get("policy"), status(texts.get("status"), file), texts, numbers);
  }

  private static Status status(String word, Path file) throws IOException {
    for (Status status : Status.values()) {
      if (word(status).equals(word)) {
        return status;
      }
    }
    throw new IOException(file + ": The status " + Words.quote(word) + " is not one of ours.");
  }

  private static String word(Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }
}
