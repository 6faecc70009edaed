package dev.lanelight.cli.compare;

import static dev.lanelight.cli.compare.Markup.escape;

import dev.lanelight.cli.compare.ReportEntry.Figure;
import dev.lanelight.cli.compare.ReportEntry.Status;
import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** A report for people: one page with no script and no outside file, failures first. */
final class HtmlPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
            content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <style>
        :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
        body { max-width: 1500px; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
        h1 { font-size: 1.5rem }
        h2 { font-size: 1.05rem; margin: 0 }
        p { margin: .4rem 0 }
        section { border-top: 1px solid #8886; margin-top: 1.2rem; padding-top: 1rem }
        .status { border-radius: 4px; padding: .1rem .5rem; color: #fff; font-weight: 600 }
        .different { background: #c62828 }
        .error { background: #8e24aa }
        .updated { background: #1565c0 }
        .passed { background: #2e7d32 }
        .note { border-left: 4px solid #f9a825; padding-left: .6rem }
        .figures { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: .8rem }
        figure { margin: 0 }
        figcaption, .key { opacity: .75; font-size: .9rem }
        img { display: block; width: 100%; cursor: zoom-in;
              background: repeating-conic-gradient(#bbb 0 25%, #eee 0 50%) 0 0 / 16px 16px }
        input { position: absolute; opacity: 0 }
        figure:has(:focus-visible) { outline: 2px solid #1565c0 }
        figure:has(:checked) { grid-column: 1 / -1; overflow: auto }
        :checked + img { width: auto; min-width: 100%; image-rendering: pixelated; cursor: zoom-out }
        @media (max-width: 700px) { .figures { grid-template-columns: minmax(0, 1fr) } }
      </style>
      """;

  private HtmlPage() {}

  static void write(String title, List<ReportEntry> entries, List<String> notes, Writer out)
      throws IOException {
    out.write(HEAD);
    out.write("<title>" + escape(title) + "</title>\n<h1>" + escape(title) + "</h1>\n<p>");
    for (Status status : Status.values()) {
      long count = entries.stream().filter(entry -> entry.status() == status).count();
      if (count > 0) {
        out.write(badge(status, ": " + count) + " ");
      }
    }
    out.write(
        """
        </p>
        <p class="key">Differences run from red (1 level) through yellow (16) to white (255);
        blue is within the tolerance. Click a picture to enlarge it.</p>
        """);
    writeNotes(notes, out);
    for (ReportEntry entry :
        entries.stream().sorted(Comparator.comparing(ReportEntry::status)).toList()) {
      out.write("<section>\n<h2>" + badge(entry.status(), "") + " " + escape(entry.name()));
      out.write("</h2>\n<p>" + escape(entry.summary()) + "</p>\n");
      writeNotes(entry.warnings(), out);
      out.write("<div class=\"figures\">\n");
      for (Figure figure : entry.figures()) {
        out.write(
            """
            <figure><label><input type="checkbox"><img alt="%1$s" src="data:image/png;base64,%2$s">\
            </label><figcaption>%1$s</figcaption></figure>
            """
                .formatted(escape(figure.caption()), figure.png()));
      }
      out.write("</div>\n</section>\n");
    }
    out.write("</html>\n");
    out.flush();
  }

  private static void writeNotes(List<String> notes, Writer out) throws IOException {
    for (String note : notes) {
      out.write("<p class=\"note\">" + escape(note) + "</p>\n");
    }
  }

  private static String badge(Status status, String suffix) {
    String word = status.name().toLowerCase(Locale.ROOT);
    return "<span class=\"status " + word + "\">" + word + suffix + "</span>";
  }
}
