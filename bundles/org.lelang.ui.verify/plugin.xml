<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.lelang.ui.verify.LastQuestions"/>
    <startup class="org.lelang.ui.verify.SaveCheck"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.lelang.ui.verify.results" name="Verification" category="org.lelang.ui.views" icon="icons/verify.svg"
        class="org.lelang.ui.verify.ResultsView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.lelang.ui.perspective">
      <viewShortcut id="org.lelang.ui.verify.results"/>
      <view id="org.lelang.ui.verify.results" relative="org.eclipse.ui.views.ProblemView" relationship="stack"
          visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.lelang.ui.simulator.perspective">
      <view id="org.lelang.ui.verify.results" relative="org.lelang.ui.simulator.timeline" relationship="stack"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.lelang.ui.verify.commands" name="LE Verification"/>
    <command id="org.lelang.ui.verify.property" categoryId="org.lelang.ui.verify.commands" name="Verify..."
        description="Proves a module's contracts, or asks what to prove" defaultHandler="org.lelang.ui.verify.AskHandler"/>
    <command id="org.lelang.ui.verify.correctness" categoryId="org.lelang.ui.verify.commands" name="Prove Correct"
        description="Proves that no fault occurs and that every contract holds"
        defaultHandler="org.lelang.ui.verify.AskHandler"/>
    <command id="org.lelang.ui.verify.dialog" categoryId="org.lelang.ui.verify.commands" name="Prove a Property..."
        description="Proves that a signal is never present, or that a test always holds"
        defaultHandler="org.lelang.ui.verify.AskHandler"/>
    <command id="org.lelang.ui.verify.cover" categoryId="org.lelang.ui.verify.commands" name="Generate Tests"
        description="Writes a trace that runs all that can run" defaultHandler="org.lelang.ui.verify.AskHandler"/>
    <command id="org.lelang.ui.verify.compare" categoryId="org.lelang.ui.verify.commands" name="Compare..."
        description="Proves that two programs answer alike" defaultHandler="org.lelang.ui.verify.AskHandler"/>
    <command id="org.lelang.ui.verify.automaton" categoryId="org.lelang.ui.verify.commands" name="Show Automaton"
        description="Opens the minimal Mealy machine" defaultHandler="org.lelang.ui.verify.AskHandler"/>
    <command id="org.lelang.ui.verify.cycle" categoryId="org.lelang.ui.verify.commands" name="Simulate Causality Cycle"
        description="Replays the trace that brings a cycle alive" defaultHandler="org.lelang.ui.verify.AskHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.lelang.ui.verify.property" icon="icons/verify.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.lelang.ui.verify.menu" label="Verification" mnemonic="V"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="org.lelang.ui.verify.menu" label="Verification">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IFile">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="le"/>
                  <test property="org.eclipse.core.resources.extension" value="lec"/>
                  <test property="org.eclipse.core.resources.extension" value="blif"/>
                  <test property="org.eclipse.core.resources.extension" value="questions"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.lelang.ui.verify.menu">
      <command commandId="org.lelang.ui.verify.property" mnemonic="V"/>
      <command commandId="org.lelang.ui.verify.correctness" mnemonic="R"/>
      <command commandId="org.lelang.ui.verify.dialog" mnemonic="P"/>
      <command commandId="org.lelang.ui.verify.cover" mnemonic="G"/>
      <command commandId="org.lelang.ui.verify.compare" mnemonic="C"/>
      <command commandId="org.lelang.ui.verify.automaton" mnemonic="A"/>
      <command commandId="org.lelang.ui.verify.cycle" mnemonic="S"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.lelang.ui.verify.toolbar" label="LE Verification">
        <command commandId="org.lelang.ui.verify.property"/>
      </toolbar>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.lelang.ui.problem" class="org.lelang.ui.verify.CycleResolution">
      <attribute name="code" value="causality"/>
    </markerResolutionGenerator>
    <markerResolutionGenerator markerType="org.lelang.ui.note" class="org.lelang.ui.verify.CycleResolution">
      <attribute name="code" value="causality"/>
    </markerResolutionGenerator>
  </extension>

  <extension id="warning" name="LE Run-Time Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="proved" name="LE: Proved" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension id="violated" name="LE: Violated" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension id="unknown" name="LE: Undecided" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.lelang.ui.verify.proved" markerType="org.lelang.ui.verify.proved"/>
    <type name="org.lelang.ui.verify.violated" markerType="org.lelang.ui.verify.violated"/>
    <type name="org.lelang.ui.verify.unknown" markerType="org.lelang.ui.verify.unknown"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.lelang.ui.verify.proved" label="LE: Proved" icon="icons/proved.svg"
        presentationLayer="3" colorPreferenceKey="le.proved.colour" colorPreferenceValue="47,158,79"
        textPreferenceKey="le.proved.text" textPreferenceValue="false"
        verticalRulerPreferenceKey="le.proved.ruler" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="le.proved.overview" overviewRulerPreferenceValue="true"/>
    <specification annotationType="org.lelang.ui.verify.violated" label="LE: Violated" icon="icons/violated.svg"
        presentationLayer="5" colorPreferenceKey="le.violated.colour" colorPreferenceValue="217,72,59"
        textPreferenceKey="le.violated.text" textPreferenceValue="false"
        verticalRulerPreferenceKey="le.violated.ruler" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="le.violated.overview" overviewRulerPreferenceValue="true"/>
    <specification annotationType="org.lelang.ui.verify.unknown" label="LE: Undecided" icon="icons/unknown.svg"
        presentationLayer="4" colorPreferenceKey="le.unknown.colour" colorPreferenceValue="217,150,43"
        textPreferenceKey="le.unknown.text" textPreferenceValue="false"
        verticalRulerPreferenceKey="le.unknown.ruler" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="le.unknown.overview" overviewRulerPreferenceValue="true"/>
  </extension>
</plugin>
