package org.gridwright.workbench.internal;

import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.PreSave;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.swt.widgets.Display;
import org.gridwright.workbench.internal.analysis.Reporting;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.LiveValidation;
import org.gridwright.workbench.internal.desk.Settings;
import org.gridwright.workbench.internal.editing.EditActions;
import org.gridwright.workbench.internal.files.FileActions;
import org.gridwright.workbench.internal.files.Recovery;
import org.gridwright.workbench.internal.help.Help;
import org.gridwright.workbench.internal.navigation.Commands;
import org.gridwright.workbench.internal.navigation.Panes;
import org.gridwright.workbench.internal.solving.Comparing;
import org.gridwright.workbench.internal.solving.Plans;
import org.gridwright.workbench.internal.solving.Restoring;
import org.gridwright.workbench.internal.solving.Solving;
import org.gridwright.workbench.internal.solving.Sweeping;
import org.gridwright.workbench.internal.views.ResultPart;
import org.gridwright.workbench.internal.widgets.Dialogs;
import org.gridwright.workbench.internal.window.Bindings;
import org.gridwright.workbench.internal.window.MainWindow;

/** Puts the workbench together as the application starts, and takes it down. */
public final class LifeCycle {
  private Recovery recovery;

  @PostContextCreate
  void createServices(IEclipseContext context, Display display) {
    Desk desk = new Desk();
    Dialogs dialogs = new Dialogs(context);
    Settings settings = new Settings(Settings.stateFolder());
    LiveValidation validation = new LiveValidation(desk, display);
    Plans plans = new Plans(desk, display, validation, dialogs);
    Solving solving = new Solving(desk, display, plans, dialogs, settings);
    recovery = new Recovery(desk, display, dialogs, Settings.stateFolder());
    context.set(Desk.class, desk);
    context.set(Dialogs.class, dialogs);
    context.set(Settings.class, settings);
    context.set(LiveValidation.class, validation);
    context.set(Plans.class, plans);
    context.set(Solving.class, solving);
    context.set(Comparing.class, new Comparing(desk, display, plans, settings));
    context.set(Sweeping.class, new Sweeping(desk, display, plans, settings));
    context.set(Restoring.class, new Restoring(desk, plans, dialogs));
    context.set(Recovery.class, recovery);
    context.set(FileActions.class, new FileActions(desk, display, dialogs, settings, solving));
    context.set(EditActions.class, new EditActions(desk, display, dialogs));
  }

  @ProcessAdditions
  void completeModel(IEclipseContext context, MApplication application, IEventBroker events) {
    // These would let panes be torn off or minimised, with nothing to bring them back.
    application.getAddons().removeIf(addon -> addon.getContributionURI().contains(".addons.swt/"));
    Panes panes = ContextInjectionFactory.make(Panes.class, context);
    context.set(Panes.class, panes);
    ResultPart.addAll(panes);
    context.set(Help.class, ContextInjectionFactory.make(Help.class, context));
    context.set(Reporting.class, ContextInjectionFactory.make(Reporting.class, context));
    context.set(Commands.class, ContextInjectionFactory.make(Commands.class, context));
    context.set(Bindings.class, ContextInjectionFactory.make(Bindings.class, context));
    MainWindow window = ContextInjectionFactory.make(MainWindow.class, context);
    events.subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> window.started());
  }

  @PreSave
  void end(Plans plans) {
    plans.close();
    recovery.close();
  }
}
