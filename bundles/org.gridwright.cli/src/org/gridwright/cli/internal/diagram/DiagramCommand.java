package org.gridwright.cli.internal.diagram;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.cli.internal.common.BadInputException;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.cli.internal.common.Studies;
import org.gridwright.model.study.Study;
import org.gridwright.model.text.Words;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.diagram.LayoutFile;
import org.gridwright.presentation.diagram.NetworkScene;
import org.gridwright.presentation.diagram.Pictures;
import org.gridwright.presentation.diagram.Scene;
import org.gridwright.presentation.figures.RealGain;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;
import org.gridwright.presentation.picture.PictureFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code gridwright diagram}. */
@Command(
    name = "diagram",
    sortOptions = false,
    sortSynopsis = false,
    description = {
      "Draw a study, and a plan on it, as SVG or PNG.",
      "The picture is the workbench's, with its boxes where you left them. No display is needed."
    })
public final class DiagramCommand implements Callable<Integer> {
  private static final List<String> VIEWS = List.of("system", "network");

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "STUDY", description = "The .gridwright file.")
  Path studyFile;

  @Option(
      names = "--view",
      paramLabel = "NAME",
      description =
          "Which diagram: system, or network for the single-line diagram. The default is system, unless the overlay is one of the network's.")
  String view;

  @Option(names = "--plan", paramLabel = "DIR", description = "A plan folder of this study.")
  Path planFolder;

  @Option(
      names = "--overlay",
      paramLabel = "NAME",
      description =
          "What to show of the plan: capacity, participation, money, energy, loading, voltage, reinforcements, or a plug-in's overlay. The default is capacity, or loading on the network.")
  String overlayId;

  @Option(
      names = "--month",
      paramLabel = "YYYY-MM",
      description = "The month that the overlay shows. The default is the whole horizon.")
  String month;

  @Option(names = "--unfold", description = "Show every row of large groups, and every bus.")
  boolean unfold;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The file to write, ending in .svg or .png.")
  Path file;

  @Override
  public Integer call() throws IOException {
    PictureFiles.checkName(file);
    if (view != null && !VIEWS.contains(view.toLowerCase(Locale.ROOT))) {
      throw new BadInputException(
          "There is no view " + Words.quote(view) + ". " + Words.choices(VIEWS));
    }
    if (planFolder == null && (overlayId != null || month != null)) {
      throw new BadInputException(
          (overlayId != null ? "--overlay" : "--month")
              + " needs a plan. Give --plan a folder that 'gridwright solve' has written.");
    }
    Study study = Studies.loadValid(studyFile, spec.commandLine().getErr());
    Formats formats = Formats.of(study);
    Reading reading = Reading.NONE;
    boolean network = "network".equalsIgnoreCase(view);
    if (planFolder != null) {
      Overlay overlay =
          overlay(network && !study.getDso().getBuses().isEmpty() ? "loading" : "capacity");
      network |= view == null && overlay.isForNetwork();
      Results results = results(study, network);
      if (!overlay.suits(results.problem())) {
        throw new BadInputException(
            "The overlay "
                + Words.quote(overlay.id())
                + " has nothing to show of this study. "
                + Words.choices(
                    Overlay.suiting(results.problem()).stream().map(Overlay::id).toList()));
      }
      reading = overlay.read(results, period(results.problem().timeline()), formats);
      reading.mark(study);
      study.eAllContents().forEachRemaining(reading::mark);
    }
    if (reading.fault().isPresent()) {
      spec.commandLine().getErr().println(reading.fault().get());
      return ExitCode.FAILED;
    }
    Layout layout = layout(study);
    Pictures.save(
        network
            ? NetworkScene.of(study, layout, reading, List.of(), formats)
            : Scene.of(study, layout, reading, List.of(), formats),
        file);
    spec.commandLine().getOut().println("The diagram is in " + file + ".");
    return ExitCode.DONE;
  }

  private Overlay overlay(String usual) {
    List<Overlay> all = Overlay.all();
    String id = overlayId == null ? usual : overlayId;
    for (Overlay overlay : all) {
      if (overlay.id().equalsIgnoreCase(id)) {
        return overlay;
      }
    }
    List<String> ids = all.stream().map(Overlay::id).toList();
    throw new BadInputException(
        "There is no overlay " + Words.quote(id) + ". " + Words.choices(ids));
  }

  private Results results(Study study, boolean network) throws IOException {
    StoredPlan stored = Studies.readPlan(study, planFolder);
    if (!stored.faults().isEmpty()) {
      String why =
          stored.outdated()
              ? "the study has changed since it was solved. Solve it again."
              : stored.faults().get(0)
                  + System.lineSeparator()
                  + "'gridwright verify' lists every fault.";
      throw new BadInputException("The plan in " + planFolder + " does not fit the study: " + why);
    }
    if (stored.outdated()) {
      spec.commandLine()
          .getErr()
          .println(
              "The study has changed since it was solved. The plan still holds, but may not be the best.");
    }
    Results results = Results.of(stored.solution());
    // Only the DSO's box, which the network diagram lacks, gives the gain on the real days.
    return network ? results : RealGain.addTo(results, study, () -> false);
  }

  private Period period(Timeline timeline) {
    if (month == null) {
      return Period.HORIZON;
    }
    int index;
    try {
      index = timeline.month(YearMonth.parse(month));
    } catch (DateTimeParseException e) {
      index = -1;
    }
    if (index < 0 || index >= timeline.months()) {
      throw new BadInputException(
          "--month must be a month from %s to %s, not %s."
              .formatted(
                  timeline.start(), timeline.yearMonth(timeline.months() - 1), Words.quote(month)));
    }
    return Period.month(index);
  }

  private Layout layout(Study study) {
    Layout layout =
        LayoutFile.load(
            studyFile,
            study,
            warning -> spec.commandLine().getErr().println("Warning: " + warning));
    if (!unfold) {
      return layout;
    }
    for (EObject box : study.getDso().eContents()) {
      layout = layout.folded(box, false);
    }
    return layout
        .opened(study.getDso().getBuses(), true)
        .opened(List.of(study.getDso()), true)
        .settled(study);
  }
}
