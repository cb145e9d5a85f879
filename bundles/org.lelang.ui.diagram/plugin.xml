<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.lelang.ui.diagram.editor" name="LE Automaton Editor" icon="icons/automaton.svg"
        class="org.lelang.ui.diagram.AutomatonEditor" contributorClass="org.lelang.ui.diagram.EditorContributor">
      <contentTypeBinding contentTypeId="org.lelang.ui.source"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.lelang.ui.diagram.defaultEditor" class="org.lelang.ui.diagram.DefaultEditor"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.lelang.ui.diagram.TextEditorWatch"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.lelang.ui.diagram.newAutomaton" name="LE Automaton" category="org.lelang.ui.wizards"
        icon="icons/automaton.svg" class="org.lelang.ui.diagram.NewAutomatonWizard">
      <description>Creates an automaton in a file of its name, and opens its diagram.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.lelang.ui.perspective">
      <viewShortcut id="org.eclipse.ui.views.PropertySheet"/>
      <view id="org.eclipse.ui.views.PropertySheet" relative="org.eclipse.ui.views.ProblemView" relationship="stack"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.lelang.ui.diagram.editor" name="Editing an LE Automaton" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.lelang.ui.diagram.canvas" name="Drawing an LE Automaton" parentId="org.lelang.ui.diagram.editor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.lelang.ui.diagram.commands" name="LE Diagram"/>
    <command id="org.lelang.ui.diagram.switch" categoryId="org.lelang.ui.diagram.commands"
        name="Switch Between Diagram and Text" defaultHandler="org.lelang.ui.diagram.SwitchViewHandler"/>
    <command id="org.lelang.ui.diagram.sideBySide" categoryId="org.lelang.ui.diagram.commands"
        name="Diagram and Text Side by Side" defaultHandler="org.lelang.ui.diagram.SwitchViewHandler"/>
    <command id="org.lelang.ui.diagram.openModule" categoryId="org.lelang.ui.diagram.commands"
        name="Open the Module That a State Runs"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.lelang.ui.diagram.switch" sequence="M2+F4" contextId="org.lelang.ui.diagram.editor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lelang.ui.diagram.sideBySide" sequence="F4" contextId="org.lelang.ui.diagram.editor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lelang.ui.diagram.openModule" sequence="F3" contextId="org.lelang.ui.diagram.canvas"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
