<?xml version="1.0" encoding="UTF-8"?>
<!-- target/rasterscape-npm.tgz: laid out as npm pack would, so the build needs no Node. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>npm</id>
  <formats>
    <format>tgz</format>
  </formats>
  <baseDirectory>package</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/web</directory>
      <outputDirectory/>
      <fileMode>0644</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/assembly/npm</directory>
      <outputDirectory/>
      <fileMode>0644</fileMode>
      <filtered>true</filtered>
    </fileSet>
  </fileSets>
</assembly>
