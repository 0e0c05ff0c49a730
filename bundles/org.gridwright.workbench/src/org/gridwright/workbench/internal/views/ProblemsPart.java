package org.gridwright.workbench.internal.views;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.gridwright.model.Finding;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.ui.Colors;
import org.gridwright.ui.OpenFields;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.LiveValidation;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.editing.EditTarget;
import org.gridwright.workbench.internal.navigation.Panes;
import org.gridwright.workbench.internal.widgets.Looks;

/** Lists the findings. A click, or Enter, leads to the field. */
public final class ProblemsPart {
  @Inject private Desk desk;
  @Inject private Panes panes;
  private Table table;
  private List<Finding> findings = List.of();

  @PostConstruct
  void create(Composite parent, LiveValidation validation) {
    Composite pane = Looks.paper(parent);
    new EditTarget.OwnKeys(pane.getDisplay()).attachTo(pane);
    StackLayout stack = new StackLayout();
    pane.setLayout(stack);
    CLabel none = new CLabel(pane, SWT.CENTER);
    none.setForeground(Colors.of(Palette.MUTED));
    OpenFields fields = OpenFields.of(pane.getDisplay());
    Runnable showRefusal =
        () -> {
          none.setImage(Looks.icon(fields.refusal().isPresent() ? "error" : "ok"));
          none.setText(
              Looks.plain(
                  fields.refusal().orElse("No problems. The study is checked as you type.")));
        };
    fields.follow(none, showRefusal);
    showRefusal.run();
    Composite list = new Composite(pane, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 4).extendedMargins(0, 0, 0, 4).applyTo(list);
    table = new Table(list, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(table);
    Looks.showHeader(table);

    TableColumn where = new TableColumn(table, SWT.LEFT);
    where.setText("Element");
    TableColumn what = new TableColumn(table, SWT.LEFT);
    what.setText("Problem");
    table.addListener(
        SWT.Resize,
        event -> {
          where.setWidth(table.getClientArea().width / 4);
          what.setWidth(table.getClientArea().width - where.getWidth() - 2);
        });
    Label detail = Looks.note(list, "");
    ((GridData) detail.getLayoutData()).horizontalIndent = 8;
    Looks.fillFrom(table, () -> findings, ProblemsPart::fill);
    table.addListener(
        SWT.Selection,
        event -> {
          Finding finding = findings.get(table.indexOf((TableItem) event.item));
          detail.setText(Looks.plain(finding.message() + " " + finding.remedy()));
          list.layout();
        });
    table.addListener(SWT.DefaultSelection, event -> goTo((TableItem) event.item));
    table.addListener(SWT.MouseUp, event -> goTo(table.getItem(new Point(event.x, event.y))));
    desk.follow(
        pane,
        () -> {
          findings = validation.findings();
          table.setItemCount(findings.size());
          table.clearAll();
          detail.setText(
              "Click a problem to go to its field. Errors stop a solve; warnings do not.");
          stack.topControl = findings.isEmpty() ? none : list;
          pane.layout(true, true);
        },
        Topic.FINDINGS);
  }

  private static void fill(TableItem item, Finding finding) {
    item.setImage(Looks.icon(finding.isError() ? "error" : "warning"));
    item.setText(new String[] {Elements.qualifiedName(finding.element()), finding.message()});
  }

  private void goTo(TableItem item) {
    if (item != null) {
      Finding finding = findings.get(table.indexOf(item));
      desk.select(List.of(finding.element()));
      panes.editField(finding.feature());
    }
  }

  @Focus
  void focus() {
    table.setFocus();
  }
}
