<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lelang</groupId>
    <artifactId>org.lelang.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <!-- Uses the built product with a real pointer, keyboard and window manager. -->
  <artifactId>org.lelang.journeys</artifactId>

  <properties>
    <le.product>${maven.multiModuleProjectDirectory}/releng/org.lelang.product/target/products/org.lelang.workbench/${le.os}/${le.ws}/${le.arch}</le.product>
    <le.journeys>org/lelang/journeys</le.journeys>
  </properties>

  <dependencies>
    <!-- These two for the build order only. -->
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
      <artifactId>org.lelang.ui.probe</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-engine</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <includes><include>${le.journeys}/*Journey.java</include></includes>
          <systemPropertyVariables>
            <le.root>${maven.multiModuleProjectDirectory}</le.root>
            <le.product>${le.product}</le.product>
            <le.probe>${project.basedir}/../org.lelang.ui.probe/target/org.lelang.ui.probe-${project.version}.jar</le.probe>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- For releng/test-sirius, which gives a le.product that has Sirius. -->
      <id>sirius</id>
      <properties>
        <le.journeys>org/lelang/journeys/sirius</le.journeys>
      </properties>
    </profile>
  </profiles>
</project>
