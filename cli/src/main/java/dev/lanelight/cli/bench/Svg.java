package dev.lanelight.cli.bench;

import static dev.lanelight.cli.compare.Markup.escape;

import dev.lanelight.job.report.TextFormat;
import java.util.List;

/** A drawing in SVG. Text and rules take the page's colour, so it suits light and dark themes. */
final class Svg {
  /** As many as there are stages, and visible on white and on black. */
  private static final List<String> COLORS =
      List.of(
          "#4477aa", "#ee6677", "#228833", "#ccbb44", "#66ccee", "#aa3377", "#ee8866", "#44aa99",
          "#bbbbbb", "#9977dd", "#999933", "#aa7744");

  private final StringBuilder out = new StringBuilder();

  Svg(int width, int height, String title) {
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" font-size=\"13\"")
        .append(" fill=\"currentColor\" viewBox=\"0 0 " + width + " " + height + "\">")
        .append("<title>" + escape(title) + "</title>\n");
  }

  static String color(int index) {
    return COLORS.get(index % COLORS.size());
  }

  /** Writes a line of text whose {@code anchor}, start, middle or end, lies at a point. */
  void text(double x, double y, String anchor, String text) {
    out.append("<text" + at("x", x) + at("y", y) + " dy=\".35em\" text-anchor=\"" + anchor + "\">")
        .append(escape(text) + "</text>\n");
  }

  void rule(double x1, double y1, double x2, double y2) {
    line(x1, y1, x2, y2, "stroke=\"currentColor\" opacity=\".2\"");
  }

  void segment(double x1, double y1, double x2, double y2, String color) {
    line(x1, y1, x2, y2, "stroke=\"" + color + "\" stroke-width=\"2\"");
  }

  void dot(double x, double y, String color, String tooltip) {
    shape("circle", at("cx", x) + at("cy", y) + at("r", 4), color, tooltip);
  }

  void box(double x, double y, double width, double height, String color, String tooltip) {
    String place = at("x", x) + at("y", y) + at("width", width) + at("height", height);
    shape("rect", place, color, tooltip);
  }

  /** Draws one entry of a legend. */
  void key(double x, double y, String color, String label) {
    box(x, y - 6, 12, 12, color, label);
    text(x + 17, y, "start", label);
  }

  @Override
  public String toString() {
    return out + "</svg>\n";
  }

  private void line(double x1, double y1, double x2, double y2, String style) {
    out.append("<line" + at("x1", x1) + at("y1", y1) + at("x2", x2) + at("y2", y2))
        .append(" " + style + "/>\n");
  }

  private void shape(String element, String place, String color, String tooltip) {
    out.append("<" + element + place + " fill=\"" + color + "\">")
        .append("<title>" + escape(tooltip) + "</title></" + element + ">\n");
  }

  private static String at(String attribute, double value) {
    return " " + attribute + "=\"" + TextFormat.fixed(value, 1) + "\"";
  }
}
