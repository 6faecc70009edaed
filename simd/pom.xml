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

  <dependencies>
    <dependency>
      <groupId>dev.lanelight</groupId>
      <artifactId>lanelight-core</artifactId>
    </dependency>
  </dependencies>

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
              <argLine>${test.jvm.options} -XX:MaxVectorSize=32 -XX:+IgnoreUnrecognizedVMOptions -XX:UseAVX=2 -Dlanelight.test.maxLanes=8</argLine>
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
              <argLine>${test.jvm.options} -XX:MaxVectorSize=16 -Dlanelight.test.maxLanes=4</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
