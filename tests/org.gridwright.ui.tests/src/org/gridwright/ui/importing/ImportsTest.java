package org.gridwright.ui.importing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.series.choices.Setting;
import org.gridwright.ui.ChartCanvas;
import org.gridwright.ui.Screen;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the real wizards, as after a file is dropped on the window. */
class ImportsTest {
  @TempDir Path folder;

  private final Screen screen = new Screen();
  private final List<String> edits = new ArrayList<>();
  private Study study;
  private byte[] before;
  private Throwable failure;

  @BeforeEach
  void open() throws IOException {
    study = Screen.village();
    study.getHorizon().setTimeZone("Europe/Paris");
    before = StudyFiles.toBytes(study);
    screen.open();
  }

  @AfterEach
  void close() {
    screen.close();
  }

  @Test
  void showsItsGuessesAndWaitsForWhatItCannotTell() throws IOException {
    Path file = day("Time;Meter", hour -> "14.06.2023 " + hour + ":00;" + hour + ",5");
    Profile profile =
        (Profile)
            drop(
                    file,
                    "Import Time Series",
                    () -> {
                      awaitStory("Set “Unit”");
                      assertEquals("semicolon (auto)", field(Setting.SEPARATOR).getText());
                      assertEquals("comma (auto)", field(Setting.DECIMAL).getText());
                      assertEquals("3,5", Screen.find(wizard(), Table.class).getItem(3).getText(2));
                      assertTrue(Screen.find(wizard(), ChartCanvas.class).chart().isPresent());
                      assertFalse(button("&Import").isEnabled());
                      String story = Screen.find(wizard(), StyledText.class).getText();
                      assertTrue(
                          story.contains("Set “File's time zone”")
                              && story.contains("Set “Use for”"),
                          story);
                      field(Setting.UNIT).setText("MW");
                      field(Setting.USE).setText("Nothing yet");
                      field(Setting.ZONE).setText("UTC");
                      field(Setting.STAMPS).setText("end");
                      press("&Import");
                    })
                .orElseThrow();
    assertEquals("meter", profile.getId());
    assertArrayEquals(
        IntStream.range(0, 24).mapToDouble(h -> 1000 * h + 500).toArray(), profile.getValues());
    assertEquals(List.of("Import Time Series"), edits);
  }

  @Test
  void takesTheAcSideOfASolarSimulationAndAsksWhereToUseIt() throws IOException {
    Profile ready = study.getDso().getSites().get(0).getUnits().get(0).getOutput();
    Path file =
        day(
            "DC System Size (kW),4\n\nHour,DC Array Output (W),AC System Output (W)",
            hour -> hour + ",1100,1000");
    drop(
        file,
        "Import Time Series",
        () -> {
          awaitStory("Set “Use for”");
          assertEquals("AC System Output (W) (auto)", field(Setting.COLUMN).getText());
          assertFalse(button("&Import").isEnabled());
          List<String> offers = List.of(field(Setting.USE).getItems());
          assertFalse(offers.toString().contains("ariff"), offers::toString);
          field(Setting.USE)
              .setText(
                  offers.stream()
                      .filter(one -> one.endsWith("in place of \"" + ready.getId() + "\""))
                      .findFirst()
                      .orElseThrow());
          awaitStory("a share of 4 kW");
          press("&Import");
        });
    assertEquals(
        0.25, study.getDso().getSites().get(0).getUnits().get(0).getOutput().getValues()[3]);
    assertEquals(List.of("Import Time Series"), edits);
  }

  @Test
  void cancellingChangesNothing() throws IOException {
    Path file = day("Time,kW", hour -> hour + ":00,1");
    assertEquals(
        Optional.empty(),
        drop(
            file,
            "Import Time Series",
            () -> {
              awaitStory("24 values");
              press("Cancel");
            }));
    assertEquals(List.of(), edits);
    assertArrayEquals(before, StudyFiles.toBytes(study));
  }

  @Test
  void aBuildingFileBecomesAConsumer() throws IOException {
    Path file =
        day(
            "Date/Time,Electricity:Facility [kW](Hourly),Fans:Electricity [kW](Hourly)",
            hour -> "01/01 " + (hour + 1) + ":00,5,2");
    Consumer consumer =
        (Consumer)
            drop(
                    file,
                    "Import Buildings",
                    () -> {
                      field(Setting.AGGREGATOR).setText("Offices");
                      field(Setting.COUNT).setText("7");
                      press("&Import");
                    })
                .orElseThrow();
    assertEquals(7, consumer.getCount());
    assertEquals(
        List.of(2.0, 3.0),
        consumer.getLoads().stream().map(load -> load.getProfile().getValues()[0]).toList());
    assertEquals(List.of("Import Buildings"), edits);
  }

