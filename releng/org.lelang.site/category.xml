<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.lelang.feature"><category name="le"/></feature>
  <feature id="org.lelang.diagram.feature"><category name="le"/></feature>
  <feature id="org.lelang.sirius.feature"><category name="le"/></feature>
  <!-- In no category, since p2 adds it where it is needed: see the p2.inf of the diagram feature. -->
  <feature id="org.lelang.diagram.compat.feature"/>
  <category-def name="le" label="LE Workbench"/>

  <!-- What the features need and a plain Eclipse lacks. No part of the platform is here, so that installing LE never
       replaces one. releng/test-archives fails if something is missing. -->
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.eclipse.draw2d"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.gef"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.ide"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
  <bundle id="org.commonmark.ext-heading-anchor"/>
  <bundle id="org.jspecify.jspecify"/>
  <bundle id="org.logicng"/>
</site>
