<?xml version="1.0" encoding="UTF-8"?>
<!-- The archive that runs with only a JRE. The image has the same lib and plugins folders. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <files>
    <file>
      <source>solvency</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/solvency.jar</source>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory/>
      <includes>
        <include>*.md</include>
        <include>LICENSE</include>
        <include>plugins/README.md</include>
        <include>docs/**</include>
        <include>schemas/**</include>
        <include>deploy/prometheus/**</include>
        <include>deploy/grafana/**</include>
        <include>deploy/kubernetes/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
