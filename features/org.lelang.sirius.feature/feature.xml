<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lelang.sirius.feature" label="LE Automata in Sirius" version="0.1.0.qualifier" provider-name="The LE project">
  <description>Edits LE automata in Sirius diagrams. It does nothing until Sirius, with AQL, is installed too.</description>
  <requires>
    <import feature="org.lelang.diagram.feature"/>
  </requires>
  <plugin id="org.lelang.ui.diagram.sirius" version="0.0.0"/>
</feature>
