<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.gridwright.presentation.internal.overlay.VoltageOverlay">
  <implementation class="org.gridwright.presentation.internal.overlay.VoltageOverlay"/>
  <service>
    <provide interface="org.gridwright.presentation.overlay.Overlay"/>
  </service>
</scr:component>
