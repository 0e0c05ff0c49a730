package org.gridwright.sirius.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.FieldText;
import org.gridwright.presentation.editing.Template;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.sirius.internal.host.Views;
import org.gridwright.sirius.internal.ide.Ids;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** Everything that the viewpoint names exists, and every expression gives a value. */
class DesignTest {
  private static final Element PLUGIN = Design.parse(Fixtures.BUNDLE.resolve("plugin.xml"));

  private static final List<Attr> REUSES = attributes("reusedNodeMappings").toList();

  private static Stream<Attr> attributes(String name) {
    return Design.attributes(Design.ROOT).filter(it -> it.getName().equals(name));
  }

  private static Stream<Attr> expressions() {
    return Design.attributes(Design.ROOT).filter(it -> Interpreter.isExpression(it.getValue()));
  }

  private static List<EObject> everything(Study study) {
    return Stream.concat(Stream.of(study), Elements.all(study, EObject.class).stream()).toList();
  }

  /** The elements that a mapping shows, found as Sirius finds them. */
  private static List<EObject> shown(Element mapping, Study study) {
    EClass type = Design.domainClass(mapping);
    if (!mapping.hasAttribute("semanticCandidatesExpression")) {
      return everything(study).stream().filter(type::isInstance).toList();
    }
    String candidates = mapping.getAttribute("semanticCandidatesExpression");
    List<EObject> found =
        Stream.concat(
                Stream.of(Design.nearest(mapping.getParentNode(), "domainClass")),
                REUSES.stream()
                    .filter(it -> Design.targets(it).contains(mapping))
                    .map(Attr::getOwnerElement))
            .flatMap(holder -> shown(holder, study).stream())
            .flatMap(owner -> Interpreter.elements(candidates, owner).stream())
            .toList();
    assertFalse(found.isEmpty(), candidates);
    assertTrue(
        found.stream().allMatch(type::isInstance), candidates + " gives no " + type.getName());
    return found;
  }

  /** The elements that an expression can meet as {@code self}. */
  private static List<EObject> subjects(Attr expression, Study study) {
    Element holder = expression.getOwnerElement();
    Element column = Design.nearest(holder, "featureName");
    Element owner = Design.nearest(holder, "domainClass");
    if (column != null) {
      String name = column.getAttribute("name");
      return shown(Design.below(owner, "ownedLineMappings").findAny().orElseThrow(), study).stream()
          .filter(it -> name.equals("owner") || it.eClass().getEStructuralFeature(name) != null)
          .toList();
    }
    if (expression.getName().equals("semanticCandidatesExpression")) {
      shown(holder, study);
      return shown(Design.nearest(holder.getParentNode(), "domainClass"), study);
    }
    Element tool = Design.nearest(holder, "name");
    List<EObject> users =
        Stream.of("labelDirectEdit", "deletionDescription", "pasteDescriptions")
            .flatMap(DesignTest::attributes)
            .filter(it -> Design.targets(it).contains(tool))
            .flatMap(it -> shown(it.getOwnerElement(), study).stream())
            .toList();
    if (!users.isEmpty()) {
      return users;
    }
    return owner == null ? everything(study) : shown(owner, study);
  }

  @Test
  void everyTextAndStyleHasAValueWithAndWithoutAPlan() {
    for (Study study : List.of(Fixtures.village(), Fixtures.solvedVillage())) {
      complete(study);
      String[] layers = Fixtures.LAYERS.toArray(String[]::new);
      EObject system = Fixtures.view(study, layers);
      EObject network = Fixtures.network(study, layers);
      for (Attr expression : expressions().filter(it -> !isOperation(it)).toList()) {
        EObject view = isOnNetwork(expression.getOwnerElement()) ? network : system;
        List<EObject> subjects = subjects(expression, study);
        assertFalse(subjects.isEmpty(), expression + " applies to nothing");
        boolean mayBeEmpty = expression.getValue().startsWith("aql:self.cell(");
        // Without findings, a decorator has nothing to say.
        mayBeEmpty |= expression.getOwnerElement().getTagName().equals("decorationDescriptions");
        for (EObject self : subjects) {
          Object value =
              Interpreter.evaluate(
                  expression.getValue(),
                  Map.of(
                      "self",
                      self,
                      "element",
                      self,
                      "view",
                      view,
                      "containerView",
                      view,
                      "container",
                      self,
                      "copiedElement",
                      EcoreUtil.copy(self)));
          assertTrue(
              value != null && (mayBeEmpty || !value.toString().isBlank()),
              expression + " on " + self);
        }
      }
    }
  }

  private static Study complete(Study study) {
    return Fixtures.withNetwork(Fixtures.withRule(study));
  }

  private static boolean isOnNetwork(Element part) {
    Element diagram = Design.nearest(part, "titleExpression");
    return diagram != null && diagram.getAttribute("name").equals(Views.NETWORK);
  }

