<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lelang.feature" label="LE Workbench" version="0.1.0.qualifier" provider-name="The LE project">
  <description>Editor, compiler and tools for LE, a synchronous language for controllers.</description>
  <!-- The manifests name no versions. These keep p2 from installing onto an older Eclipse or Xtext than we test. -->
  <requires>
    <import plugin="org.eclipse.ui" version="3.207.400" match="compatible"/>
    <import plugin="org.eclipse.xtext" version="2.42.0" match="compatible"/>
    <import plugin="org.eclipse.xtext.ide" version="2.42.0" match="compatible"/>
    <import plugin="org.eclipse.elk.alg.layered" version="0.12.1" match="greaterOrEqual"/>
  </requires>
  <plugin id="org.lelang.base" version="0.0.0"/>
  <plugin id="org.lelang.circuit" version="0.0.0"/>
  <plugin id="org.lelang.syntax" version="0.0.0"/>
  <plugin id="org.lelang.verify" version="0.0.0"/>
  <plugin id="org.lelang.backends" version="0.0.0"/>
  <plugin id="org.lelang.compiler" version="0.0.0"/>
  <plugin id="org.lelang.simulation" version="0.0.0"/>
  <plugin id="org.lelang.ide" version="0.0.0"/>
  <plugin id="org.lelang.automata" version="0.0.0"/>
  <plugin id="org.lelang.ui" version="0.0.0"/>
  <plugin id="org.lelang.ui.simulator" version="0.0.0"/>
  <plugin id="org.lelang.ui.verify" version="0.0.0"/>
</feature>
