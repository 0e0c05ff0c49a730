package org.gridwright.model;

import static org.gridwright.model.Sample.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.gridwright.model.study.Rule;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A plug-in's loads and rules are loaded, saved and validated, and its failures are named. */
class PluginTest {
  private static final String TEXT =
      Sample.edit("<gw:Study", "<?gridwright-plugin urn:fleet Fleet tools?>\n<gw:Study")
          .replace("study:1\"", "study:1\" xmlns:fleet=\"urn:fleet\"")
          .replace(
              "gw:NonDeferrableLoad\" name=\"Light\" profile=\"day\"",
              "fleet:Van\" name=\"Van\" profile=\"day\" powerKw=\"11\"")
          .replace(
              "</gw:Study>",
              """
                <rules xsi:type="fleet:Quota" name="Green" shares="0.1 0.1 0.25" \
              notes="a%20b %00 5%25" price="dear" units="//@dso/@sites.0/@units.1"/>
              </gw:Study>""");

  private final Fleet fleet = new Fleet();
  private final Extensions.Registration installed = Extensions.add(ModelExtension.class, fleet);

  @AfterEach
  void uninstall() {
    installed.close();
  }

  @Test
  void itsElementsAreReadAndSavedAsTheyWere() throws StudyFileException {
    Study study = Sample.read(TEXT);
    Rule rule = study.getRules().get(0);
    assertEquals(List.of(0.1, 0.1, 0.25), get(rule, "shares"));
    assertEquals(List.of("a b", "", "5%"), get(rule, "notes"));
    assertEquals(study.getProfiles().get(5), get(rule, "price"));
    assertEquals(List.of(study.getDso().getSites().get(0).getUnits().get(1)), get(rule, "units"));
    assertEquals(List.of(), Validator.validate(study));
    assertEquals(TEXT, Sample.write(study));
  }

  @Test
  void itsKindsFollowOurs() {
    List<EClass> loads = Extensions.kindsOf(StudyPackage.Literals.LOAD);
    assertEquals(List.of(fleet.van), loads.subList(4, loads.size()));
    assertEquals(List.of(fleet.quota), Extensions.kindsOf(StudyPackage.Literals.RULE));
    assertMentions("Did you mean \"fleet:Van\"?", refusal(TEXT.replace("t:Van", "t:Vann")));
  }

  @Test
  void aMissingPluginIsNamedOnce() {
    installed.close();
    assertEquals(1, refusal(TEXT).lines().count());
    assertMentions(":15: The type \"fleet:Van\" needs the plug-in \"Fleet tools\"", refusal(TEXT));
  }

  @Test
  void itsOwnRulesRunOnlyOnSoundElements() throws StudyFileException {
    fleet.rules = (element, report) -> report.warning(element, null, "Odd.", "Look.");
    assertEquals(List.of("Odd.", "Odd."), messages(Sample.read(TEXT)));
    assertEquals(
        List.of("powerKw is -1, but must be at least 0.", "Odd."),
        messages(Sample.read(TEXT.replace("\"11\"", "\"-1\""))));
  }

  @Test
  void aReferenceThatLeadsNowhereIsCaught() throws StudyFileException {
    for (String path : List.of("//@dso/@sites.7/@units.1", "//@dso", "//@nothing", "Old", "day")) {
      assertMentions("leads to no Unit", refusal(TEXT.replace("//@dso/@sites.0/@units.1", path)));
    }
    Study study = Sample.read(TEXT);
    study.getDso().getSites().get(0).getUnits().remove(1);
    assertEquals(List.of("units refers to an element that is not in the study."), messages(study));
  }

  @Test
  void aRuleThatThrowsBecomesAnErrorThatNamesThePlugin() throws StudyFileException {
    IllegalStateException failure = new IllegalStateException("Flat tyre");
    fleet.rules =
        (element, report) -> {
          throw failure;
        };
    Finding first = Validator.validate(Sample.read(TEXT)).get(0);
    assertEquals(Severity.ERROR, first.severity());
    assertMentions(Extensions.nameOf(fleet) + " failed: " + failure, first.message());
  }

  @Test
  void aClassThatCannotBeMadeNamesThePlugin() {
    fleet
        .ePackage()
        .setEFactoryInstance(
            new EFactoryImpl() {
              @Override
              public EObject create(EClass type) {
                throw new NoClassDefFoundError("Wheel");
              }
            });
    assertMentions(Extensions.nameOf(fleet) + " failed: java.lang.NoClassDef", refusal(TEXT));
  }

  @Test
  void aPluginWithoutItsPackageLeavesTheOthersWorking() throws StudyFileException {
    ModelExtension broken =
        new ModelExtension() {
          @Override
          public String name() {
            return "Broken";
          }

          @Override
          public EPackage ePackage() {
            throw new IllegalStateException("No package");
          }
        };
    try (Extensions.Registration other = Extensions.add(ModelExtension.class, broken)) {
      assertEquals(List.of(), messages(Sample.read(TEXT)));
    }
    assertMentions("No package", String.join("\n", Extensions.faults()));
  }

  private static Object get(EObject element, String feature) {
    return element.eGet(element.eClass().getEStructuralFeature(feature));
  }

  private static List<String> messages(Study study) {
    return Validator.validate(study).stream().map(Finding::message).toList();
  }

  private static String refusal(String text) {
    return assertThrows(StudyFileException.class, () -> Sample.read(text)).getMessage();
  }
}
