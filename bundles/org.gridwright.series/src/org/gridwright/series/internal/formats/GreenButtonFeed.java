package org.gridwright.series.internal.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gridwright.model.io.GuardedXml;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.ImportLimits;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;

/**
 * The resources of a Green Button feed. Atom links lead from a block of intervals to its meter
 * reading, and from there to its reading type and its usage point. Where they are missing, the
 * order of the file decides.
 */
final class GreenButtonFeed extends GuardedXml.Handler {
  private static final int DEEPEST = 100;
  private static final int LONGEST_TEXT = 200;
  private static final long LAST_SECOND = 7_000_000_000L;
  private static final Set<String> RESOURCES =
      Set.of("UsagePoint", "MeterReading", "ReadingType", "IntervalBlock");

  /** Ends the parse, with a message that is ready to show. */
  static final class Refusal extends SAXException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
      super(message);
    }
  }

  /**
   * One reading. Its start counts seconds of UTC from 1970; a start or length not given is below 0.
   */
  record Interval(int line, long start, long seconds, String value) {}

  /** The readings of one kind at one meter. */
  record Channel(String meter, Map<String, String> type, List<Interval> readings) {
    boolean isElectric() {
      return type.getOrDefault("uom", "72").matches("38|72")
          && type.getOrDefault("commodity", "1").matches("[012]");
    }

    long shortest() {
      return readings.stream().mapToLong(Interval::seconds).min().orElseThrow();
    }
  }

  /** An Atom entry, whose links may come before its content or after it. */
  private static final class Entry {
    private String self = "";
    private String up = "";
    private final List<String> related = new ArrayList<>();
  }

  private static final class Resource {
    private final String kind;
    private final Entry entry;
    private final Map<String, String> fields = new HashMap<>();
    private final List<Interval> readings = new ArrayList<>();

    Resource(String kind, Entry entry) {
      this.kind = kind;
      this.entry = entry;
    }
  }

  private final List<Resource> resources = new ArrayList<>();

  /** Each resource by its own link, and by its kind and the links that it calls related. */
  private final Map<String, Resource> linked = new HashMap<>();

  private final Deque<Resource> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private Locator locator;
  private Entry entry = new Entry();
  private Map<String, String> reading;
  private int readingLine;
  private int depth;
  private int count;

  @Override
  protected SAXException doctypeFault() {
    return new Refusal("It has a DOCTYPE, which no Green Button file has, so it is not read.");
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes)
      throws SAXException {
    text.setLength(0);
    if (++depth > DEEPEST) {
      throw refusal("is past the limit of " + DEEPEST + " nested elements.");
    }
    if (name.equals("entry")) {
      entry = new Entry();
    } else if (name.equals("link")) {
      link(attributes.getValue("rel"), attributes.getValue("href"));
    } else if (RESOURCES.contains(name)) {
      countOne();
      open.push(new Resource(name, entry));
      resources.add(open.peek());
    } else if (name.equals("IntervalReading") && !open.isEmpty()) {
      countOne();
      reading = new HashMap<>();
      readingLine = locator.getLineNumber();
    }
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    for (int i = start; i < start + length && text.length() < LONGEST_TEXT; i++) {
      if (!text.isEmpty() || !Character.isWhitespace(chars[i])) {
        text.append(chars[i]);
      }
    }
  }

  @Override
  public void endElement(String uri, String name, String qualified) throws SAXException {
    depth--;
    if (RESOURCES.contains(name)) {
      open.pop();
    } else if (name.equals("IntervalReading") && reading != null) {
      open.peek()
          .readings
          .add(
              new Interval(
                  readingLine,
                  seconds(reading, "start"),
                  seconds(reading, "duration"),
                  reading.getOrDefault("value", "")));
      reading = null;
    } else if (!open.isEmpty() && !text.isEmpty()) {
      (reading == null ? open.peek().fields : reading).putIfAbsent(name, text.toString().strip());
    }
    text.setLength(0);
  }

  /** Returns the channels that have readings, each reading with its time. */
  List<Channel> channels() throws ImportException {
    Map<String, Resource> latest = new HashMap<>();
    Map<Resource, String> meters = new HashMap<>();
    for (Resource resource : resources) {
      latest.putIfAbsent(resource.kind, resource);
      linked.putIfAbsent(resource.kind + resource.entry.self, resource);
      if (resource.kind.equals("UsagePoint")) {
        meters.put(resource, "meter " + (meters.size() + 1));
      }
      if (resource.kind.equals("UsagePoint") || resource.kind.equals("MeterReading")) {
        resource.entry.related.forEach(link -> linked.putIfAbsent(resource.kind + link, resource));
      }
    }
    Map<List<Resource>, Channel> channels = new LinkedHashMap<>();
    for (Resource block : resources) {
      latest.put(block.kind, block);
      if (!block.readings.isEmpty()) {
        Resource owner = parent(block, "MeterReading").orElse(latest.get("MeterReading"));
        Resource point =
            parent(owner == null ? block : owner, "UsagePoint").orElse(latest.get("UsagePoint"));
        Resource type = typeOf(owner == null ? block : owner).orElse(latest.get("ReadingType"));
        Map<String, String> fields = type == null ? Map.of() : type.fields;
        Channel channel =
            channels.computeIfAbsent(
                Arrays.asList(point, type),
                key ->
                    new Channel(meters.getOrDefault(point, "meter 1"), fields, new ArrayList<>()));
        addTimed(block, channel);
      }
    }
    return List.copyOf(channels.values());
  }

  /** A reading without a time follows the one before, from the start of its block. */
  private static void addTimed(Resource block, Channel channel) throws ImportException {
    long next = parse(block.fields.getOrDefault("start", ""));
    long usual = parse(channel.type.getOrDefault("intervalLength", ""));
    for (Interval one : block.readings) {
      long start = one.start < 0 ? next : one.start;
      long seconds = Math.max(0, one.seconds < 0 ? usual : one.seconds);
      if (start < 0) {
        throw new ImportException("Line " + one.line + " has a reading with no start.");
      }
      channel.readings.add(new Interval(one.line, start, seconds, one.value));
      next = seconds > 0 ? start + seconds : -1;
    }
  }

  private Optional<Resource> parent(Resource child, String kind) {
    List<String> links = new ArrayList<>(List.of(child.entry.up));
    // A child's address lies below its parent's.
    String self = child.entry.self;
    for (int end = self.length(); end > 0; end = self.lastIndexOf('/', end - 1)) {
      links.add(self.substring(0, end));
    }
    return find(kind, links);
  }

  private Optional<Resource> typeOf(Resource owner) {
    return find("ReadingType", owner.entry.related);
  }

  private Optional<Resource> find(String kind, List<String> links) {
    return links.stream()
        .filter(link -> !link.isEmpty())
        .map(link -> linked.get(kind + link))
        .filter(Objects::nonNull)
        .findFirst();
  }

  private void link(String relation, String address) {
    if (address == null || address.length() > 10 * LONGEST_TEXT) {
      return;
    }
    if ("self".equals(relation)) {
      entry.self = address;
    } else if ("up".equals(relation)) {
      entry.up = address;
    } else if ("related".equals(relation) && entry.related.size() < DEEPEST) {
      entry.related.add(address);
    }
  }

  private void countOne() throws Refusal {
    if (Thread.currentThread().isInterrupted()) {
      throw new Refusal("The import was cancelled.");
    }
    if (++count > ImportLimits.ROWS) {
      throw refusal("is past the limit of " + Words.count(ImportLimits.ROWS, "reading") + ".");
    }
  }

  private long seconds(Map<String, String> fields, String name) throws Refusal {
    long seconds = parse(fields.getOrDefault(name, ""));
    if (seconds < 0 && fields.containsKey(name)) {
      throw refusal(
          "has the %s %s, which is no number of seconds."
              .formatted(name, Words.quote(fields.get(name))));
    }
    return seconds;
  }

  private static long parse(String seconds) {
    long whole = seconds.matches("\\d{1,10}(\\.\\d*)?") ? (long) Double.parseDouble(seconds) : -1;
    return whole < LAST_SECOND ? whole : -1;
  }

  private Refusal refusal(String cause) {
    return new Refusal("Line " + locator.getLineNumber() + " " + cause);
  }
}
