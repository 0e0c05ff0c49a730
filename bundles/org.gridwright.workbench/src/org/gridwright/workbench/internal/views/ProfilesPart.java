package org.gridwright.workbench.internal.views;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.days.DayGroups;
import org.gridwright.model.study.Profile;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.chart.Charts;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.ProfileText;
import org.gridwright.presentation.editing.ReadyProfile;
import org.gridwright.presentation.editing.Template;
import org.gridwright.ui.ChartCanvas;
import org.gridwright.ui.Colors;
import org.gridwright.ui.OpenFields;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.navigation.Commands;
import org.gridwright.workbench.internal.widgets.Looks;

/** Edits a profile's values by their times or as text, and draws the curve as they change. */
public final class ProfilesPart implements OpenFields.Entry {
  private final ProfileText texts = new ProfileText(Locale.getDefault(Locale.Category.FORMAT));
  @Inject private Desk desk;
  private Combo choice;
  private ChartCanvas chart;
  private ProfileTable table;
  private String refusal;
  private Text values;
  private Label verdict;
  private Profile profile;
  private double[] shownValues;
  private int shownSteps;
  private Object run = new Object();
  private boolean busy;

  @PostConstruct
  void create(Composite parent, Commands commands) {
    Composite pane = Looks.paper(parent);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(12, 8).spacing(8, 6).applyTo(pane);
    Looks.heading(pane, "Profile");
    choice = new Combo(pane, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(choice);
    choice.addListener(
        SWT.Selection,
        event -> desk.select(List.of(desk.study().getProfiles().get(choice.getSelectionIndex()))));
    Menu readyMade = new Menu(pane);
    Looks.button(pane, "New…", () -> readyMade.setVisible(true))
        .addListener(
            SWT.Selection,
            event ->
                readyMade.setLocation(((Control) event.widget).toDisplay(0, choice.getSize().y)));
    offer(readyMade, "Empty", () -> Template.PROFILE.addTo(desk.study(), null));
    for (ReadyProfile ready : ReadyProfile.values()) {
      offer(readyMade, ready.label(), () -> ready.addTo(desk.study()));
    }
    Looks.button(pane, "Import…", () -> commands.run("importSeries"));
    GridDataFactory row = GridDataFactory.fillDefaults().span(4, 1).grab(true, false);
    Composite middle = new Composite(pane, SWT.NONE);
    row.copy().grab(true, true).hint(0, 0).applyTo(middle);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(middle);
    table = new ProfileTable(middle, desk);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(new PixelConverter(pane).convertWidthInCharsToPixels(38), 0)
        .applyTo(table.control());
    chart = new ChartCanvas(middle);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(chart);
    values = new Text(pane, SWT.MULTI | SWT.BORDER | SWT.WRAP | SWT.V_SCROLL);
    values.setToolTipText("Type numbers, or paste a row, a column or a block from a spreadsheet.");
    row.copy().hint(0, 3 * values.getLineHeight()).applyTo(values);
    values.addListener(SWT.Modify, event -> typed());
    values.addListener(SWT.FocusIn, event -> settle());
    values.addListener(SWT.FocusOut, event -> abandon());
    values.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            abandon();
          }
        });
    OpenFields.of(pane.getDisplay()).add(values, this);
    values.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    verdict = Looks.note(pane, "");
    row.applyTo(verdict);
    // A year of values is slow to lay out as text, so a hidden pane waits.
    desk.follow(
        pane,
        () -> {
          follow();
          if (pane.isVisible()) {
            show();
          }
        },
        Topic.SELECTION);
    desk.follow(pane, () -> refuse(null));
    pane.addListener(SWT.Paint, event -> show());
  }

  private void offer(Menu menu, String label, Supplier<EObject> add) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(label);
    item.addListener(
        SWT.Selection, event -> desk.editAndSelect("Add Profile", () -> List.of(add.get())));
  }

  /** Turns to the selected profile or the first that the selection uses, if there is one. */
  private void follow() {
    EObject lead = desk.lead();
    Stream<EObject> near =
        lead == null
            ? Stream.of()
            : Stream.concat(Stream.of(lead), lead.eCrossReferences().stream());
    profile =
        (Profile)
            Stream.of(
                    near, Stream.<EObject>ofNullable(profile), desk.study().getProfiles().stream())
                .flatMap(candidates -> candidates)
                .filter(
                    element -> element instanceof Profile && element.eContainer() == desk.study())
                .findFirst()
                .orElse(null);
  }

  private void show() {
    List<Profile> all = desk.study().getProfiles();
    Looks.setChoices(choice, all.stream().map(Elements::name).toList(), all.indexOf(profile));
    values.setEnabled(profile != null);
    double[] now = profile == null ? null : profile.getValues();
    int steps = ProfileText.stepsPerDay(desk.study());
    if (now == shownValues && steps == shownSteps) {
      return;
    }
    shownValues = now;
    shownSteps = steps;
    table.show(profile, profile == null ? "" : unit());
    if (!busy) {
      busy = true;
      values.setText(now == null ? "" : texts.format(now, steps));
      busy = false;
      refuse(null);
      settle();
    }
    if (now == null) {
      chart.setHint("There are no values to draw. Press New, or import a time series.");
      tell("", false);
    } else {
      draw(now, steps);
    }
  }

  private void draw(double[] now, int steps) {
    Optional<String> shape = ProfileText.shape(now.length, steps);
    String count = now.length + (now.length == 1 ? " value" : " values");
    tell(
        shape
            .map(text -> count + ": " + text + ".")
            .orElse(
                "%s. A profile has 1, %d (a day), %d (a day for each month) or %d (a year)."
                    .formatted(count, steps, 12 * steps, 365 * steps)),
        shape.isEmpty());
    int minutes = 24 * 60 / steps;
    // What is typed so far is drawn as the start of a day or a year.
    double[] drawn = now;
    if (shape.isEmpty() && now.length < steps) {
      drawn = Arrays.copyOf(now, steps);
      Arrays.fill(drawn, now.length, steps, Double.NaN);
    }
    chart.setChart(
        shape.isPresent() || drawn != now
            ? Charts.profile(drawn, minutes, unit())
            : Charts.timeSeries(now, Year.now().atDay(1).atStartOfDay(), minutes, unit()));
  }

  /** A profile has the unit of what it is used for. */
  private String unit() {
    return Elements.usersOf(desk.study(), List.of(profile)).stream()
        .flatMap(
            user ->
                user.eClass().getEAllReferences().stream().filter(use -> user.eGet(use) == profile))
        .map(use -> FeatureInfo.of(use).unit(desk.study().getCurrency()))
        .findFirst()
        .orElse("");
  }

  private void typed() {
    if (busy) {
      return;
    }
    busy = true;
    try {
      double[] parsed = texts.parse(values.getText());
      refuse(null);
      if (Arrays.equals(parsed, profile.getValues())) {
        draw(parsed, shownSteps);
      } else {
        boolean firstYear = DayGroups.getsEnough(desk.study(), parsed);
        desk.edit(
            "Change " + Elements.name(profile),
            run,
            () -> {
              if (firstYear) {
                desk.study().getHorizon().setTypicalDays(DayGroups.ENOUGH);
              }
              profile.setValues(parsed);
            });
        if (firstYear) {
          desk.say(DayGroups.NOTICE);
        }
      }
    } catch (BadValueException e) {
      refuse(e.getMessage());
      tell(e.getMessage() + " The profile keeps its last values.", true);
    } finally {
      busy = false;
    }
  }

  @Override
  public Optional<String> refusal() {
    return Optional.ofNullable(refusal).map(why -> "Profiles: " + why);
  }

  @Override
  public void settle() {
    run = new Object();
  }

  private void refuse(String why) {
    refusal = why;
    OpenFields.of(values.getDisplay()).changed();
  }

  /** Puts the profile's own values in the place of refused text. */
  private void abandon() {
    if (refusal != null) {
      shownSteps = 0;
      show();
    }
  }

  private void tell(String text, boolean fault) {
    verdict.setText(Looks.plain(text));
    verdict.setForeground(Colors.of(fault ? Palette.ERROR : Palette.MUTED));
    verdict.requestLayout();
  }

  @Focus
  void focus() {
    show();
    values.setFocus();
  }
}
