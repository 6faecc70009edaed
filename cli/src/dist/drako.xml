<?xml version="1.0" encoding="UTF-8"?>
<!--
  The Draco decoder without its manifest, whose "Class-Path: ." puts a folder on the class path.
  The JVM makes no start-up cache for such a class path.
-->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>drako</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <includes>
        <include>org.jmonkeyengine:drako</include>
      </includes>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <exclude>META-INF/MANIFEST.MF</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
