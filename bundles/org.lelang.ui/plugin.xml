<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Product -->
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="LE Workbench" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="LE Workbench"/>
      <property name="aboutImage" value="icons/le128.png"/>
      <property name="aboutText" value="LE Workbench 0.1.0&#10;&#10;The IDE of LE, a synchronous language for controllers.&#10;&#10;LE was designed by Daniel Gaffé, Annie Ressouche and Valérie Roy (Inria research report 6424)."/>
      <property name="windowImages" value="icons/le.png,icons/le48.png,icons/le128.png,icons/le256.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.lelang.ui.product.Startup"/>
    <startup class="org.lelang.ui.follow.LibraryFollower"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.lelang.ui.perspective" name="LE" icon="icons/le.png" class="org.lelang.ui.LePerspective"/>
  </extension>

  <!-- Projects -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.lelang.ui.source" name="LE Source" base-type="org.eclipse.core.runtime.text"
        file-extensions="le" describer="org.lelang.ui.project.EncodingDescriber"/>
    <content-type id="org.lelang.ui.trace" name="LE Trace" base-type="org.eclipse.core.runtime.text"
        file-extensions="trace" describer="org.lelang.ui.project.EncodingDescriber"/>
    <content-type id="org.lelang.ui.compiled" name="Compiled LE" base-type="org.eclipse.core.runtime.text"
        file-extensions="lec,blif" default-charset="UTF-8"/>
  </extension>
  <extension id="nature" name="LE" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.lelang.ui.project.LeNature"/></runtime>
    <builder id="org.lelang.ui.builder"/>
  </extension>
  <extension id="builder" name="LE Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.lelang.ui.builder.LeBuilder"/></builder>
  </extension>
  <extension id="problem" name="LE Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <attribute name="project"/>
    <persistent value="true"/>
  </extension>
  <extension id="note" name="LE Problem's Further Place" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <attribute name="project"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.projectNatureImages">
    <image id="org.lelang.ui.natureImage" natureId="org.lelang.ui.nature" icon="icons/nature.png"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.lelang.ui.addNature" name="Convert to LE Project"
        defaultHandler="org.lelang.ui.project.AddNatureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.lelang.ui.addNature" icon="icons/le.png">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <not><test property="org.eclipse.core.resources.projectNature" value="org.lelang.ui.nature"/></not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Renames and moves -->
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.lelang.ui.move" name="LE" class="org.lelang.ui.change.ResourceMove">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </moveParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.lelang.ui.renameResource" name="LE" class="org.lelang.ui.change.ResourceRename">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <actionProvider id="org.lelang.ui.sourceActions" class="org.lelang.ui.commands.SourceActions"
        overrides="org.eclipse.ui.navigator.resources.actions.RefactorActions">
      <enablement>
        <and>
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <test property="org.eclipse.core.resources.contentTypeId" value="org.lelang.ui.source"/>
        </and>
      </enablement>
    </actionProvider>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewerActionBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes><actionExtension pattern="org.lelang.ui.sourceActions"/></includes>
    </viewerActionBinding>
  </extension>

  <!-- Wizards -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.lelang.ui.wizards" name="LE"/>
    <wizard id="org.lelang.ui.newProject" name="LE Project" category="org.lelang.ui.wizards" icon="icons/le.png"
        class="org.lelang.ui.wizards.NewProjectWizard" project="true" finalPerspective="org.lelang.ui.perspective">
      <description>Creates a project whose LE modules are compiled when they are saved.</description>
    </wizard>
    <wizard id="org.lelang.ui.newModule" name="LE Module" category="org.lelang.ui.wizards" icon="icons/le.png"
        class="org.lelang.ui.wizards.NewModuleWizard">
      <description>Creates an LE module in a file of its name.</description>
    </wizard>
  </extension>

  <!-- Text editor -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.lelang.ui.editor" name="LE Text Editor" icon="icons/le.png" class="org.lelang.ui.editor.LeEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor" default="true">
      <contentTypeBinding contentTypeId="org.lelang.ui.source"/>
    </editor>
    <editor id="org.lelang.ui.traceEditor" name="LE Trace Editor" icon="icons/le.png"
        class="org.lelang.ui.editor.EncodedEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor" default="true">
      <contentTypeBinding contentTypeId="org.lelang.ui.trace"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.lelang.ui.editorScope" name="Editing LE Source" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.lelang.ui.source" name="LE Source"/>
    <command id="org.lelang.ui.openDeclaration" name="Open Declaration" categoryId="org.lelang.ui.source"
        description="Opens the declaration of the name at the caret"/>
    <command id="org.lelang.ui.references" name="References" categoryId="org.lelang.ui.source"
        description="Lists the uses of the name at the caret, in all files"/>
    <command id="org.lelang.ui.quickOutline" name="Quick Outline" categoryId="org.lelang.ui.source"
        description="Goes to a declaration of this file"/>
    <command id="org.lelang.ui.matchingBracket" name="Go to Matching Bracket" categoryId="org.lelang.ui.source"
        description="Moves the caret to the partner of the bracket beside it"/>
    <command id="org.lelang.ui.rename" name="Rename..." categoryId="org.lelang.ui.source"
        description="Renames the signal, state or module at the caret, in all files"/>
    <command id="org.lelang.ui.format" name="Format" categoryId="org.lelang.ui.source"
        description="Formats the file, as le fmt does"/>
    <command id="org.lelang.ui.toggleComment" name="Toggle Comment" categoryId="org.lelang.ui.source"
        description="Comments the selected lines out, or back in"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.lelang.ui.editing">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.lelang.ui.editorScope"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.lelang.ui.openDeclaration" class="org.lelang.ui.commands.EditorCommands">
      <activeWhen><reference definitionId="org.lelang.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.lelang.ui.references" class="org.lelang.ui.commands.EditorCommands">
      <activeWhen><reference definitionId="org.lelang.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.lelang.ui.quickOutline" class="org.lelang.ui.commands.EditorCommands">
      <activeWhen><reference definitionId="org.lelang.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.lelang.ui.matchingBracket" class="org.lelang.ui.commands.EditorCommands">
      <activeWhen><reference definitionId="org.lelang.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.lelang.ui.rename" class="org.lelang.ui.commands.EditorCommands">
      <activeWhen><reference definitionId="org.lelang.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.lelang.ui.format" class="org.lelang.ui.commands.EditorCommands">
      <activeWhen><reference definitionId="org.lelang.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.lelang.ui.toggleComment" class="org.lelang.ui.commands.EditorCommands">
      <activeWhen><reference definitionId="org.lelang.ui.editing"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.lelang.ui.openDeclaration" sequence="F3" contextId="org.lelang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lelang.ui.references" sequence="M1+M2+G" contextId="org.lelang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lelang.ui.quickOutline" sequence="M1+O" contextId="org.lelang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lelang.ui.matchingBracket" sequence="M1+M2+P" contextId="org.lelang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lelang.ui.rename" sequence="M2+M3+R" contextId="org.lelang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lelang.ui.format" sequence="M1+M2+F" contextId="org.lelang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lelang.ui.toggleComment" sequence="M1+/" contextId="org.lelang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lelang.ui.toggleComment" sequence="M1+7" contextId="org.lelang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.lelang.ui.sourceMenu" label="Source" mnemonic="S">
        <command commandId="org.lelang.ui.openDeclaration"/>
        <command commandId="org.lelang.ui.references"/>
        <command commandId="org.lelang.ui.quickOutline"/>
        <command commandId="org.lelang.ui.matchingBracket"/>
        <separator name="change" visible="true"/>
        <command commandId="org.lelang.ui.rename"/>
        <command commandId="org.lelang.ui.format"/>
        <command commandId="org.lelang.ui.toggleComment"/>
      </menu>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.lelang.ui.problem" class="org.lelang.ui.editor.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.eclipse.ui.workbench.texteditor.error" markerType="org.lelang.ui.note" markerSeverity="2"/>
    <type name="org.eclipse.ui.workbench.texteditor.warning" markerType="org.lelang.ui.note" markerSeverity="1"/>
    <type name="org.lelang.ui.occurrence"/>
    <type name="org.lelang.ui.emission"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.lelang.ui.occurrence" label="LE Occurrences" presentationLayer="4"
        colorPreferenceKey="org.lelang.ui.occurrenceColour" colorPreferenceValue="222,222,222"
        highlightPreferenceKey="org.lelang.ui.occurrenceHighlight" highlightPreferenceValue="true"
        textPreferenceKey="org.lelang.ui.occurrenceInText" textPreferenceValue="false"
        overviewRulerPreferenceKey="org.lelang.ui.occurrenceInOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="org.lelang.ui.occurrenceInRuler" verticalRulerPreferenceValue="false"
        contributesToHeader="false"/>
    <specification annotationType="org.lelang.ui.emission" label="LE Emissions" presentationLayer="4"
        colorPreferenceKey="org.lelang.ui.emissionColour" colorPreferenceValue="248,226,180"
        highlightPreferenceKey="org.lelang.ui.emissionHighlight" highlightPreferenceValue="true"
        textPreferenceKey="org.lelang.ui.emissionInText" textPreferenceValue="false"
        overviewRulerPreferenceKey="org.lelang.ui.emissionInOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="org.lelang.ui.emissionInRuler" verticalRulerPreferenceValue="false"
        contributesToHeader="false"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.lelang.ui.views" name="LE"/>
    <view id="org.lelang.ui.causality" name="Causality" category="org.lelang.ui.views" icon="icons/causality.png"
        class="org.lelang.ui.causality.CausalityView"/>
    <view id="org.lelang.ui.references" name="References" category="org.lelang.ui.views" icon="icons/le.png"
        class="org.lelang.ui.commands.ReferencesView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.lelang.ui.perspective">
      <view id="org.lelang.ui.causality" relative="org.eclipse.ui.views.ProblemView" relationship="stack"/>
      <view id="org.lelang.ui.references" relative="org.eclipse.ui.views.ProblemView" relationship="stack" visible="false"/>
      <viewShortcut id="org.lelang.ui.causality"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="org.lelang.ui.settings" name="LE" class="org.lelang.ui.project.SettingsPage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject">
          <test property="org.eclipse.core.resources.projectNature" value="org.lelang.ui.nature"/>
        </adapt>
      </enabledWhen>
    </page>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.lelang.ui.colours" label="LE"/>
    <colorDefinition id="org.lelang.ui.colour.keyword" categoryId="org.lelang.ui.colours" label="Keyword" value="127,0,85"/>
    <colorDefinition id="org.lelang.ui.colour.comment" categoryId="org.lelang.ui.colours" label="Comment" value="63,127,95"/>
    <colorDefinition id="org.lelang.ui.colour.string" categoryId="org.lelang.ui.colours" label="String" value="42,0,255"/>
    <colorDefinition id="org.lelang.ui.colour.number" categoryId="org.lelang.ui.colours" label="Number" value="110,110,110"/>
    <colorDefinition id="org.lelang.ui.colour.input" categoryId="org.lelang.ui.colours" label="Input signal" value="0,80,200"/>
    <colorDefinition id="org.lelang.ui.colour.output" categoryId="org.lelang.ui.colours" label="Output signal" value="190,65,0"/>
    <colorDefinition id="org.lelang.ui.colour.local" categoryId="org.lelang.ui.colours" label="Local signal" value="115,95,0"/>
    <colorDefinition id="org.lelang.ui.colour.variable" categoryId="org.lelang.ui.colours" label="Variable" value="150,30,90"/>
    <colorDefinition id="org.lelang.ui.colour.constant" categoryId="org.lelang.ui.colours" label="Constant, parameter or index" value="70,85,130"/>
    <colorDefinition id="org.lelang.ui.colour.state" categoryId="org.lelang.ui.colours" label="State or trap" value="125,45,190"/>
    <colorDefinition id="org.lelang.ui.colour.module" categoryId="org.lelang.ui.colours" label="Module" value="0,112,125"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
</plugin>
