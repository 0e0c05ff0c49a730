package org.gridwright.sirius.internal;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.emf.ecore.EClass;
import org.gridwright.model.study.StudyPackage;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The viewpoint as plain XML, since Sirius's metamodel is not in the build. */
final class Design {
  static final Element ROOT = parse(Fixtures.BUNDLE.resolve(Activator.DESIGN));

  private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\[name='(.*)'\\]|\\.(\\d+))?");

  private static final Map<String, Element> TARGETS = new ConcurrentHashMap<>();

  private Design() {}

  static Element parse(Path file) {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(file.toFile())
          .getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError(e);
    }
  }

  static Stream<Element> below(Element root, String tag) {
    NodeList all = root.getElementsByTagName(tag);
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i));
  }

  static Stream<Attr> attributes(Element root) {
    return below(root, "*")
        .flatMap(
            element -> {
              NamedNodeMap all = element.getAttributes();
              return IntStream.range(0, all.getLength()).mapToObj(i -> (Attr) all.item(i));
            });
  }

  /** Returns the nearest element, from this one outwards, that has the attribute. */
  static Element nearest(Node node, String attribute) {
    Node at = node;
    while (at instanceof Element element && !element.hasAttribute(attribute)) {
      at = at.getParentNode();
    }
    return at instanceof Element found ? found : null;
  }

  static EClass domainClass(Element element) {
    String name = element.getAttribute("domainClass");
    assertTrue(name.startsWith("study::"), name);
    return assertInstanceOf(
        EClass.class, StudyPackage.eINSTANCE.getEClassifier(name.substring(7)), name);
  }

  /** Returns what an attribute refers to. */
  static List<Element> targets(Attr references) {
    return Stream.of(references.getValue().split(" "))
        .map(path -> TARGETS.computeIfAbsent(path, Design::target))
        .toList();
  }

  private static Element target(String path) {
    Element at = ROOT;
    for (String step : path.substring(2).split("/")) {
      Matcher parts = STEP.matcher(step);
      assertTrue(parts.matches(), path);
      Element parent = at;
      String name =
          parts.group(2) == null ? null : URLDecoder.decode(parts.group(2), StandardCharsets.UTF_8);
      at =
          below(parent, parts.group(1))
              .filter(child -> child.getParentNode() == parent)
              .filter(child -> name == null || name.equals(child.getAttribute("name")))
              .skip(parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)))
              .findFirst()
              .orElse(null);
      assertNotNull(at, "Nothing is at " + path);
    }
    return at;
  }
}
