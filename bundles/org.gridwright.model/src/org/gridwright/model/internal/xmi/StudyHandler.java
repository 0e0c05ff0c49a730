package org.gridwright.model.internal.xmi;

import static org.gridwright.model.text.Words.choices;
import static org.gridwright.model.text.Words.offer;
import static org.gridwright.model.text.Words.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.gridwright.model.Extensions;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.Limits;
import org.gridwright.model.io.GuardedXml;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.model.study.StudyPackage;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.NamespaceSupport;

/** Builds a study from XML events by the metamodel alone, so that plug-ins' classes load too. */
final class StudyHandler extends GuardedXml.Handler {
  static final String XMI = "http://www.omg.org/XMI";
  static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
  private static final String ANY_FORMAT = "urn:gridwright:study:";

  private final Faults faults;
  private final Study study = StudyFactory.eINSTANCE.createStudy();
  private final References references = new References();
  private final PluginNames plugins = new PluginNames();
  private final Deque<EObject> open = new ArrayDeque<>();
  private final NamespaceSupport namespaces = new NamespaceSupport();
  private final List<String[]> newPrefixes = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private Locator locator;
  private int elements;

  /** Where the last event ended, and so where the next tag starts; SAX reports only its end. */
  private int line = 1;

  /** How deep we are inside an element that was refused. */
  private int skipped;

  private boolean inStrayText;

  StudyHandler(Faults faults) {
    this.faults = faults;
  }

  Study study() {
    return study;
  }

