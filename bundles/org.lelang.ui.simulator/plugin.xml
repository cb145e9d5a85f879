<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.lelang.ui.simulator.SimulatorStartup"/>
  </extension>

  <!-- Launches -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.lelang.launch.simulation" name="LE Simulation" modes="run,debug"
        delegate="org.lelang.ui.simulator.launch.SimulationDelegate"/>
    <launchConfigurationType id="org.lelang.launch.tests" name="LE Tests" modes="run,debug"
        delegate="org.lelang.ui.simulator.launch.TestsDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.lelang.ui.simulator.simulationImage" configTypeID="org.lelang.launch.simulation"
        icon="icons/timeline.svg"/>
    <launchConfigurationTypeImage id="org.lelang.ui.simulator.testsImage" configTypeID="org.lelang.launch.tests"
        icon="icons/passed.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.lelang.ui.simulator.simulationTabs" type="org.lelang.launch.simulation"
        description="Simulate an LE program, or replay a trace"
        class="org.lelang.ui.simulator.launch.TabGroup:org.lelang.launch.simulation"/>
    <launchConfigurationTabGroup id="org.lelang.ui.simulator.testsTabs" type="org.lelang.launch.tests"
        description="Run traces as tests, and find what they never run"
        class="org.lelang.ui.simulator.launch.TabGroup:org.lelang.launch.tests"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.lelang.ui.simulator.simulationShortcut" label="LE Simulation" description="Step through the program, or replay the trace"
        icon="icons/timeline.svg" modes="run,debug"
        class="org.lelang.ui.simulator.launch.Shortcut:org.lelang.launch.simulation">
      <configurationType id="org.lelang.launch.simulation"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate><adapt type="org.eclipse.core.resources.IResource">
              <or>
                <test property="org.eclipse.core.resources.extension" value="le"/>
                <test property="org.eclipse.core.resources.extension" value="lec"/>
                <test property="org.eclipse.core.resources.extension" value="blif"/>
                <test property="org.eclipse.core.resources.extension" value="trace"/>
              </or>
            </adapt></iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.lelang.ui.simulator.testsShortcut" label="LE Tests" description="Run the traces, and show what they never run"
        icon="icons/passed.svg" modes="run,debug"
        class="org.lelang.ui.simulator.launch.Shortcut:org.lelang.launch.tests">
      <configurationType id="org.lelang.launch.tests"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate><adapt type="org.eclipse.core.resources.IResource">
              <or>
                <test property="org.eclipse.core.resources.extension" value="le"/>
                <test property="org.eclipse.core.resources.extension" value="trace"/>
                <and>
                  <instanceof value="org.eclipse.core.resources.IContainer"/>
                  <test property="org.eclipse.core.resources.projectNature" value="org.lelang.ui.nature"/>
                </and>
              </or>
            </adapt></iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.lelang.ui.simulator.codeShortcut" label="LE Tests on Generated Code..." description="Run the traces on the C, Java, VHDL or Verilog"
        icon="icons/passed.svg" modes="run,debug"
        class="org.lelang.ui.simulator.launch.CodeShortcut">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate><adapt type="org.eclipse.core.resources.IResource">
              <or>
                <test property="org.eclipse.core.resources.extension" value="le"/>
                <test property="org.eclipse.core.resources.extension" value="trace"/>
                <and>
                  <instanceof value="org.eclipse.core.resources.IContainer"/>
                  <test property="org.eclipse.core.resources.projectNature" value="org.lelang.ui.nature"/>
                </and>
              </or>
            </adapt></iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <!-- Run As is offered on what declares this adapter, which is never made. -->
    <factory adaptableType="org.eclipse.core.resources.IResource" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>

  <!-- Perspective and views -->
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.lelang.ui.simulator.perspective" name="Simulation" icon="icons/timeline.svg"
        class="org.lelang.ui.simulator.views.SimulationPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.lelang.ui.perspective">
      <actionSet id="org.eclipse.debug.ui.launchActionSet"/>
      <perspectiveShortcut id="org.lelang.ui.simulator.perspective"/>
      <viewShortcut id="org.lelang.ui.simulator.tests"/>
      <view id="org.lelang.ui.simulator.tests" relative="org.eclipse.ui.views.ProblemView" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.lelang.ui.simulator.signals" name="Signals" category="org.lelang.ui.views" icon="icons/signals.svg"
        class="org.lelang.ui.simulator.views.SignalsView"/>
    <view id="org.lelang.ui.simulator.timeline" name="Timeline" category="org.lelang.ui.views" icon="icons/timeline.svg"
        class="org.lelang.ui.simulator.views.TimelineView"/>
    <view id="org.lelang.ui.simulator.tests" name="LE Tests" category="org.lelang.ui.views" icon="icons/passed.svg"
        class="org.lelang.ui.simulator.views.TestsView"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.lelang.ui.simulator.commands" name="LE Simulation"/>
    <command id="org.lelang.ui.simulator.start" name="Go to the Start" categoryId="org.lelang.ui.simulator.commands"
        defaultHandler="org.lelang.ui.simulator.views.SessionHandler:START"/>
    <command id="org.lelang.ui.simulator.back" name="Step Back" categoryId="org.lelang.ui.simulator.commands"
        defaultHandler="org.lelang.ui.simulator.views.SessionHandler:BACK"/>
    <command id="org.lelang.ui.simulator.step" name="Step" categoryId="org.lelang.ui.simulator.commands"
        defaultHandler="org.lelang.ui.simulator.views.SessionHandler:STEP"/>
    <command id="org.lelang.ui.simulator.stepMany" name="Step Many Instants..." categoryId="org.lelang.ui.simulator.commands"
        defaultHandler="org.lelang.ui.simulator.views.SessionHandler:STEP_MANY"/>
    <command id="org.lelang.ui.simulator.toChange" name="Run Until an Output or a State Changes" categoryId="org.lelang.ui.simulator.commands"
        defaultHandler="org.lelang.ui.simulator.views.SessionHandler:TO_CHANGE"/>
    <command id="org.lelang.ui.simulator.play" name="Play" categoryId="org.lelang.ui.simulator.commands"
        defaultHandler="org.lelang.ui.simulator.views.SessionHandler:PLAY"/>
    <command id="org.lelang.ui.simulator.random" name="Play Random Inputs" categoryId="org.lelang.ui.simulator.commands"
        defaultHandler="org.lelang.ui.simulator.views.SessionHandler:RANDOM"/>
    <command id="org.lelang.ui.simulator.pause" name="Pause" categoryId="org.lelang.ui.simulator.commands"
        defaultHandler="org.lelang.ui.simulator.views.SessionHandler:PAUSE"/>
    <command id="org.lelang.ui.simulator.reset" name="Reset" categoryId="org.lelang.ui.simulator.commands"
        defaultHandler="org.lelang.ui.simulator.views.SessionHandler:RESET"/>
    <command id="org.lelang.ui.simulator.stop" name="Stop the Simulation" categoryId="org.lelang.ui.simulator.commands"
        defaultHandler="org.lelang.ui.simulator.views.SessionHandler:STOP"/>
    <command id="org.lelang.ui.simulator.saveTrace" name="Save the Run as a Trace..." categoryId="org.lelang.ui.simulator.commands"
        defaultHandler="org.lelang.ui.simulator.views.SessionHandler:SAVE_TRACE"/>
    <command id="org.lelang.ui.simulator.saveVcd" name="Save the Run as VCD..." categoryId="org.lelang.ui.simulator.commands"
        defaultHandler="org.lelang.ui.simulator.views.SessionHandler:SAVE_VCD"/>
    <command id="org.lelang.ui.simulator.breakOnState" name="Break on State..." categoryId="org.lelang.ui.simulator.commands"
        defaultHandler="org.lelang.ui.simulator.views.SessionHandler:BREAK_ON_STATE"/>
    <command id="org.lelang.ui.simulator.breakOnSignals" name="Break on Signals..." categoryId="org.lelang.ui.simulator.commands"
        defaultHandler="org.lelang.ui.simulator.views.SessionHandler:BREAK_ON_SIGNALS"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.lelang.ui.simulator.simulating" name="Simulating LE" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M2+F6" commandId="org.lelang.ui.simulator.back" contextId="org.lelang.ui.simulator.simulating"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F6" commandId="org.lelang.ui.simulator.step" contextId="org.lelang.ui.simulator.simulating"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F9" commandId="org.lelang.ui.simulator.stepMany" contextId="org.lelang.ui.simulator.simulating"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F9" commandId="org.lelang.ui.simulator.toChange" contextId="org.lelang.ui.simulator.simulating"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F8" commandId="org.lelang.ui.simulator.play" contextId="org.lelang.ui.simulator.simulating"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F8" commandId="org.lelang.ui.simulator.random" contextId="org.lelang.ui.simulator.simulating"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F7" commandId="org.lelang.ui.simulator.pause" contextId="org.lelang.ui.simulator.simulating"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F2" commandId="org.lelang.ui.simulator.stop" contextId="org.lelang.ui.simulator.simulating"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.lelang.ui.simulator.signals">
      <command commandId="org.lelang.ui.simulator.start" icon="icons/start.svg"/>
      <command commandId="org.lelang.ui.simulator.back" icon="icons/back.svg"/>
      <command commandId="org.lelang.ui.simulator.step" icon="icons/step.svg"/>
      <command commandId="org.lelang.ui.simulator.stepMany" icon="icons/step-many.svg"/>
      <command commandId="org.lelang.ui.simulator.toChange" icon="icons/to-change.svg"/>
      <command commandId="org.lelang.ui.simulator.play" icon="icons/play.svg"/>
      <command commandId="org.lelang.ui.simulator.random" icon="icons/random.svg"/>
      <command commandId="org.lelang.ui.simulator.pause" icon="icons/pause.svg"/>
      <command commandId="org.lelang.ui.simulator.reset" icon="icons/reset.svg"/>
      <command commandId="org.lelang.ui.simulator.stop" icon="icons/stop.svg"/>
      <command commandId="org.lelang.ui.simulator.saveTrace" icon="icons/save.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.lelang.ui.simulator.signals">
      <command commandId="org.lelang.ui.simulator.saveTrace" icon="icons/save.svg"/>
      <command commandId="org.lelang.ui.simulator.saveVcd"/>
      <command commandId="org.lelang.ui.simulator.breakOnState"/>
      <command commandId="org.lelang.ui.simulator.breakOnSignals"/>
      <dynamic id="org.lelang.ui.simulator.breakOnFaults" class="org.lelang.ui.simulator.breakpoints.FaultToggle"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.lelang.ui.simulator.menu" label="Simulation" mnemonic="m">
        <visibleWhen>
          <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.lelang.ui.simulator.perspective"/></with>
        </visibleWhen>
        <command commandId="org.lelang.ui.simulator.start" icon="icons/start.svg"/>
        <command commandId="org.lelang.ui.simulator.back" icon="icons/back.svg"/>
        <command commandId="org.lelang.ui.simulator.step" icon="icons/step.svg"/>
        <command commandId="org.lelang.ui.simulator.stepMany" icon="icons/step-many.svg"/>
        <command commandId="org.lelang.ui.simulator.toChange" icon="icons/to-change.svg"/>
        <command commandId="org.lelang.ui.simulator.play" icon="icons/play.svg"/>
        <command commandId="org.lelang.ui.simulator.random" icon="icons/random.svg"/>
        <command commandId="org.lelang.ui.simulator.pause" icon="icons/pause.svg"/>
        <command commandId="org.lelang.ui.simulator.reset" icon="icons/reset.svg"/>
        <command commandId="org.lelang.ui.simulator.stop" icon="icons/stop.svg"/>
        <separator name="save" visible="true"/>
        <command commandId="org.lelang.ui.simulator.saveTrace" icon="icons/save.svg"/>
        <command commandId="org.lelang.ui.simulator.saveVcd"/>
        <separator name="breakpoints" visible="true"/>
        <command commandId="org.eclipse.debug.ui.commands.ToggleBreakpoint"/>
        <command commandId="org.lelang.ui.simulator.breakOnState"/>
        <command commandId="org.lelang.ui.simulator.breakOnSignals"/>
        <dynamic id="org.lelang.ui.simulator.breakOnFaults" class="org.lelang.ui.simulator.breakpoints.FaultToggle"/>
      </menu>
    </menuContribution>
  </extension>

  <!-- Breakpoints -->
  <extension id="sourceBreakpoint" name="LE Breakpoint" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.debug.core.lineBreakpointMarker"/>
    <attribute name="org.lelang.module"/>
    <attribute name="org.lelang.state"/>
    <persistent value="true"/>
  </extension>
  <extension id="signalBreakpoint" name="LE Signal Breakpoint" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.debug.core.breakpointMarker"/>
    <attribute name="org.lelang.test"/>
    <persistent value="true"/>
  </extension>
  <extension id="faultBreakpoint" name="LE Fault Breakpoint" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.debug.core.breakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.debug.core.breakpoints">
    <breakpoint id="org.lelang.ui.simulator.fault" name="LE Fault Breakpoints" markerType="org.lelang.ui.simulator.faultBreakpoint"
        class="org.lelang.ui.simulator.breakpoints.FaultBreakpoint"/>
    <breakpoint id="org.lelang.ui.simulator.source" name="LE Breakpoints" markerType="org.lelang.ui.simulator.sourceBreakpoint"
        class="org.lelang.ui.simulator.breakpoints.SourceBreakpoint"/>
    <breakpoint id="org.lelang.ui.simulator.signal" name="LE Signal Breakpoints" markerType="org.lelang.ui.simulator.signalBreakpoint"
        class="org.lelang.ui.simulator.breakpoints.SignalBreakpoint"/>
  </extension>
  <extension point="org.eclipse.debug.ui.debugModelPresentations">
    <debugModelPresentation id="org.lelang.ui.simulator" class="org.lelang.ui.simulator.breakpoints.BreakpointPresentation"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.debug.ui.commands.ToggleBreakpoint" class="org.lelang.ui.simulator.breakpoints.BreakpointToggle">
      <activeWhen>
        <with variable="activeEditorInput">
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="le"/>
          </adapt>
        </with>
      </activeWhen>
    </handler>
  </extension>

  <!-- Highlights in text editors -->
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.lelang.ui.simulator.annotation.resting"/>
    <type name="org.lelang.ui.simulator.annotation.ran"/>
    <type name="org.lelang.ui.simulator.annotation.uncovered"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.lelang.ui.simulator.annotation.resting" label="LE: Control Rests Here" presentationLayer="3" icon="icons/resting.svg"
        colorPreferenceKey="le.resting.colour" colorPreferenceValue="170,228,178"
        highlightPreferenceKey="le.resting.highlight" highlightPreferenceValue="true"
        textPreferenceKey="le.resting.text" textPreferenceValue="false"
        verticalRulerPreferenceKey="le.resting.ruler" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="le.resting.overview" overviewRulerPreferenceValue="true"/>
    <specification annotationType="org.lelang.ui.simulator.annotation.ran" label="LE: Ran in This Instant" presentationLayer="2"
        colorPreferenceKey="le.ran.colour" colorPreferenceValue="255,228,150"
        highlightPreferenceKey="le.ran.highlight" highlightPreferenceValue="true"
        textPreferenceKey="le.ran.text" textPreferenceValue="false"
        verticalRulerPreferenceKey="le.ran.ruler" verticalRulerPreferenceValue="false"
        overviewRulerPreferenceKey="le.ran.overview" overviewRulerPreferenceValue="true"/>
    <specification annotationType="org.lelang.ui.simulator.annotation.uncovered" label="LE: Never Run by the Tests" presentationLayer="1"
        colorPreferenceKey="le.uncovered.colour" colorPreferenceValue="250,208,208"
        highlightPreferenceKey="le.uncovered.highlight" highlightPreferenceValue="true"
        textPreferenceKey="le.uncovered.text" textPreferenceValue="false"
        verticalRulerPreferenceKey="le.uncovered.ruler" verticalRulerPreferenceValue="false"
        overviewRulerPreferenceKey="le.uncovered.overview" overviewRulerPreferenceValue="true"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
</plugin>
