<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.gridwright.ui.internal.results.NetworkView">
  <implementation class="org.gridwright.ui.internal.results.NetworkView"/>
  <service>
    <provide interface="org.gridwright.ui.results.ResultView"/>
  </service>
</scr:component>
