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
    spread: tuple[float, float] | None = None

    def ratio(self):
        return self.numerator / self.denominator


COLORS = {"llvmpipe": "#9aa0a6", "scalar": "#e0a030", "SIMD": "#2878d0"}


def figure(value):
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def line(row):
    ratio = row.ratio()
    spread = " ({:.2f}–{:.2f})".format(*row.spread) if row.spread and row.spread[0] < row.spread[1] else ""
    met = ratio >= row.at_least if row.at_least else ratio <= row.at_most
    target = f"≥ {row.at_least:g}" if row.at_least else f"≤ {row.at_most:g}"
    return (f"| {row.name} | {figure(row.numerator)} / {figure(row.denominator)} {row.unit} | {ratio:.2f}{spread} "
            f"| {target}{'' if met else ', **missed**'} |")


def table(rows):
    return "\n".join(["| Ratio | Measured | Result | Target |", "|---|--:|--:|---|", *map(line, rows), ""])


def chart(rows, workloads):
    """Bars of each renderer's speed relative to llvmpipe."""
    ratios = {row.name: row.ratio() for row in rows}
    speeds = {}
    for workload in workloads:
        simd = ratios[f"`{workload}`: llvmpipe / SIMD"]
        speeds[workload] = {"llvmpipe": 1, "scalar": simd / ratios[f"`{workload}`: scalar / SIMD"], "SIMD": simd}
    scale, y, shapes = 520 / max(max(each.values()) for each in speeds.values()), 44, []
    for workload, each in speeds.items():
        shapes.append(f'<text x="12" y="{y + 33}" font-weight="bold">{workload}</text>')
        for renderer, speed in each.items():
            shapes.append(f'<rect x="110" y="{y}" width="{speed * scale:.1f}" height="17" fill="{COLORS[renderer]}"/>'
                          f'<text x="{116 + speed * scale:.1f}" y="{y + 13}">{renderer} {speed:.1f}×</text>')
            y += 20
        y += 14
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="740" height="{y}" font-family="sans-serif" font-size="13">'
            '<rect width="100%" height="100%" fill="white"/>'
            '<text x="12" y="24" font-size="15">Speed of a warm frame, relative to llvmpipe</text>\n'
            + "\n".join(shapes) + "</svg>\n")
