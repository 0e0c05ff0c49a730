package org.gridwright.workbench.internal.views;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.diagram.Icon;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.Template;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.LiveValidation;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.editing.EditActions;
import org.gridwright.workbench.internal.navigation.Panes;
import org.gridwright.workbench.internal.widgets.Looks;

/**
 * Every element of the study as a tree. Besides elements its nodes are the study's lists, as their
 * {@code EReference}, and an offer to add to each, as a {@code Addition}.
 */
final class Outline {
  private static final int PAUSE_MS = 120;
  private static final int SETTLE_MS = 60;
  private static final int MAX_UNFOLDED = 40;
  private static final int INDENT = 18;
  private static final int ICON_ROOM = 30;

  private final Desk desk;
  private final TreeViewer viewer;
  private Set<EObject> faulty = Set.of();
  private final Runnable select = this::select;
  private boolean following;

  /** The rows that are still selected while the tree catches up with the desk; else null. */
  private ISelection leftOver;

  Outline(Composite parent, Desk desk, EditActions edits, Panes panes, LiveValidation validation) {
    this.desk = desk;
    viewer = new TreeViewer(parent, SWT.MULTI);
    viewer.setUseHashlookup(true);
    ColumnViewerToolTipSupport.enableFor(viewer);
    viewer.setContentProvider(new Content());
    viewer.setLabelProvider(new Captions());
    viewer.addSelectionChangedListener(
        event -> {
          List<EObject> elements =
              Stream.of(event.getStructuredSelection().toArray())
                  .filter(node -> node instanceof EObject && !(node instanceof EReference))
                  .map(EObject.class::cast)
                  .toList();
          // GTK reports rows that it has rebuilt as selected anew, which would undo a later
          // selection.
          if (!following
              && !event.getSelection().isEmpty()
              && !event.getSelection().equals(leftOver)) {
            leftOver = null;
            following = true;
            desk.select(elements);
            following = false;
            if (desk.lead() instanceof Profile) {
              panes.show("profiles");
            }
          }
        });
    tree()
        .addListener(
            SWT.MouseUp,
            event -> {
              TreeItem item = tree().getItem(new Point(event.x, event.y));
              if (event.button == 1
                  && event.count == 1
                  && item != null
                  && item.getData() instanceof Addition offer) {
                edits.add(offer, null);
              }
            });
    tree()
        .addListener(
            SWT.DefaultSelection,
            event -> {
              Object node = event.item.getData();
              if (node instanceof Addition offer) {
                edits.add(offer, null);
              } else if (node instanceof EReference) {
                viewer.setExpandedState(node, !viewer.getExpandedState(node));
              } else {
                panes.editField(null);
              }
            });
    desk.follow(
        tree(),
        () -> {
          viewer.setInput(desk.document());
          viewer.setExpandedElements(desk.study().getDso(), StudyPackage.Literals.STUDY__POLICIES);
        });
    Runnable refresh = () -> refresh(validation.findings());
    desk.follow(
        tree(),
        () -> tree().getDisplay().timerExec(PAUSE_MS, refresh),
        Topic.STUDY,
        Topic.FINDINGS);
    tree().addListener(SWT.Resize, event -> tree().getDisplay().timerExec(PAUSE_MS, refresh));
    desk.follow(tree(), this::showSelection, Topic.SELECTION);
  }

  Tree tree() {
    return viewer.getTree();
  }

  private void refresh(List<Finding> findings) {
    if (tree().isDisposed()) {
      return;
    }
    faulty =
        findings.stream()
            .filter(Finding::isError)
            .map(Finding::element)
            .collect(Collectors.toSet());
    following = true;
    viewer.refresh();
    following = false;
    if (!viewer.getStructuredSelection().toList().equals(withinReach())) {
      showSelection();
    }
  }

  /**
   * Hundreds of siblings are not unfolded for the sake of one: that is slow and buries the rest.
   */
  private void showSelection() {
    if (following) {
      return;
    }
    leftOver = viewer.getSelection();
    withinReach().forEach(element -> viewer.expandToLevel(element, 0));
    // GTK would scroll to a row that is in sight, if it has not been laid out yet.
    tree().getDisplay().timerExec(SETTLE_MS, select);
  }

