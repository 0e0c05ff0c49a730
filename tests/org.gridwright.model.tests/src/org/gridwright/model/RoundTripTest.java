package org.gridwright.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.gridwright.model.io.Decimals;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.model.study.StudyPackage;
import org.junit.jupiter.api.Test;

/** Save and load is the identity, on random studies that are drawn from the metamodel. */
class RoundTripTest {
  private static final List<String> PIECES =
      List.of("a", "Ω", "😀", " ", "\t", "\n", "\r", "<", ">", "&", "\"", "'", "]]>", "--", "=1");

  private final Random random = new Random(2);
  private final List<Bus> buses = new ArrayList<>();
  private Study study;

  @Test
  void loadingGivesBackWhatWasSaved() throws IOException {
    for (int round = 0; round < 300; round++) {
      draw(true);
      byte[] bytes = StudyFiles.toBytes(study);
      Study loaded = Sample.read(bytes);
      assertEquals(facts(study), facts(loaded));
      assertArrayEquals(bytes, StudyFiles.toBytes(loaded));
      assertEquals(Validator.validate(study).size(), Validator.validate(loaded).size());
    }
  }

  @Test
  void emfReadsOurFilesAndWeReadEmfs() throws IOException {
    for (int round = 0; round < 50; round++) {
      draw(false);
      Resource resource = new XMIResourceImpl(URI.createURI("a.gridwright"));
      resource.load(new ByteArrayInputStream(StudyFiles.toBytes(study)), Map.of());
      assertEquals(facts(study), facts(resource.getContents().get(0)));

      ByteArrayOutputStream written = new ByteArrayOutputStream();
      resource.save(written, Map.of(XMLResource.OPTION_ENCODING, "UTF-8"));
      assertEquals(facts(study), facts(Sample.read(written.toByteArray())));
    }
  }

  @Test
  void shortNumbersAreReadExactlyAsJavaReadsThem() {
    for (int round = 0; round < 100_000; round++) {
      String digits = Long.toString(random.nextLong(1L << random.nextInt(1, 60)));
      int point = random.nextInt(digits.length() + 1);
      String text = digits.substring(0, point) + "." + digits.substring(point);
      assertEquals(Double.parseDouble(text), Decimals.parse(text), text);
    }
  }

  private void draw(boolean withRepeatedIds) {
    study = StudyFactory.eINSTANCE.createStudy();
    for (int i = 0; i < 4; i++) {
      Profile profile = fill(StudyFactory.eINSTANCE.createProfile());
      profile.setId("p" + (withRepeatedIds ? random.nextInt(4) : i));
      study.getProfiles().add(profile);
    }
    buses.clear();
    for (int i = 0; i < 4; i++) {
      buses.add(StudyFactory.eINSTANCE.createBus());
    }
    for (int i = 0; i < 4; i++) {
      fill(buses.get(i)).setId("b" + (withRepeatedIds ? random.nextInt(4) : i));
    }
    fill(study);
    if (study.getDso() != null) {
      study.getDso().getBuses().addAll(buses);
    }
  }

  private <T extends EObject> T fill(T element) {
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (feature != StudyPackage.Literals.STUDY__PROFILES
          && feature != StudyPackage.Literals.STUDY__RULES
          && feature != StudyPackage.Literals.DSO__BUSES
          && random.nextInt(6) > 0) {
        List<Object> values = new ArrayList<>();
        for (int i = feature.isMany() ? random.nextInt(3) : 0; i >= 0; i--) {
          values.add(value(feature));
        }
        element.eSet(feature, feature.isMany() ? values : values.get(0));
      }
    }
    return element;
  }

  private Object value(EStructuralFeature feature) {
    if (feature.getEType() == StudyPackage.Literals.BUS) {
      return pick(buses);
    } else if (feature instanceof EReference reference) {
      return reference.isContainment() ? child(reference) : pick(study.getProfiles());
    } else if (feature.getEType() instanceof EEnum choices) {
      return pick(choices.getELiterals()).getInstance();
    } else if (FeatureInfo.of(feature).isMonth()) {
      return (2000 + random.nextInt(50)) + "-0" + random.nextInt(1, 10);
    }
    return switch (feature.getEType().getName()) {
      case "EString" -> pick(PIECES) + pick(PIECES) + pick(PIECES);
      case "EInt" -> random.nextBoolean() ? random.nextInt(61) : random.nextInt();
      case "EBoolean" -> random.nextBoolean();
      case "Values" -> random.doubles(random.nextInt(1, 30)).map(any -> number()).toArray();
      case "WholeNumbers" -> random.ints(random.nextInt(1, 400)).toArray();
      default -> number();
    };
  }

  private EObject child(EReference holder) {
    List<EClass> kinds = new ArrayList<>();
    for (Object type : StudyPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass kind
          && !kind.isAbstract()
          && holder.getEReferenceType().isSuperTypeOf(kind)) {
        kinds.add(kind);
      }
    }
    return fill(EcoreUtil.create(pick(kinds)));
  }

  private double number() {
    return switch (random.nextInt(4)) {
      case 0 -> Double.longBitsToDouble(random.nextLong());
      case 1 -> random.nextInt(1000) / 1000.0;
      case 2 -> random.nextGaussian() * Math.pow(10, random.nextInt(-12, 20));
      default -> pick(List.of(0.0, 1.0, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE));
    };
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Lists every value without the help of the writer. */
  private static List<String> facts(EObject element) {
    List<String> facts = new ArrayList<>(List.of(element.eClass().getName()));
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      Object value = element.eGet(feature);
      if (value instanceof double[] numbers) {
        value = Arrays.toString(numbers);
      } else if (value instanceof int[] numbers) {
        value = Arrays.toString(numbers);
      } else if (value instanceof Bus bus) {
        value = ((Dso) bus.eContainer()).getBuses().indexOf(bus);
      } else if (value instanceof Profile profile) {
        value = ((Study) profile.eContainer()).getProfiles().indexOf(profile);
      } else if (value instanceof EObject || value instanceof List<?>) {
        value = value instanceof List<?> children ? children.size() : 1;
      }
      facts.add(feature.getName() + " " + element.eIsSet(feature) + " " + value);
    }
    element.eContents().forEach(child -> facts.addAll(facts(child)));
    return facts;
  }
}
