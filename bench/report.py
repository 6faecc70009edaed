"""The table and the chart of a side-by-side run."""
from typing import NamedTuple


class Row(NamedTuple):
    """The ratio of two measurements, and the bound that it is meant to keep."""
    name: str
    numerator: float
    denominator: float
    unit: str
    at_least: float = 0
    at_most: float = 0


COLORS = {"llvmpipe": "#9aa0a6", "scalar": "#e0a030", "SIMD": "#2878d0"}


def figure(value):
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def line(row):
    ratio = row.numerator / row.denominator
    met = ratio >= row.at_least if row.at_least else ratio <= row.at_most
    target = f"≥ {row.at_least:g}" if row.at_least else f"≤ {row.at_most:g}"
    return (f"| {row.name} | {figure(row.numerator)} / {figure(row.denominator)} {row.unit} | {ratio:.2f} "
            f"| {target}{'' if met else ', **missed**'} |")


def table(rows):
    return "\n".join(["| Ratio | Measured | Result | Target |", "|---|--:|--:|---|", *map(line, rows), ""])


def chart(frame_times):
    """Bars of speed relative to llvmpipe, from {workload: {renderer: milliseconds}}."""
    speeds = [times["llvmpipe"] / ms for times in frame_times.values() for ms in times.values()]
    scale, y, shapes = 440 / max(speeds, default=1), 44, []
    for workload, times in frame_times.items():
        shapes.append(f'<text x="12" y="{y + 33}" font-weight="bold">{workload}</text>')
        for renderer, ms in times.items():
            speed = times["llvmpipe"] / ms
            shapes.append(f'<rect x="110" y="{y}" width="{speed * scale:.1f}" height="17" fill="{COLORS[renderer]}"/>'
                          f'<text x="{116 + speed * scale:.1f}" y="{y + 13}">'
                          f'{renderer} {speed:.1f}× ({figure(ms)} ms)</text>')
            y += 20
        y += 14
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="740" height="{y}" font-family="sans-serif" font-size="13">'
            '<rect width="100%" height="100%" fill="white"/>'
            '<text x="12" y="24" font-size="15">Speed of a warm frame, relative to llvmpipe</text>\n'
            + "\n".join(shapes) + "</svg>\n")
