"""Reads the exports and answers of `backcast` for the notebooks. Money is whole cents, so sums are exact."""

import json
import os
import shlex
import subprocess
from decimal import Decimal
from pathlib import Path

import matplotlib.pyplot as plt
import pandas as pd
from matplotlib.ticker import FuncFormatter

FOLDER = Path(os.environ.get("BACKCAST_CSV", "csv"))
COMMAND = shlex.split(os.environ.get("BACKCAST", "../jobs/backcast"))
INPUT = os.environ.get("BACKCAST_INPUT", "../data-samples/market")
TEXT = {"rule_set", "month", "operating_day", "qse", "cause", "constraint_name"}
BLUE, ORANGE, GREY, GREEN, RED = "#1f5c99", "#e08a1e", "#7d8894", "#2a8c74", "#b5544a"

plt.rcParams.update({
    "figure.figsize": (8, 3.4),
    "figure.dpi": 90,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlelocation": "left",
    "legend.frameon": False,
    "text.parse_math": False,  # A dollar sign is a dollar sign.
})


def study(command, *options):
    """The answer of a command that settles the input, with its numbers as decimals."""
    done = subprocess.run([*COMMAND, command, "--input", INPUT, *map(str, options), "--json"], capture_output=True, encoding="utf-8")
    if done.returncode != 0:
        raise RuntimeError(done.stderr)
    return json.loads(done.stdout, parse_float=Decimal)


def cents(amount):
    if amount is None:
        raise ValueError("This figure takes the whole market's input.")
    return int(Decimal(amount) * 100)


def simulated(answer=None):
    """Of a study's answer, or else of the export."""
    return answer["simulated"] if answer else (FOLDER / "SIMULATED.txt").exists()


def caveats(answer=None):
    if simulated(answer):
        print("SIMULATED INPUT: the QSEs, units and awards behind these figures are invented.")
    if (FOLDER / "CAUTION.txt").exists():
        print((FOLDER / "CAUTION.txt").read_text(encoding="utf-8").strip())
    print("These results have not been reconciled with real ERCOT statements.")


def table(name, rule_sets=None):
    """One table, for these rule sets or all, over the months that they share. MWh are floats."""
    rows = _read(name)
    months = _read("market_monthly").groupby("rule_set")["month"].agg(set)
    wanted = list(months.index) if rule_sets is None else rule_sets
    _leave_out_participant(name, rule_sets, months)
    missing = [rules for rules in wanted if rules not in months.index]
    if missing or not wanted:
        raise ValueError(f"The export has no results for {', '.join(missing) or 'any rule set'}.")
    shared = set.intersection(*months[wanted])
    if not shared:
        raise ValueError(f"The rule sets {', '.join(wanted)} have no month in common.")
    left_out = set.union(*months[wanted]) - shared
    if left_out:
        print(f"{name}: left out {', '.join(sorted(left_out))}, which not every rule set has.")
    rows = rows[rows["rule_set"].isin(wanted) & rows["month"].isin(shared)].copy()
    for column in rows.columns.difference(TEXT):
        if column.endswith("_mwh"):
            rows[column] = rows[column].astype(float)
        else:
            rows[column] = rows[column].map(cents).astype("int64")
    return rows


def _leave_out_participant(name, rule_sets, whole_market):
    """Months settled from market_totals have no causes, and may have only a range for a charge."""
    if not (FOLDER / "charge_range.csv").exists():
        return
    own = _read("charge_range")
    if rule_sets is not None:
        own = own[own["rule_set"].isin(rule_sets)]
    if own.empty:
        return
    if not own["rule_set"].isin(whole_market.index).any():
        raise ValueError("These results are one participant's, and the notebooks need the whole market's. "
                         "See charge_range.csv, or use `backcast report`.")
    print(f"{name}: left out {', '.join(sorted(set(own['month'])))}, settled for one participant alone.")


def _read(name):
    path = FOLDER / f"{name}.csv"
    if not path.exists():
        raise FileNotFoundError(f"There is no {path}. Run `backcast export`, and set BACKCAST_CSV to its folder.")
    # As text, so that no amount passes through a float and a QSE called NA keeps its name.
    return pd.read_csv(path, dtype=str, keep_default_na=False)


def dollars(amount):
    whole, part = divmod(abs(int(amount)), 100)
    return f"{'-' if amount < 0 else ''}${whole:,}.{part:02}"


def in_dollars(frame):
    """A table of cents, for display."""
    return frame.apply(lambda column: column.map(dollars)).rename_axis(index=None, columns=None)


def bars(frame, title, colours, unit="$", stacked=False, answer=None):
    """A bar for each value, in cents unless another unit is given; the first row is on top."""
    height = 1.2 + 0.2 * len(frame) * (1.6 if stacked else 0.6 + frame.shape[1])
    axes = frame.plot.barh(color=colours, stacked=stacked, width=0.8, figsize=(8, height))
    axes.invert_yaxis()
    axes.axvline(0, color="black", linewidth=0.6)
    axes.locator_params(axis="x", nbins=6)
    label = (lambda value: dollars(round(value))[:-3]) if unit == "$" else (lambda value: f"{value:,.0f} {unit}")
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: label(value)))
    axes.set(title=title + (" (simulated)" if simulated(answer) else ""), ylabel="")
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
    plt.show()
