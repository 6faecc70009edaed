package dev.lanelight.viewer;

import dev.lanelight.job.input.Input;
import dev.lanelight.job.input.InputReader;
import dev.lanelight.job.report.Failure;
import dev.lanelight.job.report.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows one input to a browser: {@link #listen}, and then {@link #run}. */
public final class Viewer implements AutoCloseable {
  private final Input input;
  private final FileWatch watch = new FileWatch();
  private final Activity activity = new Activity();
  private final Mailbox mailbox = new Mailbox();
  private final FrameRenderer frames;
  private final Map<String, List<String>> choices = new LinkedHashMap<>();
  private @Nullable PageServer server;
  private String status = "";
  private int restingAt = -1;

  /** Takes the arguments of one picture. */
  public Viewer(Input input, InputReader reader, RenderArguments arguments, Consumer<String> warn) {
    this.input = input;
    PageServer.warmUp();
    frames = new FrameRenderer(input, reader, arguments, watch, activity, warn);
    for (String name : ViewRequest.CHOICES) {
      choices.put(name, RenderArguments.choices("--" + name));
    }
  }

  /** Returns what is wrong with a missing or empty input, for which no page need be opened. */
  public Optional<Failure> checkInput() {
    Path file = input.source() == null ? null : input.source().localPath().orElse(null);
    boolean empty =
        file != null && input.bytes() == 0 && (!Files.exists(file) || Files.isRegularFile(file));
    return empty || input.problem() != null ? frames.load() : Optional.empty();
  }

  /**
   * Starts to listen on the loopback address, and returns the page's address with its token.
   *
   * @param port 0 for a free one
   * @throws IllegalArgumentException if the port cannot be had
   */
  public String listen(int port) throws IOException {
    server = new PageServer(port, mailbox, frames, this::status);
    return server.url();
  }

  /**
   * Reads the input, and renders on this thread until it is interrupted.
   *
   * @return the failure, if the input could not be read even once
   */
  public Optional<Failure> run() {
    Optional<Failure> failure = frames.load();
    if (failure.isPresent()) {
      return failure;
    }
    frames.prepareFirst();
    try {
      while (true) {
        mailbox.take().deliver();
        frames.getReady();
      }
    } catch (InterruptedException e) {
      // The way to end it without ending the process.
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    mailbox.cancel();
    if (server != null) {
      server.close();
    }
    frames.close();
  }

  /** Returns a line of JSON. At rest this is all that runs, so the line is kept while it holds. */
  private synchronized String status() {
    watch.poll();
    int revision = watch.revision();
    String doing = activity.describe();
    if (restingAt == revision && doing.isEmpty()) {
      return status;
    }
    restingAt = doing.isEmpty() ? revision : -1;
    status =
        new JsonObject()
            .put("file", input.file())
            .put("name", input.name())
            .put("choices", choices)
            .put("revision", revision)
            .put("activity", doing)
            .put("fraction", activity.fraction())
            .toString();
    return status;
  }
}