  private static boolean isOperation(Attr expression) {
    return expression.getName().equals("browseExpression");
  }

  @Test
  void everyToolChangesTheStudy() {
    for (Attr operation : expressions().filter(DesignTest::isOperation).toList()) {
      String service = Interpreter.service(operation.getValue());
      // These two only change what is shown; NetworkServicesTest has them.
      if (service != null && !service.matches("toggleFold|askForBranchData")) {
        Study study = complete(Fixtures.solvedVillage());
        String before = new String(StudyFiles.toBytes(study), UTF_8);
        run(operation, study);
        assertFalse(
            before.equals(new String(StudyFiles.toBytes(study), UTF_8)), operation.toString());
      }
    }
  }

  /** Runs an operation with only the variables that its tool declares. */
  private static Object run(Attr operation, Study study) {
    Element tool = Design.nearest(operation.getOwnerElement(), "name");
    List<EObject> subjects = subjects(operation, study);
    EObject self = subjects.get(subjects.size() - 1);
    Map<String, Object> variables = new HashMap<>();
    EObject parent = study;
    if (tool.getAttribute("name").matches("Branch|Reconnect")) {
      List<Bus> buses = study.getDso().getBuses();
      self = buses.get(buses.size() - 1);
      parent = study.getDso();
    } else if (tool.hasAttribute("mappings")) {
      self = shown(Design.targets(tool.getAttributeNode("mappings")).get(0), study).get(0);
      Element into =
          attributes("dropDescriptions")
              .filter(it -> Design.targets(it).contains(tool))
              .findAny()
              .orElseThrow()
              .getOwnerElement();
      List<EObject> parents = shown(into, study);
      parent = parents.get(parents.size() - 1);
    } else if (tool.getAttribute("name").equals("Risk")) {
      study.setRisk(null);
    } else if (tool.getAttribute("name").matches("Delete|Paste")) {
      self =
          subjects.stream()
              .filter(it -> it.eClass().getEPackage() == StudyPackage.eINSTANCE)
              .filter(it -> it.eContainer() != null && it.eContainmentFeature().isMany())
              .findFirst()
              .orElseThrow();
    }
    for (Element variable :
        Design.below(tool, "*").filter(it -> it.hasAttribute("name")).toList()) {
      variables.put(
          variable.getAttribute("name"),
          variable.getTagName().matches("newContainer|sourceVariable|target") ? parent : self);
    }
    variables.put("self", self);
    variables.computeIfPresent(
        "copiedElement", (name, original) -> EcoreUtil.copy((EObject) original));
    if (Design.below(tool, "mask").findAny().isPresent()) {
      variables.put("arg0", "37");
    }
    return Interpreter.evaluate(operation.getValue(), variables);
  }

  @Test
  void everyServiceIsCalled() {
    assertEquals(
        new TreeSet<>(Interpreter.SERVICES.stream().map(Method::getName).toList()),
        new TreeSet<>(
            expressions()
                .map(it -> Interpreter.service(it.getValue()))
                .filter(Objects::nonNull)
                .toList()));
  }

  @Test
  void everyReferenceLeadsSomewhere() {
    List<Attr> references =
        Design.attributes(Design.ROOT).filter(it -> it.getValue().startsWith("//@")).toList();
    assertTrue(references.size() > 100);
    references.forEach(it -> assertFalse(Design.targets(it).isEmpty()));
    attributes("href").forEach(it -> assertEquals(StudyPackage.eNS_URI + "#/", it.getValue()));
  }

  @Test
  void theImagesNamedAreTheImagesThatExist() {
    Set<String> named =
        Stream.concat(Design.attributes(Design.ROOT), Design.attributes(PLUGIN))
            .filter(it -> it.getName().matches("icon.*|imageExpression"))
            .map(it -> it.getValue().replace("/" + Ids.BUNDLE + "/", ""))
            .collect(toSet());
    assertEquals(IconFilesTest.files().map(name -> "icons/" + name).collect(toSet()), named);
  }

  @Test
  void theClassesOfTheExtensionsExist() {
    List<Attr> classes =
        Design.attributes(PLUGIN)
            .filter(it -> it.getName().matches("class|filter|providerClass|launcher"))
            .toList();
    assertFalse(classes.isEmpty());
    classes.forEach(
        it ->
            assertEquals(
                1, Interpreter.load(it.getValue()).getConstructors().length, it.getValue()));
  }

  @Test
  void eachOverlayHasALayer() {
    assertEquals(
        Stream.concat(
                Overlay.all().stream().map(it -> it.id() + " " + it.title()),
                Stream.of("plugins From plug-ins"))
            .collect(toSet()),
        Design.below(Design.ROOT, "additionalLayers")
            .map(it -> it.getAttribute("name") + " " + it.getAttribute("label"))
            .collect(toSet()));
  }

