package dev.lanelight.internal.format.threemf;

import dev.lanelight.internal.asset.TextDecoding;
import dev.lanelight.internal.parse.LenientNumbers;
import dev.lanelight.internal.parse.MeshParseException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks the elements of one XML part as a stream. Names are matched without their namespace, since
 * 3MF gives each a meaning by its parent. Whoever enters an element must reach its end, by {@link
 * #nextChild} or {@link #skip}.
 */
final class XmlCursor implements AutoCloseable {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_ATTRIBUTES = 200;
  private static final int ENCODING_SAMPLE_BYTES = 256;

  private final InputStream in;
  private final String part;
  private final BoundedReader bounded;
  private final XMLStreamReader reader;

  /** Takes over the stream, and closes it in the end. */
  XmlCursor(InputStream in, String part) {
    this.in = in;
    this.part = part;
    // The JDK's own parser, whatever else is on the class path, so that these settings hold.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
    factory.setProperty("jdk.xml.elementAttributeLimit", MAX_ATTRIBUTES);
    // Without a DTD these would only count escapes, such as those of long metadata.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    try {
      bounded = new BoundedReader(decode(in), part);
      reader = factory.createXMLStreamReader(bounded);
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Enters the next child of the current element; at its end, leaves it and returns false. */
  boolean nextChild() {
    bounded.restartCount();
    try {
      while (reader.hasNext()) {
        switch (reader.next()) {
          case XMLStreamConstants.START_ELEMENT -> {
            return true;
          }
          case XMLStreamConstants.END_ELEMENT -> {
            return false;
          }
          case XMLStreamConstants.DTD -> throw damage("3MF does not allow a DOCTYPE");
          default -> {}
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** Runs an action at each child with this name, and leaves the current element. */
  void forEachChild(String name, Runnable action) {
    for (; nextChild(); skip()) {
      if (name().equals(name)) {
        action.run();
      }
    }
  }

  /** Leaves the current element, with all that is left in it. */
  void skip() {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild() ? 1 : -1;
    }
  }

  String name() {
    return reader.getLocalName();
  }

  /** Returns the namespace that a prefix stands for here, or the prefix if it is not declared. */
  String namespace(String prefix) {
    return Objects.requireNonNullElse(reader.getNamespaceURI(prefix), prefix);
  }

  String text(String attribute, String otherwise) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, attribute), otherwise);
  }

  String text(String attribute) {
    String text = reader.getAttributeValue(null, attribute);
    if (text == null) {
      throw damage("<" + name() + "> has no " + attribute);
    }
    return text;
  }

  /** Returns the words of an attribute; none if it is absent. */
  String[] words(String attribute) {
    String text = text(attribute, "").strip();
    return text.isEmpty() ? new String[0] : text.split("\\s+");
  }

  int index(String attribute) {
    return toIndex(text(attribute), attribute);
  }

  int index(String attribute, int otherwise) {
    String text = text(attribute, "");
    return text.isEmpty() ? otherwise : toIndex(text, attribute);
  }

  int[] indices(String attribute) {
    return Arrays.stream(words(attribute)).mapToInt(word -> toIndex(word, attribute)).toArray();
  }

  double number(String attribute) {
    return toNumber(text(attribute), attribute);
  }

  double[] numbers(String attribute) {
    return Arrays.stream(words(attribute)).mapToDouble(word -> toNumber(word, attribute)).toArray();
  }

  /** Returns an error that starts with the part and the line. */
  MeshParseException damage(String cause) {
    return damage(reader.getLocation(), cause);
  }

  MeshParseException wrongValue(String attribute, String wanted) {
    return damage(
        attribute + " must be " + wanted + ", not " + MeshParseException.quote(text(attribute)));
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int toIndex(String text, String attribute) {
    try {
      int index = Integer.parseInt(text.strip());
      if (index >= 0) {
        return index;
      }
      throw wrongValue(attribute, "0 or more");
    } catch (NumberFormatException e) {
      throw wrongValue(attribute, "a whole number");
    }
  }

  private double toNumber(String text, String attribute) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return LenientNumbers.parse(text.strip()).orElseThrow(() -> wrongValue(attribute, "numeric"));
    }
  }

  private MeshParseException malformed(XMLStreamException failure) {
    // The messages are translated, but those of the parser's limits all have this code.
    boolean pastLimit = String.valueOf(failure.getMessage()).contains("JAXP0001");
    return damage(
        failure.getLocation(),
        pastLimit
            ? "the XML is past the limit of %s levels or %s attributes, or has an overlong name"
                .formatted(MAX_DEPTH, MAX_ATTRIBUTES)
            : "the XML is not well formed, or is cut off");
  }

  private MeshParseException damage(@Nullable Location at, String cause) {
    String line = at == null || at.getLineNumber() < 1 ? "" : ", line " + at.getLineNumber();
    return MeshParseException.damaged(part + line + ": " + cause);
  }

  /** Given bytes, the parser would refuse a name in a legacy code page, and print that it did. */
  private static Reader decode(InputStream in) throws IOException {
    InputStream buffered = new BufferedInputStream(in);
    buffered.mark(ENCODING_SAMPLE_BYTES);
    byte[] start = buffered.readNBytes(ENCODING_SAMPLE_BYTES);
    buffered.reset();
    PushbackReader text =
        new PushbackReader(
            new InputStreamReader(
                buffered, TextDecoding.wideCharset(start).orElse(StandardCharsets.UTF_8)));
    int first = text.read();
    if (first >= 0 && first != '\ufeff') {
      text.unread(first);
    }
    return text;
  }
}
