<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes command-line.jar, which is only a manifest. It names those of the server's jars that are not optional, so the
  command line has a short class path and no jar is shipped twice.
-->
<project default="jar">
  <target name="jar">
    <!-- From "group:artifact:jar:version:scope" to the name that Quarkus gives the jar. -->
    <loadfile property="libraries" srcFile="${target}/libraries.txt">
      <filterchain>
        <linecontains negate="true">
          <contains value="(optional)"/>
        </linecontains>
        <tokenfilter>
          <containsregex pattern="^\s*(\S+):(\S+):jar:(\S+):(compile|runtime).*" replace="main/\1.\2-\3.jar"/>
        </tokenfilter>
      </filterchain>
    </loadfile>
    <path id="jars">
      <filelist dir="${target}/quarkus-app/app" files="proofload.jar"/>
      <filelist dir="${target}/quarkus-app/lib" files="${libraries}"/>
    </path>

    <!-- Java passes over a jar that is not there. -->
    <pathconvert property="missing" setonempty="false">
      <restrict>
        <path refid="jars"/>
        <not xmlns="antlib:org.apache.tools.ant.types.resources.selectors">
          <exists/>
        </not>
      </restrict>
    </pathconvert>
    <fail if="missing" message="Quarkus did not put these where the command line looks for them: ${missing}"/>

    <manifestclasspath property="classPath" jarfile="${target}/quarkus-app/command-line.jar">
      <classpath refid="jars"/>
    </manifestclasspath>
    <jar destfile="${target}/quarkus-app/command-line.jar">
      <manifest>
        <attribute name="Main-Class" value="dev.proofload.cli.Main"/>
        <attribute name="Class-Path" value="${classPath}"/>
      </manifest>
    </jar>
  </target>
</project>
