<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the installation's sdk/ folder. -->
<project default="sdk">
  <target name="sdk">
    <property name="sdk" location="${project.build.directory}/keel/sdk"/>
    <property name="time" value="${project.build.outputTimestamp}"/>
    <delete dir="${sdk}"/>
    <copy file="${dev.keel:keel-sdk:jar}" tofile="${sdk}/keel-api.jar"/>
    <zip destfile="${sdk}/keel-api-sources.jar" modificationtime="${time}">
      <sort>
        <fileset dir="../service-api/src/main/java"/>
      </sort>
    </zip>

    <!-- The test kit's manifest leads the JVM to lib/, which folder.xml fills from the same list. -->
    <pathconvert property="libraries" pathsep=" " dirsep="/">
      <path refid="maven.runtime.classpath"/>
      <chainedmapper>
        <flattenmapper/>
        <firstmatchmapper>
          <regexpmapper from="^(lwjgl.*-natives-(.*)\.jar)$" to="../lib/natives/\2/\1"/>
          <regexpmapper from="^(keel-[a-z]*)\.jar$" to="../lib/\1-${project.version}.jar"/>
          <globmapper from="*.jar" to="../lib/*.jar"/>
        </firstmatchmapper>
      </chainedmapper>
    </pathconvert>
    <jar destfile="${sdk}/keel-testkit.jar" modificationtime="${time}">
      <zipfileset src="${dev.keel:keel-testkit:jar}" excludes="META-INF/MANIFEST.MF"/>
      <manifest>
        <attribute name="Created-By" value="Keel ${project.version}"/>
        <attribute name="Class-Path" value="${libraries}"/>
      </manifest>
    </jar>
  </target>
</project>
