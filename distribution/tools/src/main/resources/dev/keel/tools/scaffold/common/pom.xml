<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>starter</groupId>
  <artifactId>@ID@</artifactId>
  <version>1.0</version>

  <properties>
    <!-- Where Keel is installed. If it is elsewhere on your machine, set the environment variable
         KEEL_HOME, or pass -Dkeel.home=FOLDER. -->
    <keel.home>@HOME@</keel.home>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.keel</groupId>
      <artifactId>keel-api</artifactId>
      <version>@VERSION@</version>
      <scope>system</scope>
      <systemPath>${keel.home}/sdk/keel-api.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>dev.keel</groupId>
      <artifactId>keel-testkit</artifactId>
      <version>@VERSION@</version>
      <scope>system</scope>
      <systemPath>${keel.home}/sdk/keel-testkit.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.13.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>assets</directory>
        <targetPath>assets</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <!-- The jar is for players, and this file names a folder on your machine. -->
            <addMavenDescriptor>false</addMavenDescriptor>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>keel-home</id>
      <activation>
        <property>
          <name>env.KEEL_HOME</name>
        </property>
      </activation>
      <properties>
        <keel.home>${env.KEEL_HOME}</keel.home>
      </properties>
    </profile>
  </profiles>
</project>
