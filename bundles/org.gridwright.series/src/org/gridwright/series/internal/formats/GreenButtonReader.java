package org.gridwright.series.internal.formats;

import java.io.BufferedInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import org.gridwright.model.io.GuardedXml;
import org.gridwright.series.TableReader;
import org.gridwright.series.TableSink;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.ImportException;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Reads a Green Button (NAESB ESPI) feed as one long table, with a row for each reading. */
public final class GreenButtonReader implements TableReader {
  private static final Pattern XML =
      Pattern.compile(
          "(?s)\\s*<(\\?xml|!--|!DOCTYPE (?!html)|([\\w.-]+:)?(feed|entry|IntervalBlock)\\b).*");

  private static final int DAY_SECONDS = 86_400;
  private static final int HOUR_SECONDS = 3600;
  private static final Map<String, String> UNITS =
      Map.of(
          "38", "W", "72", "Wh", "31", "J", "61", "VA", "63", "var", "71", "VAh", "73", "varh",
          "169", "therm");
  private static final Map<String, String> FLOWS =
      Map.of("1", "delivered", "4", "net", "19", "received", "20", "total");

  @Override
  public boolean reads(Path file, byte[] start) {
    // Without what is not ASCII, the start is the same in UTF-8 and UTF-16.
    String text = new String(start, StandardCharsets.ISO_8859_1).replaceAll("[^\\x01-\\x7f]", "");
    return XML.matcher(text).matches() && !text.toLowerCase(Locale.ROOT).contains("<html");
  }

  @Override
  public int rank() {
    return -10;
  }

  @Override
  public void read(Path file, TableSink sink) throws IOException {
    List<GreenButtonFeed.Channel> all = parse(file).channels();
    if (all.isEmpty()) {
      throw new ImportException(
          "It holds XML with no IntervalReading, so it is no Green Button file of interval data. Download it as CSV or .xlsx.");
    }
    // A customer's feed may hold gas and monthly bills too.
    List<GreenButtonFeed.Channel> channels = preferring(all, GreenButtonFeed.Channel::isElectric);
    channels = preferring(channels, channel -> channel.shortest() < DAY_SECONDS - HOUR_SECONDS);
    if (channels.stream().allMatch(channel -> channel.shortest() > DAY_SECONDS + HOUR_SECONDS)) {
      throw new ImportException(
          "Its readings are billing periods, each longer than a day. Download the hourly or 15-minute data.");
    }
    sink.begin("");
    sink.add(1, List.of("Time (UTC)", "Flow", "Meter", "Resolution", "Unit", "value"));
    for (GreenButtonFeed.Channel channel :
        channels.stream().sorted(Comparator.comparing(GreenButtonReader::flow)).toList()) {
      copyRows(channel, sink);
    }
  }

  private static <T> List<T> preferring(List<T> all, Predicate<T> test) {
    return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
  }

  private static GreenButtonFeed parse(Path file) throws IOException {
    GreenButtonFeed feed = new GreenButtonFeed();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      // Portals put empty lines before the declaration, which XML forbids.
      do {
        in.mark(1);
      } while (Character.isWhitespace(in.read()));
      in.reset();
      GuardedXml.parse(in, feed);
      return feed;
    } catch (GreenButtonFeed.Refusal e) {
      throw new ImportException(e.getMessage());
    } catch (SAXParseException e) {
      throw new ImportException(
          "Line %d: the XML is damaged or cut short. Download it again."
              .formatted(Math.max(1, e.getLineNumber())));
    } catch (SAXException
        | ParserConfigurationException
        | CharConversionException
        | CharacterCodingException
        | UnsupportedEncodingException e) {
      throw new ImportException(
          "The XML is not in the encoding that it declares. Download it again.");
    }
  }

  private static String flow(GreenButtonFeed.Channel channel) {
    String code = channel.type().getOrDefault("flowDirection", "1");
    return FLOWS.getOrDefault(code, code.equals("0") ? "delivered" : "direction " + code);
  }

  private static void copyRows(GreenButtonFeed.Channel channel, TableSink sink) throws IOException {
    String code = channel.type().getOrDefault("uom", "");
    String unit = UNITS.getOrDefault(code, code.isEmpty() ? "unknown" : "code " + code);
    String power = channel.type().getOrDefault("powerOfTenMultiplier", "0");
    if (!power.matches("[-+]?1?\\d")) {
      throw new ImportException(Words.quote(power) + " is no powerOfTenMultiplier.");
    }
    String flow = flow(channel);
    boolean daily = channel.shortest() >= DAY_SECONDS - HOUR_SECONDS;
    for (GreenButtonFeed.Interval reading : channel.readings()) {
      Object value = reading.value();
      if (reading.value().matches("[-+]?\\d{1,20}(\\.\\d{1,20})?([eE][-+]?\\d\\d?)?")) {
        value = new BigDecimal(reading.value()).scaleByPowerOfTen(Integer.parseInt(power));
      }
      Instant start = Instant.ofEpochSecond(reading.start());
      // A meter's day has 23 to 25 hours, so it is named by the date of its middle.
      String time =
          daily
              ? LocalDate.ofInstant(start.plusSeconds(reading.seconds() / 2), ZoneOffset.UTC)
                  .toString()
              : reading.seconds() == 0
                  ? start.toString()
                  : start + "/" + start.plusSeconds(reading.seconds());
      String resolution = daily ? "daily" : reading.seconds() / 60 + " minutes";
      sink.add(reading.line(), List.of(time, flow, channel.meter(), resolution, unit, value));
    }
  }
}
