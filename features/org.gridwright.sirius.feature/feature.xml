<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gridwright.sirius.feature" label="Gridwright for Sirius" version="1.1.0.qualifier" provider-name="Gridwright">
  <description>Edit and solve distribution planning studies in Sirius diagrams and tables.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Gridwright is provided under the Eclipse Public License 2.0. NOTICE.md in this site gives the licences of the libraries that come with it.</license>
  <plugin id="org.gridwright.model" version="0.0.0"/>
  <plugin id="org.gridwright.milp" version="0.0.0"/>
  <plugin id="org.gridwright.milp.ojalgo" version="0.0.0"/>
  <plugin id="org.gridwright.milp.highs" version="0.0.0"/>
  <plugin id="org.gridwright.planning" version="0.0.0"/>
  <plugin id="org.gridwright.network" version="0.0.0"/>
  <plugin id="org.gridwright.series" version="0.0.0"/>
  <plugin id="org.gridwright.presentation" version="0.0.0"/>
  <plugin id="org.gridwright.analysis" version="0.0.0"/>
  <plugin id="org.gridwright.ui" version="0.0.0"/>
  <plugin id="org.gridwright.sirius" version="0.0.0"/>
</feature>
