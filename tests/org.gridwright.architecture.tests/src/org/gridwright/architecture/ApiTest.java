package org.gridwright.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that was written against a release keeps working. */
class ApiTest {
  private static final Path RELEASED = Use.BUNDLES.resolveSibling("releng/api.txt");
  private static Api api;

  @BeforeAll
  static void readTheApi() throws IOException, ReflectiveOperationException {
    api = Api.exported();
    if (Boolean.getBoolean("gridwright.recordApi")) {
      Files.writeString(RELEASED, "# The released API. See docs/contributing.md.\n" + api.text());
    }
  }

  @Test
  void nothingThatWasReleasedIsBroken() throws IOException {
    Api released = Api.parse(Files.readString(RELEASED));
    assertTrue(released.types().containsKey("org.gridwright.milp.Solver"));
    assertEquals(List.of(), api.breaksSince(released));
  }

  @Test
  void theApiNamesNoTypeThatOthersCannotUse() {
    List<String> hidden =
        Pattern.compile("org\\.gridwright[\\w.$]+")
            .matcher(api.text())
            .results()
            .map(MatchResult::group)
            .filter(name -> !api.types().containsKey(name))
            .distinct()
            .toList();
    assertEquals(List.of(), hidden);
  }

  @Test
  void everyPackageHasAVersionAndEveryWrittenOneADescription() throws IOException {
    for (String bundle : Use.bundles()) {
      for (String export : Use.exports(bundle)) {
        assertTrue(export.contains(";x-") || export.contains(";version="), export);
      }
    }
    for (Path sources : Api.packages().values()) {
      assertTrue(
          sources.toString().contains("src-gen")
              || Files.exists(sources.resolve("package-info.java")),
          sources.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {Removed.class, Retyped.class, NewDuty.class, NewConstant.class})
  void aBreakWouldBeCaught(Class<?> changed) throws IllegalAccessException {
    assertFalse(describe(changed).breaksSince(describe(Released.class)).isEmpty());
  }

  @Test
  void anAdditionWouldPass() throws IllegalAccessException {
    assertEquals(List.of(), describe(Extended.class).breaksSince(describe(Released.class)));
  }

  private static Api describe(Class<?> type) throws IllegalAccessException {
    Api one = new Api(new TreeMap<>());
    one.add(type, true);
    return Api.parse(one.text().replace(type.getName(), "Sample"));
  }

  /** The first release. */
  public interface Released {
    int MOST = 1;

    List<String> names();
  }

  /** Has lost a method. */
  public interface Removed {
    int MOST = 1;
  }

  /** Gives another type. */
  public interface Retyped {
    int MOST = 1;

    List<Path> names();
  }

  /** Needs another method. */
  public interface NewDuty {
    int MOST = 1;

    List<String> names();

    int rank();
  }

  /** Has changed a constant. */
  public interface NewConstant {
    int MOST = 2;

    List<String> names();
  }

  /** Offers another method. */
  public interface Extended {
    int MOST = 1;

    List<String> names();

    default int rank() {
      return 0;
    }
  }
}
