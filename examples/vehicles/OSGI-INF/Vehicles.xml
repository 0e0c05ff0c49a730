<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.example.vehicles.Vehicles">
  <implementation class="org.example.vehicles.Vehicles"/>
  <service>
    <provide interface="org.gridwright.model.ModelExtension"/>
  </service>
</scr:component>
