package dev.lanelight.cluster;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.launcher.JavaModuleOptions;

/** A real Spark master and its workers, started from the Maven jars and bound to 127.0.0.1. */
final class StandaloneCluster implements AutoCloseable {
  static final String LOOPBACK = "127.0.0.1";
  static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));
  private static final long PATIENCE_SECONDS = 300;
  private static final Pattern MASTER_ADDRESS =
      Pattern.compile("(spark://127\\.0\\.0\\.1:\\d+)\\s");

  private final Path home;
  private final List<Process> processes = new ArrayList<>();
  private final Thread onExit = new Thread(this::endProcesses);

  /** Lays out as much of a Spark distribution as its launcher looks for, with none of our code. */
  StandaloneCluster(Path home) throws IOException {
    this.home = home;
    Path jars = Files.createDirectories(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      String name = jar.getFileName().toString();
      if (name.endsWith(".jar") && !name.startsWith("lanelight")) {
        Files.copy(jar, jars.resolve(name));
      }
    }
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Starts the master on a free port, and returns its address. */
  String startMaster() throws Exception {
    Process master =
        start(
            "master",
            JAVA_HOME,
            "org.apache.spark.deploy.master.Master --host",
            LOOPBACK,
            "--port 0 --webui-port 0");
    await("master", master, () -> MASTER_ADDRESS.matcher(log("master")).find());
    Matcher address = MASTER_ADDRESS.matcher(log("master"));
    return address.results().findFirst().orElseThrow().group(1);
  }

  /** Starts a worker with one core, whose executors run on this Java. */
  Process startWorker(String name, String master, Path executorJava) throws IOException {
    return start(
        name,
        executorJava,
        "org.apache.spark.deploy.worker.Worker --host",
        LOOPBACK,
        "--port 0 --webui-port 0 --cores 1 --memory 1g --work-dir",
        home.resolve(name),
        master);
  }

  /** Starts the class behind {@code spark-submit}. Its log is called {@code driver}. */
  Process submit(Object... arguments) throws IOException {
    List<Object> all = new ArrayList<>(List.of("org.apache.spark.deploy.SparkSubmit"));
    all.add("--conf spark.ui.enabled=false --conf spark.driver.host=" + LOOPBACK);
    all.addAll(List.of(arguments));
    return start("driver", JAVA_HOME, all.toArray());
  }

  /** Returns a Java that never gets the Vector API module, which Spark asks for by itself. */
  Path javaWithoutVectorModule() throws IOException {
    String script =
        """
        #!/bin/sh
        for word; do
          shift
          [ "$word" = --add-modules=jdk.incubator.vector ] || set -- "$@" "$word"
        done
        exec '%s/bin/java' "$@"
        """;
    Path java = Fixtures.write(home.resolve("plain-java/bin/java"), script.formatted(JAVA_HOME));
    if (!java.toFile().setExecutable(true)) {
      throw new IOException(java + ": cannot make it executable");
    }
    return home.resolve("plain-java");
  }

  String log(String name) throws IOException {
    return Files.readString(home.resolve(name + ".log"));
  }

  /** Waits for something that a process should bring about, and fails with its log otherwise. */
  void await(String name, Process process, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    for (boolean alive = true; !condition.call(); alive = process.isAlive()) {
      if (!alive || System.nanoTime() > deadline) {
        throw new AssertionError("gave up waiting for the " + name + ":\n" + log(name));
      }
      Thread.sleep(10);
    }
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(onExit);
    endProcesses();
  }

  private void endProcesses() {
    for (Process process : processes.reversed()) {
      List<ProcessHandle> executors = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      executors.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private Process start(String name, Path childJava, Object... mainAndArguments)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(JAVA_HOME.resolve("bin/java").toString()));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("-Xmx1g", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(
        List.of("-Dspark.master.rest.enabled=false", "-cp", home.resolve("jars/*").toString()));
    command.addAll(List.of(Fixtures.words(mainAndArguments)));
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().put("JAVA_HOME", childJava.toString());
    builder.environment().put("SPARK_HOME", home.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", LOOPBACK);
    builder.environment().put("SPARK_LOCAL_HOSTNAME", LOOPBACK);
    builder.environment().put("SPARK_LOCAL_DIRS", home.resolve("scratch").toString());
    Process process =
        builder
            .redirectErrorStream(true)
            .redirectOutput(home.resolve(name + ".log").toFile())
            .start();
    processes.add(process);
    return process;
  }
}
