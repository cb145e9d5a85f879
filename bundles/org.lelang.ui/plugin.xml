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
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.lelang.ui.editorScope" name="Editing LE Source" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.lelang.ui.colours" label="LE"/>
    <colorDefinition id="org.lelang.ui.colour.keyword" categoryId="org.lelang.ui.colours" label="Keyword" value="127,0,85"/>
    <colorDefinition id="org.lelang.ui.colour.comment" categoryId="org.lelang.ui.colours" label="Comment" value="63,127,95"/>
    <colorDefinition id="org.lelang.ui.colour.string" categoryId="org.lelang.ui.colours" label="String" value="42,0,255"/>
    <colorDefinition id="org.lelang.ui.colour.number" categoryId="org.lelang.ui.colours" label="Number" value="110,110,110"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
</plugin>
