<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.keel.examples</groupId>
    <artifactId>examples</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>wingmen</artifactId>
  <description>A mod that uses the arcade game's extension point.</description>

  <dependencies>
    <dependency>
      <groupId>dev.keel.examples</groupId>
      <artifactId>arcade</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
