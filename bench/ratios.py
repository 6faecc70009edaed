"""The ratio of two programs' times, from rounds in which each ran once."""
import math
import statistics

# Student's t at 97.5%, by degrees of freedom.
T = {1: 12.706, 2: 4.303, 3: 3.182, 4: 2.776, 5: 2.571, 6: 2.447, 7: 2.365, 8: 2.306, 9: 2.262, 10: 2.228,
     15: 2.131, 20: 2.086, 30: 2.042, 60: 2.0}


def speedup(before, after):
    """Returns the geometric mean of before / after, and the ends of its 95% confidence interval.

    Each round is a pair, so a change in the machine's speed between rounds cancels.

    >>> [round(x, 3) for x in speedup([2, 4, 6], [1, 2, 3])]
    [2.0, 2.0, 2.0]
    >>> [round(math.log(x), 3) for x in speedup([math.e ** n for n in (1, 2, 3)], [1, 1, 1])]
    [2.0, -0.484, 4.484]
    """
    logs = [math.log(b / a) for b, a in zip(before, after, strict=True)]
    t = T[max(freedom for freedom in T if freedom < len(logs))]
    mean, reach = statistics.mean(logs), t * statistics.stdev(logs) / math.sqrt(len(logs))
    return math.exp(mean), math.exp(mean - reach), math.exp(mean + reach)


def verdict(ratio, low, high):
    """
    >>> verdict(1.5, 1.4, 1.6)
    '1.50x as fast (95% interval 1.40 to 1.60)'
    >>> verdict(0.8, 0.5, 0.9)
    '1.25x as slow (95% interval 1.11 to 2.00)'
    >>> verdict(1.1, 0.9, 1.3)
    'no clear difference (1.10x as fast; 95% interval 0.90 to 1.30)'
    """
    if low > 1:
        return f"{ratio:.2f}x as fast (95% interval {low:.2f} to {high:.2f})"
    if high < 1:
        return f"{1 / ratio:.2f}x as slow (95% interval {1 / high:.2f} to {1 / low:.2f})"
    return f"no clear difference ({ratio:.2f}x as fast; 95% interval {low:.2f} to {high:.2f})"
