package dev.lanelight.internal.scenefile;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.asset.TextDecoding;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Builds {@link YamlValue}s from the YAML parser's events. An alias shares its anchor's content and
 * copies nothing, and an anchor counts only once it is complete, so the tree has no cycles and is
 * no larger than its text.
 */
final class YamlParser {
  private static final int MAX_MEBIBYTES = 32;

  private static final int MAX_DEPTH = 200;
  private static final int MAX_MERGED_KEYS = 100;
  private static final String MERGE_KEY = "<<";
  private static final Pattern BARE_COLOR = Pattern.compile("[^#]*[:,\\[]\\s*#\\p{XDigit}{3,6}\\b");
  private static final Pattern TAB_INDENT = Pattern.compile(" *\t");

  private final String file;
  private final Iterator<Event> events;
  private final Map<String, YamlValue.Content> anchors = new HashMap<>();

  private YamlParser(String file, String text) {
    this.file = file;
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    events = new ParserImpl(settings, new StreamReader(settings, text));
  }

  /** Parses a file. The kind and the advice are for one that is too large. */
  static YamlValue read(Source source, String kind, String advice) throws IOException {
    byte[] bytes;
    try (InputStream in = source.open()) {
      bytes = in.readNBytes((MAX_MEBIBYTES << 20) + 1);
    }
    if (bytes.length > MAX_MEBIBYTES << 20) {
      throw new BadInputException(
          source.name() + ": " + kind + " has at most " + MAX_MEBIBYTES + " MiB; " + advice);
    }
    return parse(source.name(), TextDecoding.decode(bytes));
  }

  static YamlValue parse(String file, String text) {
    // Text copied from a web page has no-break spaces, and JSON may be indented with tabs.
    String spaced = text.replace('\u00a0', ' ');
    String yaml = spaced.stripLeading().startsWith("{") ? spaced.replace('\t', ' ') : spaced;
    try {
      return new YamlParser(file, yaml).document();
    } catch (MarkedYamlEngineException e) {
      throw syntaxError(file, yaml, e);
    } catch (ReaderException e) {
      long line = yaml.codePoints().limit(e.getPosition()).filter(c -> c == '\n').count() + 1;
      throw new SceneFileException(
          "%s:%s: the character U+%04X cannot stand in a scene file; is this a text file?"
              .formatted(file, line, e.getCodePoint()));
    } catch (YamlEngineException e) {
      throw new SceneFileException(file + ": not valid YAML: " + e.getMessage());
    }
  }

  private YamlValue document() {
    YamlValue root = null;
    while (events.hasNext()) {
      Event event = events.next();
      if (!(event instanceof NodeEvent node)
          || (node instanceof ScalarEvent scalar && scalar.getValue().isEmpty())) {
        continue;
      }
      if (root != null) {
        throw error(line(event), "a second document starts here; a scene file holds only one");
      }
      root = value(node, "", line(event), 0);
    }
    if (root == null) {
      throw new SceneFileException(file + ": the file is empty; a scene starts with 'version: 1'");
    }
    return root;
  }

  private YamlValue value(NodeEvent event, String key, int line, int depth) {
    if (depth > MAX_DEPTH) {
      throw error(line, "values are nested more than " + MAX_DEPTH + " deep");
    }
    if (event instanceof AliasEvent alias) {
      return new YamlValue(file, line, key, anchored(alias.getAlias().getValue(), line));
    }
    YamlValue.Content content;
    if (event instanceof ScalarEvent scalar) {
      content = new YamlValue.Scalar(scalar.getValue());
    } else {
      content = event instanceof MappingStartEvent ? mapping(depth) : sequence(key, depth);
    }
    event.getAnchor().map(Anchor::getValue).ifPresent(name -> anchors.put(name, content));
    return new YamlValue(file, line, key, content);
  }

  private YamlValue.Content anchored(String name, int line) {
    YamlValue.Content content = anchors.get(name);
    if (content == null) {
      throw error(line, "*" + name + " needs an anchor &" + name + " that ends before it");
    }
    return content;
  }

  private YamlValue.Content sequence(String key, int depth) {
    List<YamlValue> items = new ArrayList<>();
    while (events.next() instanceof NodeEvent item) {
      items.add(value(item, key, line(item), depth + 1));
    }
    return new YamlValue.Sequence(List.copyOf(items));
  }

  private YamlValue.Content mapping(int depth) {
    Map<String, YamlValue> entries = new LinkedHashMap<>();
    while (events.next() instanceof NodeEvent start) {
      String key = value(start, "", line(start), depth + 1).text("a key");
      YamlValue earlier =
          entries.put(key, value((NodeEvent) events.next(), key, line(start), depth + 1));
      if (earlier != null) {
        throw error(
            line(start),
            "the key "
                + YamlValue.quote(key)
                + " is already on line "
                + earlier.line()
                + "; keep one");
      }
    }
    YamlValue merge = entries.remove(MERGE_KEY);
    if (merge != null) {
      for (YamlValue merged : merge.isList() ? merge.list("") : List.of(merge)) {
        if (merged.entries().size() > MAX_MERGED_KEYS) {
          throw merged.error("at most " + MAX_MERGED_KEYS + " keys can be merged at once");
        }
        merged.entries().forEach(entries::putIfAbsent);
      }
    }
    return new YamlValue.Mapping(entries);
  }

  private SceneFileException error(int line, String problem) {
    return new SceneFileException(file + ":" + line + ": " + problem);
  }

  private static int line(Event event) {
    return line(event.getStartMark(), 1);
  }

  private static int line(Optional<Mark> mark, int unknown) {
    return mark.map(at -> at.getLine() + 1).orElse(unknown);
  }

  private static SceneFileException syntaxError(
      String file, String text, MarkedYamlEngineException e) {
    List<String> lines = text.lines().limit(line(e.getProblemMark(), 1)).toList();
    // A comment swallows the closing brace, which the parser may miss only many lines later.
    for (int i = 0; i < lines.size(); i++) {
      if (BARE_COLOR.matcher(lines.get(i).replace("\"#", "").replace("'#", "")).lookingAt()) {
        return new SceneFileException(
            file + ":" + (i + 1) + ": # starts a comment; put the colour in quotes: \"#rrggbb\"");
      }
    }
    return new SceneFileException(file + ":" + lines.size() + ": " + cause(lines.getLast(), e));
  }

  private static String cause(String line, MarkedYamlEngineException e) {
    if (TAB_INDENT.matcher(line).lookingAt()) {
      return "YAML cannot be indented with tabs; use spaces";
    }
    if (e.getProblem().contains("escape")) {
      return "a backslash in double quotes starts an escape; use / or single quotes";
    }
    String context =
        e.getContext() == null || e.getContext().isEmpty()
            ? ""
            : " (" + e.getContext() + " from line " + line(e.getContextMark(), 1) + ")";
    return "not valid YAML: "
        + e.getProblem()
        + context
        + "; check the brackets, quotes and indentation";
  }
}
