<?xml version="1.0" encoding="UTF-8"?>
<project default="all">
  <property name="root" location="../.."/>
  <property name="dist" location="${root}/dist"/>
  <property name="start" location="${root}/releng/start"/>
  <property name="stage" location="target/stage"/>
  <property name="licences" location="${stage}/common/licences"/>
  <property name="products" location="${root}/releng/org.lelang.product/target/products/org.lelang.workbench"/>
  <!-- The rest of a product is p2's record of the build, with the builder's paths in it. -->
  <property name="runtime" value="plugins/** configuration/config.ini configuration/**/bundles.info"/>

  <!-- The IDE for Linux or macOS, with the command line. -->
  <macrodef name="ide-tar">
    <attribute name="system"/>
    <attribute name="product"/>
    <sequential>
      <tar destfile="${dist}/le-workbench-${le.version}-@{system}.tar.gz" compression="gzip" longfile="posix" encoding="UTF-8">
        <tarfileset dir="${products}/@{product}" includes="${runtime}" prefix="le-workbench-${le.version}"/>
        <tarfileset dir="${stage}/common" prefix="le-workbench-${le.version}"/>
        <tarfileset dir="${start}" includes="le le-ide" prefix="le-workbench-${le.version}" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <!-- One file of a jar in target/terms, as a file of licences/. -->
  <macrodef name="terms">
    <attribute name="name"/>
    <attribute name="jar"/>
    <attribute name="entry"/>
    <element name="filters" implicit="true" optional="true"/>
    <sequential>
      <copy tofile="${licences}/@{name}.txt" encoding="UTF-8">
        <zipentry zipfile="target/terms/@{jar}.jar" name="@{entry}"/>
        <filters/>
      </copy>
    </sequential>
  </macrodef>

  <!-- The libraries' terms come from their own artifacts. The IDE's jars are shipped whole, so they keep their notices. -->
  <target name="licences">
    <delete dir="${stage}"/>
    <copy todir="${licences}/command-line" includeemptydirs="false">
      <fileset dir="target/notices"/>
      <regexpmapper from="^(.*?)-jar/(?:META-INF/)?(.*)$" to="\1/\2" handledirsep="true"/>
    </copy>
    <terms name="Apache-2.0" jar="license-maven-plugin" entry="META-INF/licenses/apache_v2/license.txt"/>
    <terms name="EPL-1.0" jar="license-maven-plugin" entry="META-INF/licenses/epl_only_v1/license.txt"/>
    <terms name="EPL-2.0" jar="license-maven-plugin" entry="META-INF/licenses/epl_only_v2/license.txt"/>
    <terms name="ICU" jar="icu4j" entry="LICENSE"/>
    <terms name="ANTLR" jar="antlr-runtime-sources" entry="org/antlr/runtime/Lexer.java">
      <filterchain>
        <tokenfilter><filetokenizer/><replaceregex pattern="^/\*\R(.*?)\*/.*" replace="\1" flags="s"/></tokenfilter>
      </filterchain>
    </terms>
    <java classname="org.bouncycastle.LICENSE" output="${licences}/Bouncy-Castle.txt" fork="true" failonerror="true" logerror="true">
      <classpath><fileset dir="${products}/linux/gtk/x86_64/plugins" includes="bcprov_*.jar"/></classpath>
    </java>
  </target>

  <target name="all" depends="licences">
    <mkdir dir="${dist}"/>
    <delete><fileset dir="${dist}" includes="le-*.zip le-*.tar.gz"/></delete>
    <copy todir="${stage}/common">
      <fileset dir="${root}" includes="README.md docs/** examples/**" excludes="**/le-gen/**"/>
      <fileset dir="${start}" includes="lib/**" excludes="**/*.cmd"/>
    </copy>
    <copy file="${root}/bundles/org.lelang.cli/target/le.jar" todir="${stage}/common/lib"/>
    <mkdir dir="${stage}/windows"/>
    <fixcrlf srcdir="${start}" includes="**/*.cmd" destdir="${stage}/windows" eol="crlf"/>

    <zip destfile="${dist}/le-${le.version}.zip" encoding="UTF-8">
      <zipfileset dir="${stage}/common" prefix="le-${le.version}"/>
      <zipfileset dir="${start}" includes="le" prefix="le-${le.version}" filemode="755"/>
      <zipfileset dir="${stage}/windows" excludes="le-ide.cmd" prefix="le-${le.version}"/>
    </zip>

    <ide-tar system="linux-x86_64" product="linux/gtk/x86_64"/>
    <ide-tar system="linux-aarch64" product="linux/gtk/aarch64"/>
    <ide-tar system="macosx-x86_64" product="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
    <ide-tar system="macosx-aarch64" product="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
    <zip destfile="${dist}/le-workbench-${le.version}-windows-x86_64.zip" encoding="UTF-8">
      <zipfileset dir="${products}/win32/win32/x86_64" includes="${runtime}" prefix="le-workbench-${le.version}"/>
      <zipfileset dir="${stage}/common" prefix="le-workbench-${le.version}"/>
      <zipfileset dir="${stage}/windows" prefix="le-workbench-${le.version}"/>
    </zip>

    <zip destfile="${dist}/le-p2-${le.version}.zip" basedir="${root}/releng/org.lelang.site/target/repository">
      <zipfileset dir="${licences}" includes="*.txt" prefix="licences"/>
      <zipfileset file="${root}/docs/dependencies.md" prefix="licences"/>
    </zip>
  </target>
</project>
