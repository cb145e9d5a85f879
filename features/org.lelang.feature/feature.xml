<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lelang.feature" label="LE Workbench" version="0.1.0.qualifier" provider-name="The LE project">
  <description>Editor, compiler and tools for LE, a synchronous language for controllers.</description>
  <plugin id="org.lelang.base" version="0.0.0"/>
  <plugin id="org.lelang.circuit" version="0.0.0"/>
  <plugin id="org.lelang.syntax" version="0.0.0"/>
  <plugin id="org.lelang.verify" version="0.0.0"/>
  <plugin id="org.lelang.backends" version="0.0.0"/>
  <plugin id="org.lelang.compiler" version="0.0.0"/>
  <plugin id="org.lelang.simulation" version="0.0.0"/>
  <plugin id="org.lelang.ide" version="0.0.0"/>
  <plugin id="org.lelang.ui" version="0.0.0"/>
  <plugin id="org.lelang.ui.simulator" version="0.0.0"/>
  <plugin id="org.lelang.ui.verify" version="0.0.0"/>
</feature>
