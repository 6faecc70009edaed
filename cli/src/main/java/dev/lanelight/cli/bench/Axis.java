package dev.lanelight.cli.bench;

import dev.lanelight.job.report.TextFormat;

/** A linear axis from zero, with ticks at a round step. */
record Axis(double step, int ticks) {
  private static final int MOST_TICKS = 6;

  /** Returns the shortest axis that reaches a value. */
  static Axis reaching(double value) {
    double most = value > 0 ? value : 1;
    double power = Math.pow(10, Math.floor(Math.log10(most / MOST_TICKS)));
    double least = most / MOST_TICKS / power;
    double step = power * (least <= 1 ? 1 : least <= 2 ? 2 : least <= 5 ? 5 : 10);
    return new Axis(step, (int) Math.ceil(most / step));
  }

  /** Returns how far along a value lies, from 0 to 1. */
  double fraction(double value) {
    return value / (step * ticks);
  }

  String label(int tick) {
    return TextFormat.fixed(tick * step, (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)));
  }
}
