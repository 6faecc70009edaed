<?xml version="1.0" encoding="UTF-8"?>
<!-- The archive that users install. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>program.xml</componentDescriptor>
  </componentDescriptors>
  <files>
    <file>
      <source>${project.build.directory}/lanelight.bash</source>
      <outputDirectory>share/bash-completion/completions</outputDirectory>
      <destName>lanelight</destName>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>..</directory>
      <outputDirectory/>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>docs/**</include>
        <include>scenes/examples/**</include>
        <include>scenes/course/**</include>
        <include>scenes/schema/**</include>
        <include>CONTRIBUTING.md</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/apidocs</directory>
      <outputDirectory>docs/api</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
