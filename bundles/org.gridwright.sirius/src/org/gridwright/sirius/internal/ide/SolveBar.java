package org.gridwright.sirius.internal.ide;

import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Labels;
import org.gridwright.sirius.internal.host.Sirius;

/** The policy, Solve and Stop, in the window's toolbar. */
public final class SolveBar extends WorkbenchWindowControlContribution {
  private static final int POLICY_CHARS = 18;

  private CurrentStudy current;
  private ToolItem policies;
  private ToolItem solve;
  private ToolItem stop;

  /** Tells the toolbar whether an editor shows a study. */
  public static final class ShowsStudy extends PropertyTester {
    @Override
    public boolean test(Object editor, String property, Object[] arguments, Object expected) {
      return Sirius.isInstalled() && Editors.study((IWorkbenchPart) editor).isPresent();
    }
  }

  @Override
  protected Control createControl(Composite parent) {
    Composite bar = new Composite(parent, SWT.NONE);
    if (getWorkbenchWindow() == null) {
      // Eclipse makes the control once before its window, and again afterwards.
      return bar;
    }
    // Buttons only: a list box would be higher than the window's toolbar.
    GridLayoutFactory.fillDefaults().applyTo(bar);
    ToolBar buttons = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    solve = button(buttons, SWT.DROP_DOWN, "Solve");
    solve.addListener(SWT.Selection, event -> pressed(event.detail == SWT.ARROW));
    stop = button(buttons, SWT.PUSH, "Stop");
    stop.setToolTipText("End the solve with the best plan so far");
    stop.addListener(SWT.Selection, event -> current.solves().ifPresent(Solves::stop));
    policies = button(buttons, SWT.DROP_DOWN, "Policy");
    policies.addListener(SWT.Selection, event -> offerPolicies());
    policies.setText("Policy: " + "n".repeat(POLICY_CHARS));
    GridDataFactory.swtDefaults()
        .hint(buttons.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(buttons);
    current = new CurrentStudy(getWorkbenchWindow(), bar, this::showState);
    return bar;
  }

  private static ToolItem button(ToolBar buttons, int style, String text) {
    ToolItem button = new ToolItem(buttons, style);
    button.setText(text);
    URL icon = SolveBar.class.getResource("/icons/" + text.toLowerCase(Locale.ROOT) + ".svg");
    button.setImage(JFaceResources.getResources().get(ImageDescriptor.createFromURL(icon)));
    return button;
  }

  private List<Policy> all() {
    return current.study().<List<Policy>>map(Study::getPolicies).orElse(List.of());
  }

  private Optional<Policy> policy() {
    return current.study().flatMap(current.state()::policy);
  }

  private void offerPolicies() {
    MenuManager menu = new MenuManager();
    for (Policy policy : all()) {
      Action choose =
          new Action(StudyMenu.literal(Labels.name(policy)), IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
              if (isChecked() && policy.eContainer() != null) {
                current.state().choose(policy);
              }
            }
          };
      choose.setChecked(policy().orElse(null) == policy);
      menu.add(choose);
    }
    drop(menu, policies);
  }

  private static void drop(MenuManager items, ToolItem button) {
    Menu menu = items.createContextMenu(button.getParent());
    menu.addListener(SWT.Hide, event -> event.display.asyncExec(items::dispose));
    Rectangle at = button.getBounds();
    menu.setLocation(button.getParent().toDisplay(at.x, at.y + at.height));
    menu.setVisible(true);
  }

  private void pressed(boolean arrow) {
    Solves solves = current.solves().orElse(null);
    if (solves == null || policy().isEmpty()) {
      showState();
    } else if (arrow) {
      MenuManager more = new MenuManager();
      StudyMenu.addMore(more, solves, current.study().orElseThrow(), solve.getParent().getShell());
      drop(more, solve);
    } else {
      solves.solve(policy().get());
    }
  }

  private void showState() {
    String name = policy().map(Labels::name).orElse("none yet");
    String brief = name.length() > POLICY_CHARS ? name.substring(0, POLICY_CHARS - 1) + "…" : name;
    policies.setText("Policy: " + LegacyActionTools.escapeMnemonics(brief));
    boolean running = current.solves().filter(Solves::isRunning).isPresent();
    policies.setEnabled(policy().isPresent());
    solve.setEnabled(policy().isPresent() && !running);
    stop.setEnabled(running);
  }
}
