package org.gridwright.planning.internal.folder;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwright.model.io.AtomicFiles;
import org.gridwright.model.text.Words;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.PolicyData;
import org.gridwright.planning.problem.Problem;

/** The file {@code summary.json}. A number that is not finite is written as null. */
public record Summary(
    String policy, Status status, Map<String, String> texts, Map<String, Double> numbers) {
  /** The name of the file. */
  public static final String FILE = "summary.json";

  private static final String SOLVED_AS = "solvedAs";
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
    numbers.put("batteryKw", figures.batteryKw());
    numbers.put("reinforcedKw", figures.reinforcedKw());
    numbers.put("emissionsTonnes", figures.emissionsTonnes());
    numbers.put("carbonCost", figures.carbonCost());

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

  /** Tells whether this is the summary of a problem, whatever its policy has since been called. */
  boolean isFor(Problem problem) {
    return underName(problem, solvedAs()).fingerprint().equals(texts.get("fingerprint"));
  }

  /** Returns a problem whose policy has another name. */
  public static Problem underName(Problem problem, String policy) {
    PolicyData now = problem.policy();
    return new Problem(
        problem.name(),
        problem.currency(),
        new PolicyData(
            policy,
            now.response(),
            now.aggregatorGain(),
            now.consumerSaving(),
            now.savingEveryDay(),
            now.carbonPrice(),
            now.payEveryReduction()),
        problem.timeline(),
        problem.dso(),
        problem.risk(),
        problem.weathers(),
        problem.sites(),
        problem.units(),
        problem.aggregators(),
        problem.consumers(),
        problem.largeConsumers(),
        problem.rules(),
        problem.batteries(),
        problem.buses(),
        problem.reinforcements(),
        problem.dayChoice());
  }

  /** The fingerprint covers the name that the policy had at the solve. */
  private String solvedAs() {
    return texts.getOrDefault(SOLVED_AS, policy);
  }

  /** Gives a summary its policy's new name. Its time stays, since that tells when it was solved. */
  public static void rename(Path file, String policy) throws IOException {
    Summary old = read(file);
    if (old.policy.equals(policy)) {
      return;
    }
    JsonObject json = JsonParser.parseString(text(file)).getAsJsonObject();
    json.addProperty("policy", policy);
    json.addProperty(SOLVED_AS, old.solvedAs());
    if (old.solvedAs().equals(policy)) {
      json.remove(SOLVED_AS);
    }
    Gson gson =
        new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create();
    FileTime solved = Files.getLastModifiedTime(file);
    AtomicFiles.write(file, (gson.toJson(json) + "\n").getBytes(StandardCharsets.UTF_8));
    Files.setLastModifiedTime(file, solved);
  }

  /** Tells whether a file starts as a summary does, even if it was cut short. */
  static boolean heads(Path file) throws IOException {
    String start = "{\n  \"policy\":";
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return start.startsWith(new String(in.readNBytes(start.length()), StandardCharsets.UTF_8));
    }
  }

  /** Returns null if the folder has no summary that can be read. */
  public static Summary in(Path folder) {
    try {
      return read(FolderUpdate.locate(folder, FILE));
    } catch (IOException e) {
      return null;
    }
  }

  private static String text(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
    return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  static Summary read(Path file) throws IOException {
    if (Files.size(file) > MOST_BYTES || !Files.isRegularFile(file)) {
      throw new IOException(file + ": This is not a plan's summary, which is a file under 1 MB.");
    }
    Map<String, String> texts = new HashMap<>();
    Map<String, Double> numbers = new HashMap<>();
    String content = text(file);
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
