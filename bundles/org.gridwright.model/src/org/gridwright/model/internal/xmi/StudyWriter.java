package org.gridwright.model.internal.xmi;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;

/** Writes a study as XMI with one element on each line, and with the comments that it came with. */
public final class StudyWriter {
  private final StringBuilder xml = new StringBuilder();
  private final Map<EPackage, String> prefixes = new LinkedHashMap<>();
  private final Map<EObject, Integer> lines = new HashMap<>();
  private final Study study;
  private final Map<EObject, String> references;
  private int line = 1;

  /** Writes a study into memory. */
  public StudyWriter(Study study) {
    this.study = study;
    references = References.texts(study);
    declare(study);
    study.eAllContents().forEachRemaining(this::declare);
    endLine("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    prefixes.keySet().forEach(home -> PluginNames.instruction(home).ifPresent(this::endLine));
    element(study, nameOf(study.eClass()), "");
    comments(Origin.find(study).commentsAfter, "");
  }

  /** Returns the file's content. */
  public byte[] bytes() {
    return xml.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Gives each element the line that it has in this content. */
  public void rememberLines() {
    lines.forEach((element, number) -> Origin.attach(element).line = number);
  }

  private void declare(EObject element) {
    EPackage home = element.eClass().getEPackage();
    if (!prefixes.containsKey(home)) {
      String wish = home.getNsPrefix();
      prefixes.put(home, prefixes.containsValue(wish) ? wish + prefixes.size() : wish);
    }
  }

  private String nameOf(EClass type) {
    return prefixes.get(type.getEPackage()) + ":" + type.getName();
  }

  private void element(EObject element, String tag, String indent) {
    Origin origin = Origin.find(element);
    comments(origin.commentsBefore, indent);
    lines.put(element, line);
    xml.append(indent).append('<').append(tag);
    if (indent.isEmpty()) {
      attribute("xmi:version", "2.0");
      attribute("xmlns:xmi", StudyHandler.XMI);
      attribute("xmlns:xsi", StudyHandler.XSI);
      prefixes.forEach((home, prefix) -> attribute("xmlns:" + prefix, home.getNsURI()));
    } else if (element.eClass() != element.eContainmentFeature().getEReferenceType()) {
      attribute("xsi:type", nameOf(element.eClass()));
    }
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (!StudyHandler.holdsElements(feature)
          && StudyHandler.isSaved(feature)
          && element.eIsSet(feature)) {
        attribute(feature.getName(), text(feature, element.eGet(feature)));
      }
    }
    if (element.eContents().isEmpty() && origin.commentsAtEnd.isEmpty()) {
      endLine("/>");
      return;
    }
    endLine(">");
    String deeper = indent + "  ";
    for (EObject child : element.eContents()) {
      if (StudyHandler.isSaved(child.eContainmentFeature())) {
        element(child, child.eContainmentFeature().getName(), deeper);
      }
    }
    comments(origin.commentsAtEnd, deeper);
    endLine(indent + "</" + tag + ">");
  }

  private String text(EStructuralFeature feature, Object value) {
    if (value instanceof List<?> values && feature.isMany()) {
      return AttributeText.join(
          values.stream().map(one -> text(feature, one)).filter(Objects::nonNull).toList());
    } else if (value instanceof Profile profile) {
      return references.getOrDefault(profile, profile.getId());
    } else if (value instanceof Bus bus && feature.getEType() == StudyPackage.Literals.BUS) {
      return references.getOrDefault(bus, bus.getId());
    } else if (value instanceof EObject other && feature instanceof EReference) {
      return References.pathTo(other, study);
    }
    return value == null ? null : AttributeText.format((EAttribute) feature, value);
  }

  private void attribute(String name, String text) {
    if (text != null) {
      xml.append(' ').append(name).append("=\"");
      text.codePoints().forEach(this::escape);
      xml.append('"');
    }
  }

  private void escape(int c) {
    switch (c) {
      case '&' -> xml.append("&amp;");
      case '<' -> xml.append("&lt;");
      case '"' -> xml.append("&quot;");
      case '\t', '\n', '\r' -> xml.append("&#").append(c).append(';');
      default -> {
        boolean isXml = c >= ' ' && c < 0xD800 || c >= 0xE000 && c < 0xFFFE || c > 0xFFFF;
        xml.appendCodePoint(isXml ? c : ' ');
      }
    }
  }

  private void comments(List<String> comments, String indent) {
    for (String comment : comments) {
      line += (int) comment.chars().filter(c -> c == '\n').count();
      endLine(indent + "<!--" + comment + "-->");
    }
  }

  private void endLine(String text) {
    xml.append(text).append('\n');
    line++;
  }
}
