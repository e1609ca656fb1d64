<!-- The layout of an ImageJ folder or a Fiji update site. Fiji already has what is under jars/. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>plugin</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/Fractal_Lab.jar</source>
      <outputDirectory>plugins</outputDirectory>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <outputDirectory>jars</outputDirectory>
      <includes>
        <include>net.imglib2:imglib2</include>
        <include>org.scijava:*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
