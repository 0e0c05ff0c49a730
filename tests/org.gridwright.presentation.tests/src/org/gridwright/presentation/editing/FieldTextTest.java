package org.gridwright.presentation.editing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldTextTest {
  private final Study study = Samples.drawn(Template.values());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      en-US | 1,234.5     | 1234.5
      en-US | 1,500       | 1500
      en-US | 0,5         | 0.5
      en-US | −2e3        | -2000
      en-IN | 12,34,567   | 1234567
      de-DE | 1.234,5     | 1234.5
      de-DE | 1.500       | 1500
      de-DE | 0.500       | 0.5
      de-DE | 1,500       | 1.5
      fr-FR | 1 234,5     | 1234.5
      de-CH | 1’234.5     | 1234.5
      """)
  void numbersAreReadInTheUsersLocale(String locale, String text, double value) {
    assertEquals(value, new NumberText(Locale.forLanguageTag(locale)).parse(text, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"abc", "1.2.3", "1.234,5", "NaN", "1e999", "5d", "0x10", "-", "12 kW"})
  void whatIsNoNumberIsRefused(String text) {
    assertThrows(BadValueException.class, () -> new NumberText(Locale.US).parse(text, 0));
  }

  @Test
  void sharesArePercentagesWithoutRoundingDust() {
    FieldText german = new FieldText(Locale.GERMANY);
    Horizon horizon = study.getHorizon();
    german.set(horizon, StudyPackage.Literals.HORIZON__LOAD_GROWTH, "6,6 %");
    assertEquals(0.066, horizon.getLoadGrowth());
    horizon.setLoadGrowth(0.07);
    assertEquals("7", german.get(horizon, StudyPackage.Literals.HORIZON__LOAD_GROWTH));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "fr-FR", "ar-EG"})
  void everyFieldReadsBackWhatItShows(String locale) throws IOException {
    FieldText fields = new FieldText(Locale.forLanguageTag(locale));
    for (Study each : List.of(study, Samples.village())) {
      String before = Samples.text(each);
      for (EObject element : Elements.all(each, EObject.class)) {
        FieldText.features(element.eClass())
            .forEach(feature -> fields.set(element, feature, fields.get(element, feature)));
      }
      assertEquals(before, Samples.text(each));
    }
  }

  @Test
  void anEmptyFieldMeansNoneWhereThatIsAllowed() {
    FieldText fields = new FieldText(Locale.US);
    study.getDso().setAnnualBudget(5.0);
    fields.set(study.getDso(), StudyPackage.Literals.DSO__ANNUAL_BUDGET, " ");
    assertNull(study.getDso().getAnnualBudget());
    assertThrows(
        BadValueException.class,
        () -> fields.set(study.getHorizon(), StudyPackage.Literals.HORIZON__MONTHS, ""));
    assertThrows(
        BadValueException.class,
        () -> fields.set(study.getHorizon(), StudyPackage.Literals.HORIZON__MONTHS, "1.5"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sun", "two words", "a\u0000b"})
  void aProfileIdMustBeUsable(String id) {
    Profile profile = study.getDso().getGridTariff();
    assertThrows(
        BadValueException.class,
        () -> new FieldText(Locale.US).set(profile, StudyPackage.Literals.PROFILE__ID, id));
  }

  @Test
  void aProfileIsPastedAsARowAColumnOrAList() {
    double[] values = {0.5, 1.25, 2};
    for (String text :
        List.of("0.5\t1.25\t2\r\n", "0.5\n1.25\n\n2", "0.5, 1.25, 2,", " 50%;125%;200%")) {
      assertArrayEquals(values, new ProfileText(Locale.US).parse(text));
    }
    ProfileText german = new ProfileText(Locale.GERMANY);
    assertArrayEquals(values, german.parse("0,5;1,25;2"));
    assertEquals("0,5  1,25\n2", german.format(values, 2));
    assertTrue(
        assertThrows(BadValueException.class, () -> german.parse("1 kW"))
            .getMessage()
            .startsWith("Value 2:"));
  }
}
