package org.gridwright.presentation.diagram;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.impl.RuleImpl;
import org.gridwright.presentation.Examples;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.PaperTown;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Svg;
import org.gridwright.presentation.editing.Template;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PicturesTest {
  @TempDir Path folder;

  private final PaperTown town = new PaperTown();

  @Test
  void anSvgHoldsEveryWordThatIsPainted() throws Exception {
    Scene scene = scene();
    Recorder painted = new Recorder();
    Pictures.paint(scene, painted);
    assertTrue(
        painted
            .words()
            .containsAll(List.of("Paper town", "100 kW of 125 kW", "Installed capacity")));
    assertEquals(painted.words(), Svg.contents(Pictures.svg(scene), "text"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<script>x</script>", "=1+1", "a\"; b $(c)", "]]> &amp; 100%s"})
  void namesStayText(String name) throws Exception {
    town.study.setName(name);
    town.study.getDso().getSites().get(0).setName(name + "\u0000\uFFFF\uD800");
    String svg = Pictures.svg(scene());
    assertEquals(2, Svg.contents(svg, "text").stream().filter(name::equals).count());
    assertEquals(List.of(), Svg.contents(svg, "script"));
  }

  @Test
  void aPngShowsTheSiteBarAsFullAsTheSite() throws IOException {
    Path file = folder.resolve("town.PNG");
    Pictures.save(scene(), file);
    BufferedImage image = ImageIO.read(file.toFile());
    int green = Integer.parseInt(Palette.GENERATION.hex().substring(1), 16);
    int longest = 0;
    for (int y = 0; y < image.getHeight(); y++) {
      int run = 0;
      for (int x = 0; x < image.getWidth() / 3; x++) {
        run = (image.getRGB(x, y) & 0xFFFFFF) == green ? run + 1 : 0;
        longest = Math.max(longest, run);
      }
    }
    double bar =
        scene().item(town.find("Roof")).orElseThrow().bounds().width() - Box.TITLE_INDENT - Box.PAD;
    assertEquals(2 * 0.8 * bar, longest, 3);
  }

  @Test
  void whatCannotBeWrittenIsRefusedAndLeavesNoFile() throws IOException {
    IOException name =
        assertThrows(IOException.class, () -> Pictures.save(scene(), folder.resolve("town.pdf")));
    assertTrue(name.getMessage().contains(".svg or .png"));
    Scene vast = Scene.of(town.study, Layout.EMPTY.moved(town.find("Mill"), 90_000, 90_000));
    IOException size =
        assertThrows(IOException.class, () -> Pictures.save(vast, folder.resolve("town.png")));
    assertTrue(size.getMessage().contains("too large"));
    assertArrayEquals(new String[0], folder.toFile().list());
  }

  @Test
  void everyKindOfElementHasAnIconOfItsOwn() {
    Set<Icon> used = new HashSet<>(List.of(Icon.GRID));
    Study study = Examples.load("village");
    Template.BATTERY.addTo(study, null);
    Template.REINFORCEMENT.addTo(study, null);
    study.eAllContents().forEachRemaining(element -> used.add(Icon.of(element)));
    // Only plug-ins have rules.
    used.add(Icon.of(new RuleImpl() {}));
    assertFalse(used.contains(Icon.STUDY));
    assertEquals(Icon.values().length - 1, used.size());
  }

  private Scene scene() {
    return Scene.of(
        town.study,
        Layout.arrange(town.study),
        town.read("capacity", Period.HORIZON),
        List.of(),
        PaperTown.FORMATS);
  }
}
