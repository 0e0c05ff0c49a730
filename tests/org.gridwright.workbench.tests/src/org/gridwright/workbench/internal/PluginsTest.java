package org.gridwright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Tree;
import org.gridwright.model.Extensions;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Rule;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;
import org.gridwright.workbench.internal.editing.EditActions;
import org.junit.jupiter.api.Test;

/** What plug-ins bring to the window. {@link Depot} is installed in it. */
class PluginsTest extends InTheWindow {
  private static void seeInOutline(String name) {
    user.find(
        Tree.class,
        tree -> Stream.of(tree.getSelection()).anyMatch(item -> item.getText().equals(name)));
  }

  @Test
  void aLoadIsAddedEditedCopiedToAnotherStudyAndSaved() throws IOException {
    draw("Homes", "Delivery van");
    seeInOutline("Delivery van");
    user.fill("Charger", "11");
    user.see("kW");
    EditActions edits = user.service(EditActions.class);
    user.run(edits::copy);
    user.clearDesk();
    draw("Businesses");
    user.run(edits::paste);
    Path file = folder.resolve("vans.gridwright");
    user.saveAs(file);
    Study saved = StudyFiles.load(file);
    Load van = Elements.all(saved, Load.class).get(2);
    assertEquals("Shops / Delivery van", Elements.qualifiedName(van));
    assertEquals(11.0, van.eGet(van.eClass().getEStructuralFeature("charger")));
    assertEquals(
        List.of("typicalDays"),
        Validator.validate(saved).stream().map(finding -> finding.feature().getName()).toList());
  }

  @Test
  void aRuleTakesPartsAndLetsGoOfWhatIsDeleted() {
    draw("Solar site");
    user.menu("Add", "Quota");
    seeInOutline("Quota");
    user.fill("Units", "Solar 1; Solar 3");
    EditActions edits = user.service(EditActions.class);
    EObject quota = user.read(desk::lead);
    user.run(() -> edits.add(Addition.inside(quota).get(0), quota));
    seeInOutline("Target 1");
    user.fill("Year", "2031");
    assertTrue(studyText().contains("year=\"2031\""), studyText());

    user.run(() -> desk.select(List.of(quota)));
    user.run(edits::copy);
    user.run(edits::paste);
    String whole = studyText();
    user.select("Solar 1");
    user.menu("Edit", "Delete");
    assertEquals(List.of("Quota", "Quota 2"), names(Rule.class));
    for (Rule rule : user.read(() -> List.copyOf(desk.study().getRules()))) {
      assertEquals("Solar 3", user.read(() -> Elements.describe(rule.eCrossReferences())));
    }
    user.menu("Edit", "Undo");
    assertEquals(whole, studyText());
  }

  @Test
  void anOverlayIsOfferedAndNamedWhenItThrows() {
    Overlay broken =
        new Overlay() {
          @Override
          public String id() {
            return "vans";
          }

          @Override
          public String title() {
            return "Vans";
          }

          @Override
          public Reading read(Results results, Period period, Formats formats) {
            return new Reading(
                results,
                null,
                element -> {
                  throw new NoClassDefFoundError("planted");
                });
          }
        };
    Extensions.Registration installed = Extensions.add(Overlay.class, broken);
    try {
      draw("Large consumer");
      user.tool("Solve");
      user.see("Solved “");
      user.choose("Overlay", "Vans");
      String banner = user.await("the banner", user.canvas()::banner);
      assertEquals(Extensions.blame(broken, new NoClassDefFoundError("planted")), banner);
      user.choose("Overlay", "Installed capacity");
      assertEquals(Optional.empty(), user.read(user.canvas()::banner));
    } finally {
      user.run(() -> plans.view().setOverlay(0));
      installed.close();
    }
  }
}
