package org.gridwright.workbench.internal.views;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Settings;
import org.gridwright.workbench.internal.files.FileActions;
import org.gridwright.workbench.internal.navigation.Commands;
import org.gridwright.workbench.internal.widgets.Looks;
import org.gridwright.workbench.internal.widgets.Tile;

/** The page that is shown while no study is open. */
public final class WelcomePart {
  private static final Map<String, String> ABOUT =
      Map.of(
          "village.gridwright",
          "A small system to start with",
          "depot.gridwright",
          "A battery against a peak charge",
          "valley.gridwright",
          "A network: reinforce, or pay for flexibility?",
          "urban.gridwright",
          "The paper's case",
          "urban-offers.gridwright",
          "Urban, with every qualifying reduction paid");

  private static final int COLUMN_WIDTH = 380;
  private static final int RECENT_SHOWN = 5;

  @Inject private FileActions files;
  @Inject private Commands commands;
  @Inject private Settings settings;
  private Tile first;

  @PostConstruct
  void create(Composite parent, Desk desk) {
    Composite paper = Looks.paper(parent);
    GridLayoutFactory.fillDefaults().margins(24, 12).applyTo(paper);
    Composite page = new Composite(paper, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).applyTo(page);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(40, 30).applyTo(page);
    masthead(page);

    Composite start = column(page);
    Looks.heading(start, "Start");
    first = card(start, "new", "New study", "Draw a system and solve it", files::newStudy);
    card(start, "open", "Open a study…", "Or drop its file on this window", files::chooseAndOpen);
    card(
        start,
        "study",
        "Tutorial",
        "From an empty window to a plan",
        () -> commands.run("tutorial"));
    GridDataFactory.swtDefaults().indent(0, 14).applyTo(Looks.heading(start, "Examples"));
    List<Path> examples = FileActions.examples();
    for (Path example : examples) {
      card(
          start,
          "study",
          title(example),
          ABOUT.getOrDefault(example.getFileName().toString(), "Opens a copy to solve and change"),
          () -> files.openExample(example));
    }
    if (examples.isEmpty()) {
      Looks.note(start, "No examples are installed.");
    }
    Composite recent = column(page);
    desk.follow(
        recent,
        () -> {
          if (!desk.isOpen()) {
            listRecent(recent);
          }
        });
  }

  private static void masthead(Composite page) {
    Composite head = new Composite(page, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(head);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 2).applyTo(head);
    Label logo = new Label(head, SWT.NONE);
    logo.setImage(Looks.icon("gridwright", 64));
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    Looks.heading(head, "Gridwright").setFont(Looks.bold(14));
    Looks.note(head, "What to build, when, and whom to pay to move load.");
  }

  private static Composite column(Composite page) {
    Composite column = new Composite(page, SWT.NONE);
    GridDataFactory.fillDefaults().hint(COLUMN_WIDTH, SWT.DEFAULT).applyTo(column);
    GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(column);
    return column;
  }

  private void listRecent(Composite column) {
    Stream.of(column.getChildren()).forEach(Control::dispose);
    Looks.heading(column, "Recent");
    List<Path> recent = settings.recent();
    for (Path file : recent.subList(0, Math.min(RECENT_SHOWN, recent.size()))) {
      card(
              column,
              "recent",
              file.getFileName().toString(),
              String.valueOf(file.getParent()),
              () -> files.open(file))
          .setToolTipText(Looks.plain(file.toString()));
    }
    if (recent.isEmpty()) {
      Looks.note(column, "The studies that you open or save will be listed here.");
    }
    column.getChildren()[0].requestLayout();
  }

  private static String title(Path example) {
    String name = example.getFileName().toString().replaceFirst("\\.[^.]*$", "").replace('-', ' ');
    return name.isEmpty()
        ? name
        : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  private static Tile card(
      Composite column, String icon, String title, String detail, Runnable action) {
    Tile tile = new Tile(column, Looks.icon(icon, 24), title, detail);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(tile);
    tile.addListener(SWT.Selection, event -> action.run());
    return tile;
  }

  @Focus
  void focus() {
    first.setFocus();
  }
}
