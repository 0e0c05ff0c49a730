package org.gridwright.presentation.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HistoryTest {
  private static final List<String> TYPED =
      List.of("", "0", "7", "12.5", "-3", "a & <b>", "2031-04", "true", "x");

  private int beside;

  private History<Integer> history(Study study) {
    return new History<>(study, () -> beside, value -> beside = value);
  }

  static LongStream seeds() {
    return LongStream.range(0, 30);
  }

  /** Every state is noted on the way, and each undo and redo must give exactly the noted one. */
  @ParameterizedTest
  @MethodSource("seeds")
  void anySequenceOfEditsUndoneGivesBackTheFirstStudy(long seed) throws IOException {
    Random random = new Random(seed);
    Study study = seed % 2 == 0 ? Samples.village() : Samples.blank();
    Study first = EcoreUtil.copy(study);
    List<EObject> firstElements = Elements.all(study, EObject.class);
    History<Integer> history = history(study);
    Map<Long, String> states = new HashMap<>(Map.of(history.revision(), state(study)));
    for (int i = 0; i < 60; i++) {
      switch (random.nextInt(8)) {
        case 0 -> history.undo();
        case 1 -> history.redo();
        default -> editAtRandom(history, study, random);
      }
      assertEquals(states.computeIfAbsent(history.revision(), key -> state(study)), state(study));
    }
    assertTrue(states.size() > 15, "most edits change something");
    long last = history.revision();
    while (history.undoLabel().isPresent()) {
      history.undo();
      assertEquals(states.get(history.revision()), state(study));
    }
    assertTrue(EcoreUtil.equals(first, study));
    assertEquals(firstElements, Elements.all(study, EObject.class), "the very same objects");
    assertEquals(0, beside);
    while (history.revision() != last) {
      assertTrue(history.redoLabel().isPresent());
      history.redo();
      assertEquals(states.get(history.revision()), state(study));
    }
  }

  private String state(Study study) {
    return beside + Samples.text(study);
  }

  private void editAtRandom(History<Integer> history, Study study, Random random) {
    try {
      history.edit(
          "Edit",
          random.nextInt(3) == 0 ? null : "run",
          () -> {
            for (int i = random.nextInt(3); i >= 0; i--) {
              change(study, random);
            }
          });
    } catch (BadValueException refused) {
      // The caller finds the state unchanged, although part of the edit had been made.
      history.endRun();
    }
    if (random.nextBoolean()) {
      history.endRun();
    }
  }

  private void change(Study study, Random random) {
    List<EObject> all = Elements.all(study, EObject.class);
    EObject element = pick(all, random);
    List<EObject> several = List.of(element, pick(all, random), pick(all, random));
    switch (random.nextInt(10)) {
      case 0, 1 -> pick(List.of(Template.values()), random).addTo(study, element);
      case 2 -> Edits.delete(study, several);
      case 3 -> Edits.duplicate(several);
      case 4 -> {
        List<EObject> parents = Edits.destinations(study, List.of(element));
        if (!parents.isEmpty()) {
          Edits.move(List.of(element), pick(parents, random));
        }
      }
      case 5 -> Clipping.of(study, several).pasteInto(study, pick(all, random));
      case 6 ->
          new ConsumerSheet(study, Locale.US)
              .paste(
                  "Name\tMembers\nHomes\t3\nNew\t" + pick(TYPED, random), List.of(), 0, List.of());
      case 7 -> {
        beside++;
        study.getProfiles().stream()
            .findAny()
            .ifPresent(profile -> profile.setValues(random.doubles(24).toArray()));
      }
      default -> {
        EStructuralFeature feature = pick(FieldText.features(element.eClass()), random);
        List<String> choices = FieldText.choices(study, feature);
        new FieldText(Locale.US)
            .set(element, feature, pick(choices.isEmpty() ? TYPED : choices, random));
      }
    }
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  @Test
  void keystrokesOfOneRunAreOneStep() {
    Study study = Samples.blank();
    History<Integer> history = history(study);
    for (String name : List.of("T", "To", "Town")) {
      history.edit("Rename", "name", () -> study.setName(name));
    }
    history.edit("Currency", "currency", () -> study.setCurrency("EUR"));
    history.undo();
    assertEquals("Town", study.getName());
    history.undo();
    assertEquals("New study", study.getName());
    assertEquals(Optional.empty(), history.undoLabel());
  }

  @Test
  void anEditThatChangesNothingIsNoStepAndKeepsRedo() {
    Study study = Samples.blank();
    History<Integer> history = history(study);
    history.edit("Rename", () -> study.setName("Town"));
    history.undo();
    history.edit("Same", () -> study.setName(study.getName()));
    assertEquals(Optional.empty(), history.undoLabel());
    assertEquals(Optional.of("Rename"), history.redoLabel());
  }

  @Test
  void movingABoxIsAStepButNoChangeOfTheStudy() {
    History<Integer> history = history(Samples.blank());
    history.edit("Move", () -> beside = 5);
    assertEquals(Optional.of("Move"), history.undoLabel());
    assertEquals(0, history.studyChanges());
  }
}
