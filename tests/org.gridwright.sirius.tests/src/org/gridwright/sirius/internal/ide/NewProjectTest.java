package org.gridwright.sirius.internal.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.gridwright.model.Finding;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Study;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NewProjectTest {
  @ParameterizedTest
  @EnumSource(Examples.class)
  void eachExampleIsInTheBundleAndHasNoErrors(Examples example) throws IOException {
    Study study = StudyFiles.read(new ByteArrayInputStream(example.content()), example.fileName());
    assertEquals(List.of(), Validator.validate(study).stream().filter(Finding::isError).toList());
  }
}
