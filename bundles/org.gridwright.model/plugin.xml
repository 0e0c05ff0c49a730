<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:gridwright:study:1" class="org.gridwright.model.study.StudyPackage" genModel="model/study.genmodel"/>
  </extension>
</plugin>
