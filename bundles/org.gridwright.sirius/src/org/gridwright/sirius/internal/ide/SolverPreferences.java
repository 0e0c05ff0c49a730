package org.gridwright.sirius.internal.ide;

import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveOptions;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.presentation.editing.NumberText;

/** The gap, the time limit and the solver, which hold for the whole workspace. */
public final class SolverPreferences extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final String ID = Ids.BUNDLE + ".preferences";
  private static final String GAP = "gap";
  private static final String SECONDS = "seconds";
  private static final String SOLVER = "solver";

  public SolverPreferences() {
    super(GRID);
    setPreferenceStore(store());
  }

  static void open(Shell parent) {
    PreferencesUtil.createPreferenceDialogOn(parent, ID, new String[] {ID}, null).open();
  }

  static SolveOptions read() {
    IPreferenceStore store = store();
    return SolveOptions.defaults()
        .withGap(store.getDouble(GAP))
        .withTimeLimit(Duration.ofSeconds(store.getInt(SECONDS)))
        .withSolver(store.getString(SOLVER));
  }

  private static IPreferenceStore store() {
    IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, Ids.BUNDLE);
    SolveOptions defaults = SolveOptions.defaults();
    store.setDefault(GAP, defaults.gap());
    store.setDefault(SECONDS, defaults.timeLimit().toSeconds());
    store.setDefault(SOLVER, defaults.solver());
    return store;
  }

  @Override
  public void init(IWorkbench workbench) {
    setDescription("A solve ends at the gap or at the time limit, whichever comes first.");
  }

  @Override
  protected void createFieldEditors() {
    Composite parent = getFieldEditorParent();
    addField(new Gap(parent));
    IntegerFieldEditor seconds = new IntegerFieldEditor(SECONDS, "&Time limit (s):", parent, 8);
    seconds.setValidRange(1, 99_999_999);
    addField(seconds);
    String[][] solvers =
        Stream.concat(Stream.of(SolveOptions.AUTO_SOLVER), Planner.installed().solvers().stream())
            .map(name -> new String[] {name, name})
            .toArray(String[][]::new);
    addField(new ComboFieldEditor(SOLVER, "&Solver:", solvers, parent));
  }

  /** Typed in percent for the locale, and stored as a share. */
  private static final class Gap extends StringFieldEditor {
    private static final int PERCENT = 2;
    private final NumberText numbers = new NumberText(Locale.getDefault(Locale.Category.FORMAT));

    Gap(Composite parent) {
      super(GAP, "&Gap to the best plan (%):", parent);
      setErrorMessage("The gap must be a number from 0 to 100.");
    }

    @Override
    protected boolean doCheckState() {
      try {
        return share() >= 0 && share() <= 1;
      } catch (BadValueException e) {
        return false;
      }
    }

    @Override
    protected void doLoad() {
      setStringValue(numbers.format(getPreferenceStore().getDouble(GAP), PERCENT));
    }

    @Override
    protected void doLoadDefault() {
      setStringValue(numbers.format(getPreferenceStore().getDefaultDouble(GAP), PERCENT));
    }

    @Override
    protected void doStore() {
      getPreferenceStore().setValue(GAP, share());
    }

    private double share() {
      return numbers.parse(getStringValue(), PERCENT);
    }
  }
}
