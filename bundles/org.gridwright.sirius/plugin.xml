<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.gridwright.sirius" name="Gridwright" class="org.gridwright.sirius.internal.Activator"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="gridwright" class="org.gridwright.sirius.internal.study.StudyResource$Factory"/>
  </extension>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:gridwright:study:1" class="org.gridwright.sirius.internal.host.ItemLabels" supportedTypes="org.eclipse.emf.edit.provider.IItemLabelProvider"/>
    <factory uri="urn:gridwright:study:1" class="org.gridwright.sirius.internal.host.ItemProperties" supportedTypes="org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
  <extension point="org.eclipse.sirius.diagram.ui.styleConfigurationProvider">
    <styleConfigurationProvider providerClass="org.gridwright.sirius.internal.diagram.RowStyles"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.gridwright.sirius.opener" name="Gridwright Diagram" extensions="gridwright" default="true" icon="icons/dso.svg" launcher="org.gridwright.sirius.internal.ide.StudyOpener"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.gridwright.sirius.preferences" name="Gridwright" class="org.gridwright.sirius.internal.ide.SolverPreferences"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="finding" name="Gridwright finding">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="element"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="unreadable" name="Unreadable Gridwright study">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.gridwright.sirius.wizards" name="Gridwright"/>
    <wizard id="org.gridwright.sirius.newProject" name="Gridwright Project" category="org.gridwright.sirius.wizards" project="true" icon="icons/dso.svg" class="org.gridwright.sirius.internal.ide.NewProjectWizard">
      <description>A modelling project with a study, its diagrams and its tables.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.gridwright.sirius.views" name="Gridwright"/>
    <view id="org.gridwright.sirius.results" name="Results" category="org.gridwright.sirius.views" icon="icons/profile.svg" class="org.gridwright.sirius.internal.ide.ResultsView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.gridwright.sirius.perspective" name="Gridwright" icon="icons/dso.svg" class="org.gridwright.sirius.internal.ide.PlanningPerspective"/>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.gridwright.sirius.editors" namespace="org.gridwright.sirius" properties="showsStudy" type="org.eclipse.ui.IEditorPart" class="org.gridwright.sirius.internal.ide.SolveBar$ShowsStudy"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.gridwright.sirius.toolbar" label="Gridwright">
        <control id="org.gridwright.sirius.solve" class="org.gridwright.sirius.internal.ide.SolveBar">
          <visibleWhen>
            <with variable="activeEditor">
              <instanceof value="org.eclipse.ui.IEditorPart"/>
              <test property="org.gridwright.sirius.showsStudy"/>
            </with>
          </visibleWhen>
        </control>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?before=additions">
      <dynamic id="org.gridwright.sirius.menu" class="org.gridwright.sirius.internal.ide.StudyMenu">
        <visibleWhen>
          <with variable="activePartId">
            <or>
              <equals value="org.eclipse.sirius.diagram.ui.part.SiriusDiagramEditorID"/>
              <equals value="org.eclipse.sirius.table.ui.EditionTableEditorID"/>
              <equals value="org.eclipse.sirius.ui.tools.views.model.explorer"/>
            </or>
          </with>
        </visibleWhen>
      </dynamic>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.eclipse.sirius.diagram.ui">
      <propertyTab id="org.gridwright.sirius.values" label="Values" category="semantic &amp; extension"/>
    </propertyTabs>
    <propertyTabs contributorId="org.eclipse.sirius.table.ui.EditorID">
      <propertyTab id="org.gridwright.sirius.values" label="Values" category="default"/>
    </propertyTabs>
    <propertyTabs contributorId="org.eclipse.sirius.ui.tools.views.model.explorer">
      <propertyTab id="org.gridwright.sirius.values" label="Values" category="default"/>
    </propertyTabs>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.eclipse.sirius.diagram.ui">
      <propertySection id="org.gridwright.sirius.form" tab="org.gridwright.sirius.values" class="org.gridwright.sirius.internal.ide.ValuesSection" filter="org.gridwright.sirius.internal.ide.ValuesSection$Filter"/>
    </propertySections>
    <propertySections contributorId="org.eclipse.sirius.table.ui.EditorID">
      <propertySection id="org.gridwright.sirius.form" tab="org.gridwright.sirius.values" class="org.gridwright.sirius.internal.ide.ValuesSection" filter="org.gridwright.sirius.internal.ide.ValuesSection$Filter"/>
    </propertySections>
    <propertySections contributorId="org.eclipse.sirius.ui.tools.views.model.explorer">
      <propertySection id="org.gridwright.sirius.form" tab="org.gridwright.sirius.values" class="org.gridwright.sirius.internal.ide.ValuesSection" filter="org.gridwright.sirius.internal.ide.ValuesSection$Filter"/>
    </propertySections>
  </extension>
</plugin>
