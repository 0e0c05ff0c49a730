package org.gridwright.series.internal.formats;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.ImportLimits;

/** The zip file of a workbook, checked against the limits before the library opens it. */
final class WorkbookArchive {
  private static final Pattern SHEET = Pattern.compile("(?i).*sheets?/[^/]*\\.xml");

  private final Path file;
  private boolean styles;
  private boolean isoDates;
  private boolean textResults;

  /** Refuses what is no workbook, or unpacks past the limit. */
  WorkbookArchive(Path file) throws IOException {
    this.file = file;
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> parts = zip.stream().toList();
      if (parts.stream().mapToDouble(ZipEntry::getSize).sum() > ImportLimits.UNPACKED_BYTES) {
        throw new ImportException(
            "It unpacks past the limit of %d MB. Save the sheet as CSV."
                .formatted(ImportLimits.UNPACKED_BYTES / 1_000_000));
      }
      if (parts.stream().noneMatch(part -> part.getName().matches("(?i).*workbook\\d*\\.xml"))) {
        throw new ImportException(
            "It is an archive or another program's document, not an .xlsx workbook."
                + " Unpack it, or save it as CSV or .xlsx.");
      }

      for (ZipEntry part : parts) {
        styles |= part.getName().endsWith("styles.xml");
        copy(zip, part, OutputStream.nullOutputStream());
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  static ImportException damaged() {
    return new ImportException(
        "It cannot be read as an .xlsx workbook: it is damaged, has a password, or is an .xls or"
            + " strict Open XML file. Save it again as an ordinary .xlsx, or as CSV.");
  }

  boolean hasStyles() {
    return styles;
  }

  /** Tells whether it has cells of type {@code d}, which hold a date in ISO 8601. */
  boolean hasIsoDates() {
    return isoDates;
  }

  /** Tells whether any formula has given text, so that an empty result may be a true one. */
  boolean hasTextResults() {
    return textResults;
  }

  /**
   * Writes a copy that the library can read. It refuses the type {@code d}, but hands over the text
   * of an error, type {@code e}, as it stands.
   */
  void copyWithDatesAsText(Path copy) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry part : zip.stream().toList()) {
        out.putNextEntry(new ZipEntry(part.getName()));
        copy(zip, part, out);
      }
    }
  }

  /** Copies a part, and on the way notes and mends the types of a sheet's cells. */
  private void copy(ZipFile zip, ZipEntry part, OutputStream out) throws IOException {
    boolean sheet = SHEET.matcher(part.getName()).matches();
    TypeScanner scanner = new TypeScanner();
    byte[] buffer = new byte[1 << 16];
    long left = part.getSize();
    try (InputStream in = zip.getInputStream(part)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        // The sizes are only the archive's own word.
        left -= read;
        if (left < 0) {
          throw new ImportException("It unpacks past the size that it declares, so it is refused.");
        }
        if (sheet) {
          scanner.scan(buffer, read);
        }
        out.write(buffer, 0, read);
      }
    }
  }

  /** Finds the attribute {@code t} in the tags of a stream that comes in pieces. */
  private final class TypeScanner {
    private static final long TYPE = ' ' << 24 | 't' << 16 | '=' << 8 | '"';

    /** The last bytes, with any space as a blank and any quote as a double one. */
    private long last;

    private boolean inTag;

    void scan(byte[] bytes, int length) {
      for (int i = 0; i < length; i++) {
        int next = bytes[i] & 0xFF;
        if (next == 'd' && inTag && (int) last == TYPE) {
          isoDates = true;
          bytes[i] = 'e';
        } else if (next == 't' && inTag && (last & 0xFF_FFFF_FFFFL) == (TYPE << 8 | 's')) {
          textResults = true;
        }
        inTag = next == '<' || inTag && next != '>';
        last = last << 8 | (next < ' ' ? ' ' : next == '\'' ? '"' : next);
      }
    }
  }
}
