<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.gridwright.series.greenbutton">
  <implementation class="org.gridwright.series.internal.formats.GreenButtonReader"/>
  <service>
    <provide interface="org.gridwright.series.TableReader"/>
  </service>
</scr:component>
