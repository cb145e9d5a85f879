<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.lelang.feature"><category name="le"/></feature>
  <feature id="org.lelang.diagram.feature"><category name="le"/></feature>
  <feature id="org.lelang.diagram.compat.feature"><category name="le"/></feature>
  <category-def name="le" label="LE Workbench"/>
</site>
