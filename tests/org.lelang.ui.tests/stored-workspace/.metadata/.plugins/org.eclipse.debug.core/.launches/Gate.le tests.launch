<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.lelang.launch.tests">
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
        <listEntry value="/examples/Gate.le"/>
    </listAttribute>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
        <listEntry value="1"/>
    </listAttribute>
    <stringAttribute key="org.lelang.tested" value="/examples/Gate.le"/>
</launchConfiguration>
