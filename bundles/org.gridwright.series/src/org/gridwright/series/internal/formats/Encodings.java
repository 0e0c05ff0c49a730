package org.gridwright.series.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwright.series.cells.Words;

/** Finds the encoding of a text file. */
final class Encodings {
  private static final int SAMPLE_BYTES = 1 << 22;
  private static final int HEADER_BYTES = 1 << 16;
  private static final char UNDECODED = 0xFFFD;
  private static final List<String> CODE_PAGES =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "GBK",
          "windows-31j",
          "x-windows-949",
          "Big5",
          "x-MacRoman",
          "IBM850");

  /** Words for dates and times, which only the right code page spells. */
  private static final Pattern COMMON_HEADERS =
      Pattern.compile("日付|日時|時刻|年月日|実績|万kW|円/kWh|日期|时间|時間|날짜|일시|시간|Дата|Время");

  private Encodings() {}

  /**
   * Returns the encoding that a file marks, else UTF-8 if it mostly is, else a code page.
   *
   * @param names what the user says the file holds: no byte tells code pages apart, but only the
   *     right one spells these
   */
  static Charset of(Path file, List<String> names) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(SAMPLE_BYTES);
    }
    Charset wide = wide(bytes);
    if (wide != null) {
      return wide;
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf(UNDECODED) < 0
        || 2 * text.chars().filter(c -> c == UNDECODED).count()
            <= text.chars().filter(c -> c > 127).count()) {
      return StandardCharsets.UTF_8;
    }
    int length = Math.min(bytes.length, HEADER_BYTES);
    return CODE_PAGES.stream()
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .filter(page -> holds(new String(bytes, 0, length, page), names.stream()))
        .min(
            Comparator.comparing(
                page -> !COMMON_HEADERS.matcher(new String(bytes, 0, length, page)).find()))
        .orElse(Charset.forName(CODE_PAGES.get(0)));
  }

  private static boolean holds(String text, Stream<String> names) {
    String keys = Words.key(text);
    return names.map(Words::key).allMatch(keys::contains);
  }

  private static Charset wide(byte[] bytes) {
    String mark = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (mark.equals("fffe0000") || mark.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (mark.startsWith("fffe") || mark.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, every other byte of UTF-16 digits is zero.
    int length = Math.min(bytes.length, HEADER_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= length / 3) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }
}
