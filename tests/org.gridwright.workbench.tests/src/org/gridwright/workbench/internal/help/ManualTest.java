package org.gridwright.workbench.internal.help;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.StudyPackage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped manual is whole, needs no network, and has every page that F1 leads to. */
class ManualTest {
  @TempDir static Path folder;

  @BeforeAll
  static void unpack() throws IOException {
    Manual.unpack(folder);
  }

  @Test
  void everyDocIsAPageWhoseLinksAndPicturesAreThere() throws IOException {
    String[] docs =
        Path.of(System.getProperty("gridwright.root"), "docs")
            .toFile()
            .list((parent, name) -> name.endsWith(".md"));
    assertTrue(docs.length > 10);
    for (String doc : docs) {
      String page = doc.replace(".md", ".html");
      Matcher link =
          Pattern.compile("<(a href|img src)=\"([^\"]*)\"")
              .matcher(Files.readString(folder.resolve(page)));
      while (link.find()) {
        if (!(link.group(1).equals("a href") && link.group(2).startsWith("http"))) {
          assertTrue(
              Files.exists(folder.resolve(link.group(2).split("#", -1)[0])),
              page + ": " + link.group());
        }
      }
    }
  }

  @Test
  void helpLeadsToAHeadingThatExists() throws IOException {
    for (String pane :
        List.of(
            "welcome",
            "diagram",
            "consumers",
            "profiles",
            "compare",
            "sweep",
            "solver",
            "problems",
            "properties",
            "result.why",
            "result.replay",
            "result.summary")) {
      assertThere(Manual.pageFor(pane, null));
    }
    for (EClassifier type : StudyPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass concrete && !concrete.isAbstract()) {
        assertThere(Manual.pageFor("properties", EcoreUtil.create(concrete)));
      }
    }
    assertEquals("buildings.html", Manual.pageForDialog("Import Buildings"));
    for (String title :
        List.of(
            "Import Buildings",
            "Import Time Series",
            "Import Consumers and Units",
            "Solver options",
            "Restore a previous plan")) {
      assertThere(Manual.pageForDialog(title));
    }
  }

  private static void assertThere(String address) throws IOException {
    String[] parts = address.split("#");
    String mark = parts.length > 1 ? " id=\"" + parts[1] + "\"" : "<h1";
    assertTrue(Files.readString(folder.resolve(parts[0])).contains(mark), address);
  }
}
