<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lelang.diagram.feature" label="LE Automaton Editor" version="0.1.0.qualifier" provider-name="The LE project">
  <description>Draws and edits LE automata as diagrams. It needs GEF.</description>
  <plugin id="org.lelang.ui.diagram" version="0.0.0"/>
</feature>
