package org.gridwright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.model.study.StudyPackage;
import org.junit.jupiter.api.Test;

/** The metamodel documents itself, and the manual's reference says the same. */
class AttributeReferenceTest {
  private static final String HEADING = "## Reference\n";

  @Test
  void everythingHasASentenceOfHelp() {
    StudyPackage.eINSTANCE
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof EClass
                  || element instanceof EStructuralFeature
                  || element instanceof EEnumLiteral) {
                ENamedElement named = (ENamedElement) element;
                assertTrue(FeatureInfo.helpOf(named).endsWith("."), named.getName());
              }
            });
  }

  @Test
  void unitsAreShownInTheStudysTerms() {
    FeatureInfo cost = FeatureInfo.of(StudyPackage.Literals.CANDIDATE_UNIT__CAPITAL_COST_PER_KW);
    assertEquals("Capital cost", cost.label());
    assertEquals("EUR/kW", cost.unit("EUR"));
    assertEquals("%/year", FeatureInfo.of(StudyPackage.Literals.HORIZON__LOAD_GROWTH).unit("EUR"));
  }

  @Test
  void theManualHasTheMetamodelsReference() throws IOException {
    String page = Files.readString(Sample.ROOT.resolve("docs/study-file.md"));
    String expected = page.substring(0, page.indexOf(HEADING)) + HEADING + reference();
    Path fresh = Sample.ROOT.resolve("tests/org.gridwright.model.tests/target/study-file.md");
    Files.createDirectories(fresh.getParent());
    Files.writeString(fresh, expected);
    assertEquals(expected, page, "The metamodel has changed: copy " + fresh + " into docs");
  }

  private static String reference() {
    StringBuilder text = new StringBuilder();
    for (EClassifier type : StudyPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass kind && !kind.isAbstract()) {
        start(text, kind, "| Name | Unit | Default | Range | Meaning |\n|---|---|---|---|---|\n");
        kind.getEAllStructuralFeatures().forEach(feature -> text.append(row(feature)));
      } else if (type instanceof EEnum choices) {
        start(text, choices, "| Value | Meaning |\n|---|---|\n");
        for (EEnumLiteral literal : choices.getELiterals()) {
          text.append("| `%s` | %s |\n".formatted(literal, FeatureInfo.helpOf(literal)));
        }
      }
    }
    return text.toString();
  }

  private static void start(StringBuilder text, EClassifier type, String header) {
    text.append("\n### %s\n\n%s\n\n%s".formatted(type.getName(), FeatureInfo.helpOf(type), header));
  }

  private static String row(EStructuralFeature feature) {
    FeatureInfo info = FeatureInfo.of(feature);
    String name = "`" + feature.getName() + "`";
    String range = info.range().isBounded() ? info.range().toString() : "";
    if (feature instanceof EReference reference && reference.isContainment()) {
      name = "`<" + feature.getName() + ">`";
      range = (feature.isMany() ? "any number of " : "one ") + links(reference.getEReferenceType());
    } else if (feature instanceof EReference) {
      name += " →";
    } else if (feature.getEType() instanceof EEnum choices) {
      range = link(choices);
    }
    String preset =
        feature.isRequired()
            ? "required"
            : info.isOptional() || feature.isMany() ? "none" : feature.getDefaultValueLiteral();
    return "| %s | %s | %s | %s | %s |\n".formatted(name, info.unit(), preset, range, info.help());
  }

  private static String links(EClass general) {
    if (general == StudyPackage.Literals.RULE) {
      return "a [plug-in](extending.md)'s rules";
    }
    return StudyPackage.eINSTANCE.getEClassifiers().stream()
        .filter(type -> type instanceof EClass c && !c.isAbstract() && general.isSuperTypeOf(c))
        .map(AttributeReferenceTest::link)
        .collect(Collectors.joining(", "));
  }

  private static String link(EClassifier type) {
    return "[%s](#%s)".formatted(type.getName(), type.getName().toLowerCase(Locale.ROOT));
  }
}
