package org.gridwright.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.gridwright.model.Sample.TEXT;
import static org.gridwright.model.Sample.assertMentions;
import static org.gridwright.model.Sample.edit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.gridwright.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people save them are read right, and faulty ones are explained. */
class LoadingTest {
  static Stream<byte[]> resavedFiles() {
    return Stream.of(
        ("\uFEFF" + TEXT).getBytes(UTF_8),
        ("\uFEFF" + TEXT).getBytes(UTF_16LE),
        edit("UTF-8", "UTF-16").getBytes(UTF_16),
        edit("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1),
        TEXT.replace("\n", "\r\n").getBytes(UTF_8),
        TEXT.replace("\" ", "\"\n\t").replace(" 0.", "\n   0.").getBytes(UTF_8),
        TEXT.replace('"', '\'').getBytes(UTF_8),
        TEXT.replace("gw:", "x:").replace(":gw", ":x").getBytes(UTF_8),
        TEXT.substring(TEXT.indexOf("<gw:")).getBytes(UTF_8),
        edit("\"900\"", "\" 9.0E2 \" latestOrder=\"\"").getBytes(UTF_8),
        edit("gridTariff=\"grid\"", "gridTariff=\"//@profiles.0\"").getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("resavedFiles")
  void theFormOfTheFileChangesNothing(byte[] file) throws IOException {
    assertEquals(TEXT, Sample.write(Sample.read(file)));
  }

  @Test
  void aMissingBusIsReportedAndSavedAsItWasWritten() throws IOException {
    String text =
        edit("\"300\"", "\"300\" bus=\"hil\"")
            .replace("  </dso>", "    <buses id=\"hill\" parent=\"sun\"/>\n  </dso>");
    Study study = Sample.read(text);
    assertEquals(text, Sample.write(study));
    String findings = Validator.validate(study).toString();
    assertMentions("bus refers to the bus \"hil\", which does not exist", findings);
    assertMentions("Did you mean \"hill\"?", findings);
    assertMentions("parent refers to the bus \"sun\", which does not exist", findings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          capacityKw="100"  | capacityKW="100"          | 6  | Did you mean "capacityKw"?
          0.05              | 0,05                      | 3  | decimal comma. Write 0.05.
          "900"             | "1,900"                   | 6  | Write 1.900 or 1900.
          0.05              | 5%                        | 3  | is a percentage
          "100"             | "100d"                    | 6  | is not a number
          "100"             | ""                        | 6  | is not a number
          0 0.5 0.7         | 0 0,5 0,7                 | 29 | position 2, "0,5" has a decimal comma
          4 6 8 10          | 4, 6, 8, 10               | 31 | only spaces between numbers
          months=           | dayGroups="0 1.5" months= | 3  | position 2, "1.5" is not a whole
          months=           | dayGroups="0,1,1" months= | 3  | only spaces between numbers
          count="5"         | count="2.5"               | 12 | not a whole number
          count="5"         | count="9999999999"        | 12 | past the limit
          name="paid"       | response="Price"          | 26 | Did you mean "PRICE"?
          weight="0.5"      | investPerWeather="yes"    | 25 | Choose from true, false.
          study:1           | study:2                   | 2  | newer format 2
          urn:gridwright    | urn:other                 | 2  | not a study file
          <risk             | <risks                    | 25 | Did you mean "risk"?
          <risk             | <horizon/><risk           | 25 | a second <horizon>
          <risk             | <name>x</name><risk       | 25 | must be an attribute
          <risk             | oops<risk                 | 25 | "oops" is outside any attribute
          gw:FlexibleLoad   | gw:FlexiLoad              | 13 | Did you mean "gw:FlexibleLoad"?
          gw:FlexibleLoad   | gw:ExistingUnit           | 13 | cannot have the type
          xsi:type="gw:ExistingUnit" | ~~               | 7  | needs an xsi:type
          gw:FlexibleLoad"  | ev:Car" xmlns:ev="urn:ev" | 13 | the plug-in that defines "urn:ev"
          "Firm"            | "R&D"                     | 9  | write &amp;
          </sites>          | </site>                   | 8  | not well-formed
          UTF-8             | US-ASCII                  | 1  | Save the file as UTF-8
          UTF-8             | klingon                   | 1  | Save the file as UTF-8
          <gw:Study         | <!DOCTYPE a [<!ENTITY b "c">]><gw:Study | 2 | DOCTYPE
          <gw:Study         | <!DOCTYPE a SYSTEM "absent.dtd"><gw:Study | 2 | DOCTYPE
          output="sun"      | output="b.gridwright#sun" | 6  | another file or a URL
          <risk             | <risk href="b.xmi#/"      | 25 | another file or a URL
          currency=         | xsi:schemaLocation=       | 2  | another file or a URL
          """)
  void aFaultIsExplainedWithFileAndLine(String old, String replacement, int line, String cause) {
    StudyFileException refusal = refusalOf(edit(old, replacement).getBytes(UTF_8));
    assertMentions(cause, refusal.getMessage());
    assertMentions("a.gridwright:" + line + ": ", refusal.getMessage());
    assertEquals(line, refusal.line());
  }

  @Test
  void severalFaultsAreListedAtOnce() {
    String text = edit("0.05", "0,05").replace("count=", "cuont=");
    assertEquals(2, refusalOf(text.getBytes(UTF_8)).getMessage().lines().count());
  }

  @Test
  void aFileCutAtAnyByteIsSaidToBeCutShort() {
    byte[] whole = TEXT.strip().getBytes(UTF_8);
    assertMentions("is empty", refusalOf(new byte[0]).getMessage());
    for (int length = 1; length < whole.length; length++) {
      assertMentions("cut short", refusalOf(Arrays.copyOf(whole, length)).getMessage());
    }
  }

  @Test
  void aDamagedFileEndsInAStudyOrAMessage() {
    Random random = new Random(1);
    int read = 0;
    for (int round = 0; round < 1500; round++) {
      byte[] bytes = TEXT.getBytes(UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) "0-9e \"<&x#:".charAt(random.nextInt(11));
      try {
        Validator.validate(Sample.read(bytes));
        read++;
      } catch (StudyFileException e) {
        assertMentions("a.gridwright:", e.getMessage());
      }
    }
    assertEquals(0.25, read / 1500.0, 0.2, "The share that reached the validator");
  }

  @Test
  void aWrappedElementHasTheLineOnWhichItStarts() throws IOException {
    Study study = Sample.read(edit("<dso name=\"DSO\"", "<!-- a\nb -->\n<dso\n name=\"DSO\"\n"));
    assertEquals(6, StudyFiles.lineOf(study.getDso()));
    assertEquals(9, StudyFiles.lineOf(study.getDso().getSites().get(0)));
  }

  @Test
  void aFileThatIsMissingOrTooLargeIsNamed(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("big.gridwright");
    assertMentions(file + ": No such file", refusalOf(file));
    assertMentions("is a folder", refusalOf(folder));
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1);
    }
    assertMentions("limit of 256 MB", refusalOf(file));
  }

  @Test
  void tooManyElementsAreRefused() {
    String text = edit("<risk", "<policies/>".repeat(Limits.ELEMENTS) + "<risk");
    assertMentions("1000000 elements", refusalOf(text.getBytes(UTF_8)).getMessage());
  }

  private static StudyFileException refusalOf(byte[] bytes) {
    return assertThrows(StudyFileException.class, () -> Sample.read(bytes));
  }

  private static String refusalOf(Path file) {
    return assertThrows(StudyFileException.class, () -> StudyFiles.load(file)).getMessage();
  }
}
