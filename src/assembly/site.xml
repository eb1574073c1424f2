<?xml version="1.0" encoding="UTF-8"?>
<!-- target/rasterscape-site.zip: unpacks to one folder, ready to upload. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>site</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>rasterscape</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/web</directory>
      <outputDirectory/>
      <fileMode>0644</fileMode>
    </fileSet>
  </fileSets>
</assembly>