  /** A tool that creates a node or a container does nothing on a row, so all are generic. */
  @Test
  void eachTemplateHasAToolThatWorksWhereverItIsClicked() {
    Set<Template> offered = new HashSet<>();
    for (Element tool : Design.below(Design.ROOT, "ownedTools").toList()) {
      Attr operation =
          Design.attributes(tool).filter(DesignTest::isOperation).findAny().orElse(null);
      if (operation == null || !operation.getValue().contains("addNew")) {
        continue;
      }
      Template template = Template.valueOf(operation.getValue().split("'")[1]);
      assertEquals("tool:ToolDescription", tool.getAttribute("xsi:type"));
      assertEquals(template.label(), tool.getAttribute("name"));
      assertEquals(template.help(), tool.getAttribute("documentation"));
      Study study = complete(Fixtures.village());
      List<Element> mappings = mappings(Design.nearest(tool, "domainClass")).toList();
      for (Element clicked : mappings) {
        Object made =
            Interpreter.evaluate(
                operation.getValue(), Map.of("element", shown(clicked, study).get(0)));

        Study changed = study;
        assertTrue(
            mappings.stream().anyMatch(it -> shown(it, changed).contains(made)),
            template.label() + " on " + clicked.getAttribute("name"));
        study = isOnNetwork(tool) ? complete(Fixtures.village()) : study;
      }
      offered.add(template);
    }
    assertEquals(Set.of(Template.values()), offered);
  }

  private static Stream<Element> mappings(Element root) {
    return Stream.of("containerMappings", "subContainerMappings", "subNodeMappings")
        .flatMap(tag -> Design.below(root, tag));
  }

  @Test
  void everyBoxAndRowTakesAPasteAndWhateverHasANameHasBothDecorators() {
    for (Element mapping : mappings(Design.ROOT).toList()) {
      String name = mapping.getAttribute("name");
      assertTrue(mapping.hasAttribute("pasteDescriptions"), name);
      String label =
          Design.below(mapping, "style")
              .filter(it -> it.getParentNode() == mapping)
              .findAny()
              .orElseThrow()
              .getAttribute("labelExpression");
      assertEquals(
          label.matches("aql:self.(title|row).*")
              ? List.of("aql:self.hasError()", "aql:self.hasWarning()")
              : List.of(),
          Design.below(Design.ROOT, "decorationDescriptions")
              .filter(it -> Design.targets(it.getAttributeNode("mappings")).contains(mapping))
              .map(it -> it.getAttribute("preconditionExpression"))
              .toList(),
          name);
    }
  }

  @Test
  void everyLineIsRoutedAtRightAngles() {
    assertEquals(
        Set.of("manhattan"),
        Design.below(Design.ROOT, "edgeMappings")
            .flatMap(line -> Design.below(line, "style"))
            .map(style -> style.getAttribute("routingStyle"))
            .collect(toSet()));
  }

  @Test
  void everyConcreteClassIsDrawnAndEveryOptionalOneCanBeCreated() {
    Study study = complete(Fixtures.village());
    Set<EClass> created = new HashSet<>();
    Stream.of(Template.values()).forEach(it -> created.add(it.addTo(study, null).eClass()));
    created.addAll(List.of(study.eClass(), study.getDso().eClass(), study.getHorizon().eClass()));
    Set<EClass> drawn =
        mappings(Design.ROOT)
            .flatMap(mapping -> shown(mapping, study).stream())
            .map(EObject::eClass)
            .collect(toSet());
    Set<EClass> concrete =
        Elements.all(StudyPackage.eINSTANCE, EClass.class).stream()
            .filter(it -> !it.isAbstract())
            .collect(toSet());
    assertTrue(drawn.remove(study.getRules().get(0).eClass()));
    assertEquals(concrete, drawn);
    assertEquals(concrete, created);
  }

  @Test
  void eachTableHasAColumnForEveryValueAndNoOther() {
    for (Element lines : Design.below(Design.ROOT, "ownedLineMappings").toList()) {
      Set<String> features =
          shown(lines, Fixtures.village()).stream()
              .flatMap(line -> FieldText.features(line.eClass()).stream())
              .map(EStructuralFeature::getName)
              .collect(toSet());
      List<String> columns = new ArrayList<>();
      Design.below((Element) lines.getParentNode(), "ownedColumnMappings")
          .forEach(it -> columns.add(it.getAttribute("name")));
      columns.remove("owner");
      assertEquals(features, Set.copyOf(columns));
    }
  }

  @Test
  void aColumnGetsWhatIsTypedAsTextOrLetsSiriusOfferItsChoices() {
    for (Element column : Design.below(Design.ROOT, "ownedColumnMappings").toList()) {
      String name = column.getAttribute("name");
      boolean typed = Design.below(column, "directEdit").findAny().isPresent();
      assertEquals(typed ? "name" : name.replace("owner", "*"), column.getAttribute("featureName"));
    }
  }
}
