<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.certichern</groupId>
  <artifactId>certichern</artifactId>
  <version>1.0.0</version>
  <name>certichern</name>
  <description>Proved Segre classes, Chern-Schwartz-MacPherson classes and Euler characteristics.</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <pit.threads>2</pit.threads>
    <!-- The launcher builds elsewhere, so that its classes never pass for linted ones. -->
    <certichern.target>${project.basedir}/target</certichern.target>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- Jazzer would otherwise bring in an older part of the JUnit platform. -->
      <dependency><groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.14.5</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>2.23.0</version></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><version>2.23.0</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
    <dependency><groupId>me.tongfei</groupId><artifactId>progressbar</artifactId><version>0.10.2</version></dependency>
    <dependency><groupId>cc.redberry</groupId><artifactId>rings</artifactId><version>2.5.8</version></dependency>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version></dependency>

    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version><scope>test</scope></dependency>
    <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId><version>1.14.5</version><scope>test</scope></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.0</version><scope>test</scope></dependency>
    <dependency><groupId>com.code-intelligence</groupId><artifactId>jazzer-junit</artifactId><version>0.30.0</version><scope>test</scope></dependency>
    <dependency><groupId>com.networknt</groupId><artifactId>json-schema-validator</artifactId><version>1.5.9</version><scope>test</scope></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>1.37</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <directory>${certichern.target}</directory>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-clean-plugin</artifactId><version>3.5.0</version></plugin>
        <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
        <plugin><artifactId>maven-install-plugin</artifactId><version>3.1.4</version></plugin>
        <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.3</version></plugin>
        <plugin><groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId><version>3.5.1</version></plugin>
        <plugin>
          <groupId>org.pitest</groupId><artifactId>pitest-maven</artifactId><version>1.30.2</version>
          <dependencies>
            <dependency><groupId>org.pitest</groupId><artifactId>pitest-junit5-plugin</artifactId><version>1.2.3</version></dependency>
          </dependencies>
          <configuration>
            <threads>${pit.threads}</threads>
            <!-- A mutant that loops must run out of memory soon, and spare the machine. -->
            <jvmArgs><arg>-Xmx256m</arg><arg>-XX:+UseSerialGC</arg><arg>-XX:TieredStopAtLevel=1</arg></jvmArgs>
            <outputFormats><format>HTML</format><format>XML</format></outputFormats>
            <excludedGroups><group>slow</group></excludedGroups>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId><version>3.14.0</version>
        <configuration>
          <!-- Linking each string concatenation at run time would slow the start. -->
          <compilerArgs><arg>-XDstringConcat=inline</arg></compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId><version>3.4.2</version>
        <configuration>
          <!-- Or the runnable jars could be made from a stale one. -->
          <forceCreation>true</forceCreation>
          <archive>
            <manifest><addDefaultImplementationEntries>true</addDefaultImplementationEntries></manifest>
            <manifestEntries><Automatic-Module-Name>org.certichern</Automatic-Module-Name></manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <!-- The runnable jars stand beside the Maven artifact, which stays free of its dependencies. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId><version>3.6.0</version>
        <configuration>
          <createDependencyReducedPom>false</createDependencyReducedPom>
          <filters>
            <filter>
              <artifact>*:*</artifact>
              <excludes>
                <exclude>**/module-info.class</exclude>
                <exclude>META-INF/versions/**</exclude>
                <exclude>META-INF/maven/**</exclude>
                <exclude>META-INF/MANIFEST.MF</exclude>
              </excludes>
            </filter>
          </filters>
        </configuration>
        <executions>
          <execution>
            <id>program</id>
            <goals><goal>shade</goal></goals>
            <configuration>
              <outputFile>${project.build.directory}/certichern.jar</outputFile>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.certichern.cli.Main</mainClass>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Formatter, linter and type checks. On unless -Dquick is given. -->
    <profile>
      <id>lint</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <showWarnings>true</showWarnings>
              <annotationProcessorPaths>
                <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.14.4</version></path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Werror</arg>
                    <arg>-Xlint:all,-processing,-path</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.certichern -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.Option,picocli.CommandLine.Parameters,picocli.CommandLine.Mixin,picocli.CommandLine.Spec,picocli.CommandLine.ParentCommand</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=org.certichern</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId><artifactId>spotless-maven-plugin</artifactId><version>3.11.0</version>
            <configuration>
              <java><googleJavaFormat><version>1.28.0</version></googleJavaFormat></java>
            </configuration>
            <executions>
              <execution><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The checker's own jar and the archive, and their tests. The launcher's build skips these. -->
    <profile>
      <id>distribution</id>
      <activation><property><name>!launcher</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-shade-plugin</artifactId>
            <executions>
              <execution>
                <id>checker</id>
                <goals><goal>shade</goal></goals>
                <configuration>
                  <outputFile>${project.build.directory}/certichern-check.jar</outputFile>
                  <artifactSet>
                    <includes>
                      <include>org.certichern:certichern</include>
                      <include>com.fasterxml.jackson.core:jackson-core</include>
                    </includes>
                  </artifactSet>
                  <filters combine.children="append">
                    <filter>
                      <artifact>org.certichern:certichern</artifact>
                      <includes><include>org/certichern/check/**</include></includes>
                    </filter>
                  </filters>
                  <transformers>
                    <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                      <mainClass>org.certichern.check.Checker</mainClass>
                    </transformer>
                  </transformers>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>manuals</id>
                <phase>prepare-package</phase>
                <goals><goal>java</goal></goals>
                <configuration>
                  <mainClass>org.certichern.cli.Manuals</mainClass>
                  <arguments><argument>${project.build.directory}/manuals</argument></arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId><version>3.7.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>single</goal></goals>
                <configuration>
                  <descriptors><descriptor>src/assembly/archive.xml</descriptor></descriptors>
                  <attach>false</attach>
                  <tarLongFileMode>posix</tarLongFileMode>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId><version>3.5.3</version>
            <configuration>
              <systemPropertyVariables>
                <certichern.target>${project.build.directory}</certichern.target>
                <certichern.version>${project.version}</certichern.version>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- mvn -Dquick -Pbench test-compile exec:exec [-Dbench=REGEX] -->
    <profile>
      <id>bench</id>
      <properties>
        <bench>.</bench>
        <certichern.target>${project.basedir}/target/bench</certichern.target>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <annotationProcessorPaths combine.children="append">
                    <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>1.37</version></path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>default-cli</id>
                <configuration>
                  <executable>java</executable>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>-classpath %classpath org.openjdk.jmh.Main ${bench}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- mvn -Pmutation test-compile pitest:mutationCoverage; -DtargetClasses=GLOB narrows it. -->
    <profile>
      <id>mutation</id>
      <properties>
        <certichern.target>${project.basedir}/target/pit</certichern.target>
        <targetClasses>org.certichern.check.*,org.certichern.space.*</targetClasses>
        <targetTests>org.certichern.check.*Test,org.certichern.space.*Test</targetTests>
        <mutationThreshold>95</mutationThreshold>
        <!-- Leaves out the lines that pay for work or memory, or test a limit: a price is an estimate,
             and no test can say what it must be. -DavoidCallsTo=none mutates them too. -->
        <avoidCallsTo>org.certichern.check.format.Budget</avoidCallsTo>
        <!-- These tests do not need that engine, which would slow the start of each JVM. -->
        <classpathDependencyExcludes>net.jqwik:jqwik-engine</classpathDependencyExcludes>
      </properties>
    </profile>

    <!-- What a probable answer and the statement rest on. Each area must pass the threshold alone:
         mvn -Dquick -Pmutation-search process-test-classes. See docs/contributing.md. -->
    <profile>
      <id>mutation-search</id>
      <properties>
        <certichern.target>${project.basedir}/target/pit-search</certichern.target>
        <mutationThreshold>85</mutationThreshold>
        <algebra.classes>org.certichern.algebra.*</algebra.classes>
        <algebra.tests>org.certichern.algebra.*Test</algebra.tests>
        <spaces.classes>org.certichern.space.*</spaces.classes>
        <spaces.tests>org.certichern.space.*Test</spaces.tests>
        <bounds.classes>org.certichern.check.unproved.*,org.certichern.degrees.FailureBounds,org.certichern.degrees.Incomplete,org.certichern.degrees.graphs.GraphBound,org.certichern.prove.segre.Sampler,org.certichern.prove.segre.Votes</bounds.classes>
        <bounds.tests>org.certichern.check.unproved.*Test,org.certichern.check.conclusions.InvariantRuleTest,org.certichern.degrees.FailureBoundsTest,org.certichern.degrees.IncompleteTest,org.certichern.degrees.graphs.GraphBoundTest,org.certichern.prove.segre.SamplerTest,org.certichern.prove.segre.VotesTest</bounds.tests>
        <expressions.classes>org.certichern.input.expression.*,org.certichern.input.text.Lexer,org.certichern.input.text.Tokens,org.certichern.input.draft.Formula,org.certichern.input.draft.Factors</expressions.classes>
        <expressions.tests>org.certichern.input.expression.*Test,org.certichern.input.text.*Test,org.certichern.input.draft.*Test</expressions.tests>
        <!-- For a run outside the areas, which -DtargetClasses narrows. -->
        <targetClasses>${algebra.classes},${spaces.classes},${bounds.classes},${expressions.classes}</targetClasses>
        <targetTests>${algebra.tests},${spaces.tests},${bounds.tests},${expressions.tests}</targetTests>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId><artifactId>pitest-maven</artifactId>
            <executions>
              <execution>
                <id>algebra</id>
                <phase>process-test-classes</phase>
                <goals><goal>mutationCoverage</goal></goals>
                <configuration>
                  <targetClasses>${algebra.classes}</targetClasses>
                  <targetTests>${algebra.tests}</targetTests>
                  <reportsDirectory>${project.build.directory}/pit-reports/algebra</reportsDirectory>
                </configuration>
              </execution>
              <execution>
                <id>spaces</id>
                <phase>process-test-classes</phase>
                <goals><goal>mutationCoverage</goal></goals>
                <configuration>
                  <targetClasses>${spaces.classes}</targetClasses>
                  <targetTests>${spaces.tests}</targetTests>
                  <reportsDirectory>${project.build.directory}/pit-reports/spaces</reportsDirectory>
                  <classpathDependencyExcludes>net.jqwik:jqwik-engine</classpathDependencyExcludes>
                </configuration>
              </execution>
              <execution>
                <id>bounds</id>
                <phase>process-test-classes</phase>
                <goals><goal>mutationCoverage</goal></goals>
                <configuration>
                  <targetClasses>${bounds.classes}</targetClasses>
                  <targetTests>${bounds.tests}</targetTests>
                  <reportsDirectory>${project.build.directory}/pit-reports/bounds</reportsDirectory>
                  <classpathDependencyExcludes>net.jqwik:jqwik-engine</classpathDependencyExcludes>
                </configuration>
              </execution>
              <execution>
                <id>expressions</id>
                <phase>process-test-classes</phase>
                <goals><goal>mutationCoverage</goal></goals>
                <configuration>
                  <targetClasses>${expressions.classes}</targetClasses>
                  <targetTests>${expressions.tests}</targetTests>
                  <reportsDirectory>${project.build.directory}/pit-reports/expressions</reportsDirectory>
                  <classpathDependencyExcludes>net.jqwik:jqwik-engine</classpathDependencyExcludes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The same on everything. The aim is 80% killed. -->
    <profile>
      <id>mutation-all</id>
      <properties>
        <certichern.target>${project.basedir}/target/pit</certichern.target>
        <targetClasses>org.certichern.*</targetClasses>
        <targetTests>org.certichern.*Test</targetTests>
      </properties>
    </profile>
  </profiles>
</project>
