<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lelang</groupId>
    <artifactId>org.lelang.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <!-- Checkstyle on all code; javac with warnings as errors and NullAway on the sources. Generated code is exempt. -->
  <artifactId>org.lelang.lint</artifactId>
  <packaging>pom</packaging>

  <dependencies>
    <!-- Build order only: the sources are checked against the jars of the product and of the command line. -->
    <dependency>
      <groupId>org.lelang</groupId>
      <artifactId>org.lelang.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.lelang</groupId>
      <artifactId>org.lelang.cli</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <!-- The tools are dependencies of the plug-in, so that the parent's managed versions do not apply to them. -->
        <dependencies>
          <dependency>
            <groupId>com.google.errorprone</groupId>
            <artifactId>error_prone_core</artifactId>
            <version>2.42.0</version>
          </dependency>
          <dependency>
            <groupId>com.uber.nullaway</groupId>
            <artifactId>nullaway</artifactId>
            <version>0.12.10</version>
          </dependency>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="root" location="../.."/>
                <taskdef name="checkstyle" classname="com.puppycrawl.tools.checkstyle.ant.CheckstyleAntTask"
                    classpathref="maven.plugin.classpath"/>
                <checkstyle config="${basedir}/checkstyle.xml">
                  <fileset dir="${root}" includes="bundles/*/src/**/*.java,tests/*/src/**/*.java"/>
                </checkstyle>

                <pathconvert property="tools" refid="maven.plugin.classpath"/>
                <pathconvert property="jars">
                  <fileset dir="${root}/releng/org.lelang.product/target/repository/plugins" includes="*.jar"
                      excludes="org.eclipse.swt.cocoa.* org.eclipse.swt.win32.*"/>
                  <fileset file="${root}/bundles/org.lelang.cli/target/le.jar"/>
                </pathconvert>
                <mkdir dir="${project.build.directory}/classes"/>
                <apply executable="${java.home}/bin/javac" parallel="true" failonerror="true">
                  <arg value="-J-XX:TieredStopAtLevel=1"/>
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED"/>
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED"/>
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED"/>
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED"/>
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED"/>
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED"/>
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED"/>
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED"/>
                  <arg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED"/>
                  <arg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED"/>
                  <arg value="@${basedir}/javac.args"/>
                  <arg value="--processor-path=${tools}"/>
                  <arg value="--class-path=${jars}"/>
                  <arg value="-d"/>
                  <arg value="${project.build.directory}/classes"/>
                  <fileset dir="${root}/bundles" includes="*/src/**/*.java"/>
                  <fileset dir="${root}/tests/org.lelang.benchmarks" includes="src/**/*.java"/>
                </apply>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
