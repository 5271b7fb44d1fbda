The libraries in shiftlab.jar

Each entry gives a library's artifact, its name, its licences and its home page. Where it has
several licences, any one of them applies, unless its own notice says otherwise.

Every licence text and notice that a library ships is in the jar, which opens as a ZIP file, under
META-INF/licenses/ and the artifact's name. Some libraries ship none. Their licences' texts are here:

  Apache License 2.0          META-INF/licenses/commons-compress-jar/META-INF/LICENSE.txt
  Eclipse Public License 2.0  META-INF/licenses/jakarta.annotation-api-jar/META-INF/LICENSE.md
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version}
  ${library.name!library.artifactId}
  ${entry.getValue()?join("; ")}
  ${library.url!"no home page"}
</#list>
