<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.keel</groupId>
    <artifactId>keel-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <groupId>dev.keel.examples</groupId>
  <artifactId>examples</artifactId>
  <packaging>pom</packaging>
  <description>Sample games and mods. Each is a plain jar that needs only Keel's API.</description>

  <modules>
    <module>hello</module>
    <module>quiz</module>
    <module>text</module>
    <module>shapes</module>
    <module>shaders</module>
    <module>widgets</module>
    <module>arcade</module>
    <module>mods/sunset</module>
    <module>mods/wingmen</module>
    <module>tour</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>dev.keel</groupId>
      <artifactId>keel-api</artifactId>
    </dependency>
  </dependencies>
</project>