  @Test
  void aListOfConsumersChangesThem() throws IOException {
    Consumer first = study.getDso().getAggregators().get(0).getConsumers().get(0);
    String row = study.getDso().getAggregators().get(0).getName() + "\t" + first.getName() + "\t77";
    drop(
        Files.writeString(folder.resolve("list.tsv"), "Aggregator\tName\tCount\n" + row),
        "Import Consumers and Units",
        () -> {
          awaitStory("1 changed");
          press("&Import");
        });
    assertEquals(77, first.getCount());
  }

  @Test
  void aNetworkWaitsUntilItsRingIsOpenedAndItsLoadsHaveAProfile() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("ring.m"),
            """
            mpc.baseMVA = 1;
            mpc.bus = [1 3 0 0 0 0 1 1 0 10; 2 1 0.1 0 0 0 1 1 0 10; 3 1 0.2 0 0 0 1 1 0 10];
            mpc.gen = [1 0 0 1 -1 1 1 1];
            mpc.branch = [1 2 0.05 0 0 0 0 0 0 0 1; 2 3 0.05 0 0 0 0 0 0 0 1; 3 1 0.1 0 0 0 0 0 0 0 1];
            """);
    drop(
        file,
        "Import Network",
        () -> {
          awaitStory("Set “Branches to open”");
          Table ring = Screen.find(wizard(), Table.class);
          Event tick = new Event();
          tick.item = ring.getItem(2);
          tick.detail = SWT.CHECK;
          assertEquals("branch 3 (3–1)", ring.getItem(2).getText());
          ring.getItem(2).setChecked(true);
          ring.notifyListeners(SWT.Selection, tick);
          field(Setting.AGGREGATOR).setText("Lane");
          awaitStory("Set “Profile of loads”");
          assertFalse(button("&Import").isEnabled());
          field(Setting.PROFILE).setText("bus 3=constant; household");
          press("&Import");
        });
    assertEquals("bus-2", study.getDso().getBuses().get(2).getParent().getId());
    assertEquals(
        List.of("household", "constant-1"),
        study.getDso().getAggregators().stream()
            .filter(aggregator -> aggregator.getName().equals("Lane"))
            .flatMap(aggregator -> aggregator.getConsumers().stream())
            .map(consumer -> consumer.getLoads().get(0).getProfile().getId())
            .toList());
    assertEquals(List.of("Import Network"), edits);
  }

  private Path day(String header, IntFunction<String> row) throws IOException {
    String rows = IntStream.range(0, 24).mapToObj(row).collect(Collectors.joining("\n"));
    return Files.writeString(folder.resolve("day.csv"), header + "\n" + rows);
  }

  /** Opens the wizard, and runs the user's steps from inside its event loop once it has a title. */
  private Optional<EObject> drop(Path file, String title, Runnable steps) {
    whenShown(title, steps, System.nanoTime());
    Optional<EObject> imported =
        Imports.open(
            screen.shell,
            study,
            file,
            (label, change) -> {
              assertArrayEquals(before, bytes());
              edits.add(label);
              change.run();
            });
    if (failure != null) {
      throw new AssertionError(failure);
    }
    return imported;
  }

  private byte[] bytes() {
    return StudyFiles.toBytes(study);
  }

  private void whenShown(String title, Runnable steps, long start) {
    screen
        .shell
        .getDisplay()
        .timerExec(
            50,
            () -> {
              try {
                if (Stream.of(screen.shell.getShells())
                    .anyMatch(s -> s.isVisible() && s.getText().strip().equals(title))) {
                  steps.run();
                } else {
                  assertTrue(System.nanoTime() - start < 60e9, "No window " + title);
                  whenShown(title, steps, start);
                }
              } catch (AssertionError | RuntimeException e) {
                failure = e;
                Stream.of(screen.shell.getShells()).forEach(Shell::close);
              }
            });
  }

  private Shell wizard() {
    return screen.shell.getShells()[0];
  }

  private void awaitStory(String part) {
    StyledText story = Screen.find(wizard(), StyledText.class);
    screen.await(() -> story.getText().contains(part));
  }

  private void press(String text) {
    Button button = button(text);
    screen.await(button::isEnabled);
    button.notifyListeners(SWT.Selection, new Event());
  }

  private Button button(String text) {
    return (Button)
        controls(wizard())
            .filter(c -> c instanceof Button b && b.getText().equals(text))
            .findFirst()
            .orElseThrow();
  }

  private Combo field(Setting setting) {
    return (Combo) controls(wizard()).filter(c -> c.getData() == setting).findFirst().orElseThrow();
  }

  private static Stream<Control> controls(Control root) {
    return root instanceof Composite parent && !(root instanceof Combo)
        ? Stream.of(parent.getChildren()).flatMap(ImportsTest::controls)
        : Stream.of(root);
  }
}
