<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- Only the EMF tools of an Eclipse IDE, such as Sirius, read this. -->
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:example:vehicles:1" class="org.example.vehicles.model.VehiclesPackage" genModel="model/vehicles.genmodel"/>
  </extension>
</plugin>
