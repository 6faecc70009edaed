package dev.lanelight.internal.scenefile;

/** A mistake in a scene file, unchecked on its way out through the readers' lambdas. */
final class SceneFileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SceneFileException(String message) {
    super(message.replaceAll("\\R|\\p{Cntrl}", " "));
  }
}
