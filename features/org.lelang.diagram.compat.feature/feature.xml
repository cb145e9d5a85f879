<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lelang.diagram.compat.feature" label="LE Support for GEF 3.2" version="0.1.0.qualifier"
    provider-name="The LE project">
  <description>Lets GEF 3.2 run on today's Eclipse. An Eclipse that has a current GEF does not need it.</description>
  <plugin id="org.lelang.ui.diagram.compat" version="0.0.0"/>
</feature>