  int line() {
    return line;
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  protected SAXException doctypeFault() {
    return faults.fatal(locator.getLineNumber(), "A study must not have a DOCTYPE. Remove it.");
  }

  @Override
  public void processingInstruction(String target, String data) throws SAXException {
    advance();
    if (target.equals(PluginNames.INSTRUCTION)) {
      plugins.read(data);
    } else if (data.contains("href")) {
      faults.add(line, References.outside("<?" + target + "?>"));
    }
  }

  @Override
  public void startPrefixMapping(String prefix, String uri) {
    newPrefixes.add(new String[] {prefix, uri});
  }

  @Override
  public void comment(char[] text, int start, int length) {
    comments.add(new String(text, start, length));
    advance();
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    for (int i = start; i < start + length && skipped == 0 && !inStrayText; i++) {
      if (text[i] == '\n') {
        line++;
      } else if (!Character.isWhitespace(text[i])) {
        inStrayText = true;
        String stray = quote(new String(text, i, start + length - i).strip());
        faults.add(line, "The text " + stray + " is outside any attribute. Move or remove it.");
      }
    }
    advance();
  }

  @Override
  public void startElement(String uri, String name, String tag, Attributes attributes)
      throws SAXException {
    inStrayText = false;
    if (skipped > 0) {
      throwIfTooMany();
      skipped++;
      return;
    }
    namespaces.pushContext();
    newPrefixes.forEach(mapping -> namespaces.declarePrefix(mapping[0], mapping[1]));
    newPrefixes.clear();
    EObject element = open.isEmpty() ? root(uri, name, tag) : child(name, attributes);
    if (element == null) {
      namespaces.popContext();
      skipped = 1;
    } else {
      Origin origin = Origin.attach(element);
      origin.line = line;
      origin.commentsBefore = takeComments();
      for (int i = 0; i < attributes.getLength(); i++) {
        attribute(element, tag, attributes, i);
      }
      open.push(element);
    }
    advance();
  }

  @Override
  public void endElement(String uri, String name, String tag) {
    inStrayText = false;
    if (skipped > 0) {
      skipped--;
    } else {
      Origin.find(open.pop()).commentsAtEnd = takeComments();
      namespaces.popContext();
    }
    advance();
  }

  @Override
  public void endDocument() throws SAXException {
    Origin.attach(study).commentsAfter = takeComments();
    references.resolve(study, faults);
  }

  private EObject root(String uri, String name, String tag) throws SAXException {
    // White space before the root is not reported, so the end of its tag has to do.
    advance();
    if (uri.equals(StudyPackage.eNS_URI) && name.equals("Study")) {
      return study;
    }
    String format = uri.startsWith(ANY_FORMAT) ? uri.substring(ANY_FORMAT.length()) : "";
    if (format.matches("[2-9]|[1-9][0-9.]+")) {
      throw faults.fatal(
          line,
          "The study has the newer format %s, and this version reads format 1. Update Gridwright."
              .formatted(format));
    }
    throw faults.fatal(
        line,
        "This is not a study file: it has <%s> in the namespace %s, and a study has <gw:Study> in %s."
            .formatted(tag, quote(uri), quote(StudyPackage.eNS_URI)));
  }

  /** Returns the new element, or null after noting why there is none. */
  private EObject child(String name, Attributes attributes) throws SAXException {
    throwIfTooMany();
    EObject parent = open.peek();
    EStructuralFeature feature = parent.eClass().getEStructuralFeature(name);
    String href = attributes.getValue("href");
    if (href != null) {
      faults.add(line, References.outside(quote(href)));
    } else if (feature == null || !isSaved(feature)) {
      faults.add(
          line,
          "%s cannot hold <%s>. %s"
              .formatted(parent.eClass().getName(), name, offer(name, names(parent, true))));
    } else if (!holdsElements(feature)) {
      faults.add(line, "<%s> must be an attribute. Write %<s=\"...\".".formatted(name));
    } else if (!feature.isMany() && parent.eIsSet(feature)) {
      faults.add(line, "There is a second <%s>. Keep only one.".formatted(name));
    } else {
      EClass type = typeOf((EReference) feature, attributes);
      try {
        return type == null ? null : add(parent, feature, EcoreUtil.create(type));
      } catch (RuntimeException | LinkageError e) {
        faults.add(line, PluginNames.blame(type, e));
      }
    }
    return null;
  }

  private void throwIfTooMany() throws SAXException {
    if (++elements >= Limits.ELEMENTS) {
      throw faults.fatal(line, "The study is past the limit of " + Limits.ELEMENTS + " elements.");
    }
  }

  @SuppressWarnings("unchecked")
  private static EObject add(EObject parent, EStructuralFeature feature, EObject child) {
    if (feature.isMany()) {
      ((InternalEList<EObject>) parent.eGet(feature)).addUnique(child);
    } else {
      parent.eSet(feature, child);
    }
    return child;
  }

  private EClass typeOf(EReference feature, Attributes attributes) throws SAXException {
    EClass expected = feature.getEReferenceType();
    String written = attributes.getValue(XSI, "type");
    written = written == null ? attributes.getValue(XMI, "type") : written;
    if (written == null) {
      if (!expected.isAbstract()) {
        return expected;
      }
      faults.add(
          line,
          "<%s> needs an xsi:type. %s".formatted(feature.getName(), choices(kinds(expected))));
      return null;
    }
    String[] parts = written.strip().split(":", 2);
    String uri = namespaces.getURI(parts.length == 2 ? parts[0] : "");
    boolean isNew = !plugins.wasAskedFor(uri);
    EPackage home = uri == null ? null : plugins.find(uri).orElse(null);
    if (uri != null && home == null) {
      if (isNew) {
        faults.add(line, plugins.whyMissing(written, uri));
      }
      return null;
    }
    if (home != null
        && home.getEClassifier(parts[parts.length - 1]) instanceof EClass type
        && !type.isAbstract()
        && expected.isSuperTypeOf(type)) {
      return type;
    }
    faults.add(
        line,
        "<%s> cannot have the type %s. %s"
            .formatted(feature.getName(), quote(written), offer(written, kinds(expected))));
    return null;
  }

  private void attribute(EObject element, String tag, Attributes attributes, int index)
      throws SAXException {
    String name = attributes.getQName(index);
    String text = attributes.getValue(index);
    String uri = attributes.getURI(index);
    String local = attributes.getLocalName(index);
    if ((uri.equals(XMI) || uri.equals(XSI)) && (local.equals("type") || local.equals("version"))) {
      return;
    }
    EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
    if (uri.equals(XSI) && local.endsWith("Location")) {
      faults.add(line, References.outside(name));
    } else if (feature == null || holdsElements(feature) || !isSaved(feature)) {
      faults.add(
          line,
          "<%s> has no attribute %s. %s"
              .formatted(tag, quote(name), offer(name, names(element, false))));
    } else if (feature instanceof EReference reference) {
      references.add(element, reference, text.strip(), line);
    } else if (!text.isBlank() || !isNoneWhenBlank(feature)) {
      try {
        element.eSet(feature, AttributeText.parse((EAttribute) feature, text));
      } catch (IllegalArgumentException e) {
        faults.add(line, name + ": " + e.getMessage());
      } catch (RuntimeException | LinkageError e) {
        faults.add(line, PluginNames.blame(element.eClass(), e));
      }
    }
  }

  private static boolean isNoneWhenBlank(EStructuralFeature feature) {
    FeatureInfo info = FeatureInfo.of(feature);
    return info.isOptional()
        && (info.isMonth() || feature.getEType().getInstanceClass() != String.class);
  }

  /** The way back to a container follows from the nesting. */
  static boolean isSaved(EStructuralFeature feature) {
    return !feature.isTransient()
        && !(feature instanceof EReference reference && reference.isContainer());
  }

  static boolean holdsElements(EStructuralFeature feature) {
    return feature instanceof EReference reference && reference.isContainment();
  }

  private static List<String> names(EObject element, boolean ofElements) {
    return element.eClass().getEAllStructuralFeatures().stream()
        .filter(feature -> isSaved(feature) && holdsElements(feature) == ofElements)
        .map(EStructuralFeature::getName)
        .toList();
  }

  private static List<String> kinds(EClass general) {
    return Extensions.kindsOf(general).stream()
        .map(type -> type.getEPackage().getNsPrefix() + ":" + type.getName())
        .toList();
  }

  private List<String> takeComments() {
    List<String> taken = List.copyOf(comments);
    comments.clear();
    return taken;
  }

  private void advance() {
    line = locator.getLineNumber();
  }
}
