package org.gridwright.workbench.internal.solving;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.gridwright.model.study.Policy;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.planning.store.PreviousPlan;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.widgets.Dialogs;
import org.gridwright.workbench.internal.widgets.Looks;

/** Offers the plans that the chosen policy had earlier, and brings one back. */
public final class Restoring {
  private static final String FAILED = "No plan was restored";

  private final Desk desk;
  private final Plans plans;
  private final Dialogs dialogs;

  public Restoring(Desk desk, Plans plans, Dialogs dialogs) {
    this.desk = desk;
    this.plans = plans;
    this.dialogs = dialogs;
  }

  public void start() {
    Policy policy = plans.policy().orElseThrow();
    if (!plans.inFolder(
        policy,
        (place, problem) -> PlanStore.previous(problem, place.folder()),
        previous -> offer(policy, previous),
        this::fail)) {
      dialogs.inform(
          FAILED, "Replaced plans are kept beside the study's file. Save the study first.");
    }
  }

  private void offer(Policy policy, List<PreviousPlan> previous) {
    String name = "“" + Elements.name(policy) + "”";
    if (previous.isEmpty()) {
      dialogs.inform(FAILED, "No plan of " + name + " has been replaced so far.");
      return;
    }
    Choice choice = new Choice(name, previous);
    if (choice.open() == Dialog.OK) {
      plans.inFolder(
          policy,
          (place, problem) -> {
            place.restore(problem, choice.chosen);
            return Map.entry(HeldPlan.of(place.read(problem).orElseThrow()), problem.fingerprint());
          },
          read -> {
            plans.restored(policy, read.getKey(), read.getValue());
            desk.say("Restored an earlier plan of " + name + ".");
          },
          this::fail);
    }
  }

  private void fail(Throwable fault) {
    dialogs.error(FAILED, fault);
  }

  private final class Choice extends Dialog {
    private final String name;
    private final List<PreviousPlan> previous;
    private PreviousPlan chosen;

    Choice(String name, List<PreviousPlan> previous) {
      super(dialogs.shell());
      this.name = name;
      this.previous = previous;
      chosen = PlanStore.bestFitting(previous).orElse(previous.get(0));
    }

    @Override
    protected void configureShell(Shell shell) {
      super.configureShell(shell);
      shell.setText("Restore a previous plan");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
      Composite area = (Composite) super.createDialogArea(parent);
      new Label(area, SWT.NONE)
          .setText(
              Looks.plain(
                  "The plans that " + name + " had earlier. The present one will join them."));
      Table table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
      Looks.showHeader(table);
      for (String title : List.of("Solved", "Net income", "Status", "Made for")) {
        new TableColumn(table, SWT.LEFT).setText(title);
      }
      Formats formats = Formats.of(desk.study());
      DateTimeFormatter times =
          DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss").withZone(ZoneId.systemDefault());
      for (PreviousPlan plan : previous) {
        new TableItem(table, SWT.NONE)
            .setText(
                new String[] {
                  times.format(plan.solved()),
                  formats.exactMoney(plan.netIncome()),
                  plan.status() == Status.OPTIMAL ? "optimal" : "provisional",
                  plan.fits() ? "the study as it is" : "another version of it"
                });
      }
      for (TableColumn column : table.getColumns()) {
        column.pack();
        column.setWidth(column.getWidth() + 16);
      }
      table.setSelection(previous.indexOf(chosen));
      table.addListener(
          SWT.Selection, event -> chosen = previous.get(table.indexOf((TableItem) event.item)));
      table.addListener(SWT.DefaultSelection, event -> okPressed());
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .hint(SWT.DEFAULT, 8 * table.getItemHeight())
          .applyTo(table);
      return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
      super.createButtonsForButtonBar(parent);
      getButton(OK).setText("&Restore");
    }
  }
}
