<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lelang</groupId>
    <artifactId>org.lelang.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <!-- Runs archives.xml, which fills dist/. -->
  <artifactId>org.lelang.archives</artifactId>
  <packaging>pom</packaging>

  <dependencies>
    <!-- With its libraries, for their licences. -->
    <dependency>
      <groupId>org.lelang</groupId>
      <artifactId>org.lelang.cli</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Build order only. -->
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
      <artifactId>org.lelang.site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.7.0</version>
        <executions>
          <execution>
            <id>notices</id>
            <phase>prepare-package</phase>
            <goals><goal>unpack-dependencies</goal></goals>
            <configuration>
              <excludeGroupIds>org.lelang</excludeGroupIds>
              <includes>about*.html,about_files/**,META-INF/LICENSE*,META-INF/NOTICE*</includes>
              <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
              <outputDirectory>${project.build.directory}/notices</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <!-- The jars that hold the terms which the libraries' own jars lack. -->
            <id>terms</id>
            <phase>prepare-package</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.build.directory}/terms</outputDirectory>
              <artifactItems>
                <artifactItem><groupId>org.codehaus.mojo</groupId><artifactId>license-maven-plugin</artifactId><version>2.7.1</version></artifactItem>
                <artifactItem><groupId>org.antlr</groupId><artifactId>antlr-runtime</artifactId><version>3.2</version><classifier>sources</classifier></artifactItem>
                <artifactItem><groupId>com.ibm.icu</groupId><artifactId>icu4j</artifactId><version>74.2</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target><ant antfile="archives.xml"/></target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