  private List<EObject> withinReach() {
    return desk.selection().stream().filter(this::isWithinReach).limit(MAX_UNFOLDED).toList();
  }

  private void select() {
    if (!tree().isDisposed()) {
      following = true;
      viewer.setSelection(new StructuredSelection(withinReach()), true);
      leftOver =
          viewer.getStructuredSelection().toList().equals(withinReach())
              ? null
              : viewer.getSelection();
      following = false;
    }
  }

  private boolean isWithinReach(Object node) {
    Object parent = parentOf(node);
    return parent == null
        || (viewer.getExpandedState(parent) || childrenOf(parent).size() <= MAX_UNFOLDED)
            && isWithinReach(parent);
  }

  private List<?> childrenOf(Object node) {
    if (node instanceof EReference list) {
      return Stream.concat(Elements.children(ownerOf(list), list).stream(), offersFor(list))
          .toList();
    }
    if (node instanceof Dso dso) {
      return dso.eContents().stream().filter(child -> !(child instanceof Bus)).toList();
    }
    return node instanceof EObject element && !(node instanceof Study)
        ? element.eContents()
        : List.of();
  }

  private EObject ownerOf(EReference list) {
    return list == StudyPackage.Literals.DSO__BUSES ? desk.study().getDso() : desk.study();
  }

  private Stream<Addition> offersFor(EReference list) {
    return Addition.inside(ownerOf(list)).stream().filter(offer -> offer.containment() == list);
  }

  private static Object parentOf(Object node) {
    if (node instanceof EReference || !(node instanceof EObject element)) {
      return null;
    }
    if (element.eContainer() instanceof Study || element instanceof Bus) {
      return element.eContainmentFeature().isMany() ? element.eContainmentFeature() : null;
    }
    return element.eContainer();
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      Study study = desk.study();
      return Stream.of(
              study,
              study.getHorizon(),
              study.getDso(),
              StudyPackage.Literals.DSO__BUSES,
              StudyPackage.Literals.STUDY__POLICIES,
              StudyPackage.Literals.STUDY__WEATHERS,
              study.getRisk() == null ? Template.RISK : study.getRisk(),
              StudyPackage.Literals.STUDY__RULES,
              StudyPackage.Literals.STUDY__PROFILES)
          .filter(node -> !(node instanceof EReference) || hasChildren(node))
          .toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
      return childrenOf(node).toArray();
    }

    @Override
    public Object getParent(Object node) {
      return parentOf(node);
    }

    @Override
    public boolean hasChildren(Object node) {
      return !childrenOf(node).isEmpty();
    }
  }

  private final class Captions extends ColumnLabelProvider {
    @Override
    public String getToolTipText(Object node) {
      return node instanceof EObject named
              && Elements.nameAttribute(named) != null
              && !(node instanceof Study)
              && !getText(node).equals(Elements.name(named))
          ? Elements.name(named)
          : null;
    }

    @Override
    public String getText(Object node) {
      if (node instanceof Addition offer) {
        return "Add " + offer.label().toLowerCase(Locale.ROOT);
      }
      if (node instanceof EReference list) {
        return FeatureInfo.labelOf(list);
      }
      return node instanceof Study study ? Labels.kind(study) : fitted((EObject) node);
    }

    private String fitted(EObject element) {
      int depth = 1;
      for (Object above = parentOf(element); above != null; above = parentOf(above)) {
        depth++;
      }
      GC gc = new GC(tree());
      String name =
          Looks.fitName(
              gc,
              Elements.name(element),
              tree().getClientArea().width - depth * INDENT - ICON_ROOM);
      gc.dispose();
      return name;
    }

    @Override
    public Image getImage(Object node) {
      if (node instanceof Addition) {
        return Looks.icon("add");
      }
      if (node instanceof EReference list) {
        return Looks.icon(offersFor(list).map(Addition::icon).findFirst().orElse(Icon.RULE));
      }
      return faulty.contains(node) ? Looks.icon("error") : Looks.icon(Icon.of((EObject) node));
    }
  }
}
