"""The tables and the chart of a side-by-side run."""
COLORS = {"llvmpipe": "#9aa0a6", "scalar": "#e0a030", "SIMD": "#2878d0"}


def cell(value):
    """
    >>> [cell(value) for value in ("a", 0.004321, 12.34, 1234.5)]
    ['a', '0.00432', '12.3', '1,234']
    """
    return value if isinstance(value, str) else f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def table(rows):
    """Markdown of rows that are dictionaries with the same keys, of which the first is a label."""
    lines = [rows[0].keys(), ["---"] + ["--:"] * (len(rows[0]) - 1), *(map(cell, row.values()) for row in rows)]
    return "".join("| " + " | ".join(line) + " |\n" for line in lines)


def chart(frames):
    """Bars of each renderer's speed relative to llvmpipe."""
    speeds = {row["Workload"].strip("`"): {name: row["llvmpipe, ms"] / row[name + ", ms"] for name in COLORS}
              for row in frames}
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
