<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>jobs</directory>
      <outputDirectory>bin</outputDirectory>
      <includes>
        <include>backcast</include>
        <include>monthly</include>
      </includes>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>jobs</directory>
      <outputDirectory>bin</outputDirectory>
      <includes>
        <include>jvm.options</include>
      </includes>
    </fileSet>
    <fileSet>
      <includes>
        <include>README.md</include>
        <include>data-samples/**</include>
        <include>docs/**</include>
        <include>jobs/crontab</include>
        <include>jobs/kubernetes.yaml</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.build.directory}/shipped.txt</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>
  <dependencySets>
    <!-- Maven's compile class path: our libraries with Spark and Delta, and nothing of the tests. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>compile</scope>
    </dependencySet>
  </dependencySets>
</assembly>
