package org.gridwright.workbench.internal.solving;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveOptions;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.presentation.editing.NumberText;
import org.gridwright.ui.Colors;
import org.gridwright.workbench.internal.desk.Settings;
import org.gridwright.workbench.internal.widgets.Looks;

/** Asks for the gap, the time limit and the solver, which are remembered for every study. */
public final class SolverOptionsDialog extends Dialog {
  private static final String KEY = "solve";
  private static final double MAX_SECONDS = 1e8;

  private final Settings settings;
  private final NumberText numbers = new NumberText(Locale.getDefault(Locale.Category.FORMAT));
  private Text gap;
  private Text seconds;
  private Combo solver;
  private Label fault;

  public SolverOptionsDialog(Shell parent, Settings settings) {
    super(parent);
    this.settings = settings;
  }

  /** The options last chosen, or the defaults. */
  static SolveOptions read(Settings settings) {
    String[] parts = settings.get(KEY).orElse("").split(" ", 3);
    try {
      return parts.length < 3
          ? SolveOptions.defaults()
          : options(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]), parts[2]);
    } catch (IllegalArgumentException e) {
      return SolveOptions.defaults();
    }
  }

  private static SolveOptions options(double gap, double seconds, String solver) {
    return SolveOptions.defaults()
        .withGap(gap)
        .withTimeLimit(Duration.ofMillis(Math.round(1000 * seconds)))
        .withSolver(solver);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Solver options");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    SolveOptions now = read(settings);
    gap = field(area, "Stop within this &gap of the best plan (%)", numbers.format(now.gap(), 2));
    seconds =
        field(
            area,
            "Stop after this &time (s)",
            numbers.format(now.timeLimit().toMillis() / 1000.0, 0));
    new Label(area, SWT.NONE).setText("&Solver");
    solver = new Combo(area, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().applyTo(solver);
    List<String> names =
        Stream.concat(Stream.of(SolveOptions.AUTO_SOLVER), Planner.installed().solvers().stream())
            .toList();
    Looks.setChoices(solver, names, Math.max(0, names.indexOf(now.solver())));
    fault = new Label(area, SWT.WRAP);
    fault.setForeground(Colors.of(Palette.ERROR));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(0, convertHeightInCharsToPixels(2))
        .applyTo(fault);
    return area;
  }

  private static Text field(Composite area, String label, String value) {
    new Label(area, SWT.NONE).setText(label);
    Text text = new Text(area, SWT.BORDER);
    text.setText(value);
    GridDataFactory.fillDefaults().hint(110, SWT.DEFAULT).applyTo(text);
    return text;
  }

  @Override
  protected void okPressed() {
    try {
      double share = numbers.parse(gap.getText(), 2);
      double limit = numbers.parse(seconds.getText(), 0);
      if (share < 0 || share > 1) {
        throw new BadValueException("The gap must be from 0 to 100 %.");
      }
      if (limit < 1 || limit > MAX_SECONDS) {
        throw new BadValueException(
            "The time must be from 1 to " + numbers.format(MAX_SECONDS, 0) + " s.");
      }
      settings.put(KEY, share + " " + limit + " " + solver.getText());
      super.okPressed();
    } catch (BadValueException e) {
      fault.setText(Looks.plain(e.getMessage()));
    }
  }
}
