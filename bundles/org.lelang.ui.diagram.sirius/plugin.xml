<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:lelang:automata:1" location="description/automata.ecore"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="le" class="org.lelang.ui.diagram.sirius.model.SourceResourceFactory"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.uri_mapping">
    <mapping source="le:/diagram/" target="platform:/meta/org.lelang.ui.diagram.sirius/"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.lelang.ui.diagram.sirius.editor" name="Sirius" icon="platform:/plugin/org.lelang.ui.diagram/icons/automaton.svg"
        launcher="org.lelang.ui.diagram.sirius.editor.Launcher">
      <contentTypeBinding contentTypeId="org.lelang.ui.source"/>
    </editor>
  </extension>
  <!-- Without Sirius, the workbench acts as if that editor were not there. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.lelang.ui.diagram.sirius.installed" name="LE Automata in Sirius">
      <enabledWhen>
        <with variable="org.eclipse.core.runtime.Platform">
          <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.diagram.ui"/>
        </with>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.lelang.ui.diagram.sirius.installed" isEqualityPattern="true"
        pattern="org.lelang.ui.diagram.sirius/org.lelang.ui.diagram.sirius.editor"/>
  </extension>

  <!-- Nothing reads the rest unless Sirius is installed. -->
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.lelang.ui.diagram.sirius" name="LE Automata" class="org.lelang.ui.diagram.sirius.SiriusActivator"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.ui.business.api.session.SessionEditorInput"
        class="org.lelang.ui.diagram.sirius.editor.SourceAdapters">
      <adapter type="org.eclipse.core.resources.IResource"/>
    </factory>
    <factory adaptableType="org.eclipse.sirius.diagram.ui.tools.api.editor.DDiagramEditor"
        class="org.lelang.ui.diagram.sirius.editor.SourceAdapters">
      <adapter type="org.lelang.ui.editor.SourcePicture"/>
    </factory>
  </extension>
  <extension point="org.eclipse.gmf.runtime.diagram.ui.decoratorProviders">
    <decoratorProvider class="org.lelang.ui.diagram.sirius.editor.Ornaments">
      <Priority name="Lowest"/>
      <object id="node" class="org.eclipse.sirius.diagram.ui.edit.api.part.IAbstractDiagramNodeEditPart(org.eclipse.sirius.diagram.ui)"/>
      <object id="edge" class="org.eclipse.sirius.diagram.ui.edit.api.part.IDiagramEdgeEditPart(org.eclipse.sirius.diagram.ui)"/>
      <context decoratorTargets="node,edge"/>
    </decoratorProvider>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.eclipse.sirius.diagram.ui">
      <propertyTab id="org.lelang.ui.diagram.sirius.tab" label="LE" category="semantic &amp; extension"/>
    </propertyTabs>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.eclipse.sirius.diagram.ui">
      <propertySection id="org.lelang.ui.diagram.sirius.section" tab="org.lelang.ui.diagram.sirius.tab"
          class="org.lelang.ui.diagram.sirius.editor.PropertiesTab" filter="org.lelang.ui.diagram.sirius.editor.PropertiesTab$Filter"/>
    </propertySections>
  </extension>
</plugin>
