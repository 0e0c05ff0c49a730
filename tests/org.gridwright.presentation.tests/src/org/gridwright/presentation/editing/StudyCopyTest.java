package org.gridwright.presentation.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.gridwright.model.Finding;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Study;
import org.junit.jupiter.api.Test;

class StudyCopyTest {
  private final Study study = Samples.drawn(Template.HOMES);
  private final Consumer homes = Elements.all(study, Consumer.class).get(0);

  @Test
  void findingsAreAboutTheOriginalAsItWasAndInTheFormsWords() {
    homes.setMaxDown(1.5);
    StudyCopy copy = new StudyCopy(study);
    homes.setMaxDown(0.2);
    Finding finding = copy.validate().get(0);
    assertSame(homes, finding.element());
    assertEquals("Maximum decrease is 150%, but must be from 0 to 100%.", finding.message());
  }

  @Test
  void aRemedyNamesTheFieldByItsLabel() {
    homes.setDiscomfortRate(0);
    // With one typical day, a new study has no other finding.
    study.getHorizon().setTypicalDays(1);
    assertTrue(new StudyCopy(study).validate().get(0).remedy().contains("“Discomfort”"));
  }
}
