<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lelang</groupId>
    <artifactId>org.lelang.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.lelang.syntax</artifactId>
  <packaging>eclipse-plugin</packaging>

  <dependencies>
    <dependency>
      <!-- Build order only: src-gen must exist before this bundle compiles. -->
      <groupId>org.lelang</groupId>
      <artifactId>org.lelang.generator</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
