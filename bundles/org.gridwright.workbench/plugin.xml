<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Gridwright" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Gridwright"/>
      <property name="applicationXMI" value="org.gridwright.workbench/Application.e4xmi"/>
      <property name="applicationCSS" value="platform:/plugin/org.gridwright.workbench/workbench.css"/>
      <property name="lifeCycleURI" value="bundleclass://org.gridwright.workbench/org.gridwright.workbench.internal.LifeCycle"/>
      <property name="persistState" value="false"/>
    </product>
  </extension>
</plugin>
