<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lanelight</groupId>
    <artifactId>lanelight</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lanelight-simd</artifactId>
  <description>The kernels on the Vector API.</description>

  <properties>
    <eight.lanes>-XX:MaxVectorSize=32 -XX:+IgnoreUnrecognizedVMOptions -XX:UseAVX=2 -Dlanelight.test.lanes=8</eight.lanes>
    <four.lanes>-XX:MaxVectorSize=16 -Dlanelight.test.lanes=4</four.lanes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lanelight</groupId>
      <artifactId>lanelight-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>slow</id>
      <build>
        <plugins>
          <plugin>
            <!-- The default run takes the widest vectors of the processor; these take narrower ones. -->
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>8-lanes</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>**/*ParityTest.java</includes>
                  <reportNameSuffix>8-lanes</reportNameSuffix>
                  <argLine>${test.jvm.options} ${eight.lanes}</argLine>
                </configuration>
              </execution>
              <execution>
                <id>4-lanes</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>**/*ParityTest.java</includes>
                  <reportNameSuffix>4-lanes</reportNameSuffix>
                  <argLine>${test.jvm.options} ${four.lanes}</argLine>
                </configuration>
              </execution>
              <execution>
                <!-- As for `bench` with 4 lanes: unlike the run above, this one still gathers. -->
                <id>4-of-more-lanes</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>**/*ParityTest.java</includes>
                  <reportNameSuffix>4-of-more-lanes</reportNameSuffix>
                  <argLine>${test.jvm.options} -Dlanelight.lanes=4 -Dlanelight.test.lanes=4</argLine>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Slow: the parity of C2's machine code, at each width. -->
      <id>compiled-kernels</id>
      <properties>
        <!-- Kernels compile early and synchronously, and each as a method of its own. -->
        <compiled.options>${test.jvm.options} -Dlanelight.test.compiled=true -XX:CompileCommand=quiet -XX:CompileCommand=CompileThresholdScaling,dev.lanelight.simd.*::*,0.02 -XX:CompileCommand=BackgroundCompilation,dev.lanelight.simd.*::*,false -XX:CompileCommand=dontinline,dev.lanelight.simd.*::*</compiled.options>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>compiled-widest</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>CompiledKernelsTest</test>
                  <reportNameSuffix>compiled-widest</reportNameSuffix>
                  <argLine>${compiled.options}</argLine>
                </configuration>
              </execution>
              <execution>
                <id>compiled-8-lanes</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>CompiledKernelsTest</test>
                  <reportNameSuffix>compiled-8-lanes</reportNameSuffix>
                  <argLine>${compiled.options} ${eight.lanes}</argLine>
                </configuration>
              </execution>
              <execution>
                <id>compiled-4-lanes</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>CompiledKernelsTest</test>
                  <reportNameSuffix>compiled-4-lanes</reportNameSuffix>
                  <argLine>${compiled.options} ${four.lanes}</argLine>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
