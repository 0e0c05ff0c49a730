package org.gridwright.sirius.check;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand;
import org.eclipse.sirius.diagram.tools.api.command.DiagramCommandFactoryService;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactory;
import org.eclipse.sirius.tools.api.command.ui.NoUICallback;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;

/** A project that our wizard made. */
record Project(String name, Session session) {
  static Project fromWizard(String name, int example) throws CoreException {
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench()
            .getNewWizardRegistry()
            .findWizard("org.gridwright.sirius.newProject")
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    WizardDialog dialog = new WizardDialog(Ui.shell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    Ui.visible(dialog.getShell(), Text.class).stream()
        .filter(Text::getEditable)
        .forEach(text -> text.setText(name));
    Ui.visible(dialog.getShell(), Combo.class).get(0).select(example);
    Check.that(wizard.canFinish() && wizard.performFinish(), "wizard: " + dialog.getErrorMessage());
    dialog.close();
    Ui.settle();
    DRepresentation shown = ((DialectEditor) Ui.page().getActiveEditor()).getRepresentation();
    return new Project(
        name,
        SessionManager.INSTANCE.getSession(
            ((DDiagram) shown).getDiagramElements().get(0).getTarget()));
  }

  Study study() {
    return session.getSemanticResources().stream()
        .flatMap(file -> file.getContents().stream())
        .filter(Study.class::isInstance)
        .map(Study.class::cast)
        .findAny()
        .orElseThrow();
  }

  IFile file() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject(name).getFile(name + ".gridwright");
  }

  Path path() {
    return file().getLocation().toPath();
  }

  String text() {
    return new String(StudyFiles.toBytes(study()), StandardCharsets.UTF_8);
  }

  List<IMarker> markers() {
    try {
      return List.of(file().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
    } catch (CoreException e) {
      throw new IllegalStateException(e);
    }
  }

  DRepresentation find(String description) {
    return DialectManager.INSTANCE.getAllRepresentationDescriptors(session).stream()
        .filter(descriptor -> descriptor.getDescription().getName().equals(description))
        .findFirst()
        .orElseThrow(() -> new AssertionError("there is no " + description))
        .getRepresentation();
  }

  DDiagram system() {
    return (DDiagram) find("SystemDiagram");
  }

  DRepresentation open(String description) {
    DialectUIManager.INSTANCE.openEditor(session, find(description), new NullProgressMonitor());
    Ui.settle();
    return find(description);
  }

  DDiagram network() {
    return (DDiagram) find("NetworkDiagram");
  }

  /** Returns the box, row or line that a mapping makes for an element of the system diagram. */
  DDiagramElement view(String mapping, EObject element) {
    return view(system(), mapping, element);
  }

  static DDiagramElement view(DDiagram diagram, String mapping, EObject element) {
    return diagram.getDiagramElements().stream()
        .filter(view -> view.getTarget() == element && view.getMapping().getName().equals(mapping))
        .findAny()
        .orElseThrow(() -> new AssertionError("no " + mapping + " shows " + element));
  }

  String label(String mapping, EObject element) {
    return view(mapping, element).getName();
  }

  void select(DDiagramElement view) {
    DialectUIManager.INSTANCE.setSelection(
        (DialectEditor) Ui.page().getActiveEditor(), List.of(view));
    Ui.settle();
  }

  IDiagramCommandFactory commands() {
    IDiagramCommandFactory factory =
        DiagramCommandFactoryService.getInstance()
            .getNewProvider()
            .getCommandFactory(session.getTransactionalEditingDomain());
    factory.setUserInterfaceCallBack(new NoUICallback());
    return factory;
  }

  Command set(EObject element, String feature, Object value) {
    return SetCommand.create(
        session.getTransactionalEditingDomain(),
        element,
        element.eClass().getEStructuralFeature(feature),
        value);
  }

  Policy policy(String policy) {
    return study().getPolicies().stream()
        .filter(it -> it.getName().equals(policy))
        .findAny()
        .orElseThrow();
  }

  void toggle(String layer) {
    toggle(system(), layer);
  }

  void toggle(DDiagram diagram, String layer) {
    run(
        new ChangeLayerActivationCommand(
            session.getTransactionalEditingDomain(),
            diagram,
            diagram.getDescription().getAdditionalLayers().stream()
                .filter(it -> it.getName().equals(layer))
                .findAny()
                .orElseThrow(),
            new NullProgressMonitor()));
  }

  CommandStack stack() {
    return session.getTransactionalEditingDomain().getCommandStack();
  }

  void run(Command command) {
    Check.that(command.canExecute(), "the tool is not offered");
    stack().execute(command);
    Ui.settle();
  }

  /** Runs a tool and checks its effect. One Undo must then give back the study as it was. */
  void tryOut(Command command, Check.Step effect) throws Exception {
    tryOut(() -> run(command), effect);
  }

  void tryOut(Check.Step edit, Check.Step effect) throws Exception {
    String before = text();
    edit.run();
    Ui.settle();
    Check.that(!text().equals(before), "the study did not change");
    try {
      effect.run();
    } finally {
      stack().undo();
    }
    Check.that(text().equals(before), "Undo did not restore the study");
  }

  void save() {
    session.save(new NullProgressMonitor());
    Ui.settle();
  }

  void close() throws CoreException {
    save();
    // Sirius places new boxes a little later, and fails if their editor is gone by then.
    Ui.rest();
    Ui.page().closeAllEditors(false);
    file().getProject().close(null);
    Ui.await("the session to close", () -> !session.isOpen());
  }
}
