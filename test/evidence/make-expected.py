"""Writes fixtures/: a seeded table, and what SciPy and statsmodels compute from it.

Run it with: python test/evidence/make-expected.py
"""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import scipy
import statsmodels
import statsmodels.formula.api as smf
from scipy import stats
from statsmodels.stats.proportion import proportion_confint

folder = Path(__file__).parent / "fixtures"
rng = np.random.default_rng(20240607)

# Each of 30 animals is measured at 4 visits in each of 2 phases.
table = pd.DataFrame(
    [(f"a{animal}", phase, visit) for animal in range(30) for phase in ("before", "after") for visit in range(4)],
    columns=["animal", "phase", "visit"],
)
number = table.animal.str[1:].astype(int)
table["site"] = np.array(["north", "south", "west"])[number % 3]
table["x"] = (rng.uniform(0, 10, len(table)) + 2 * (number % 3)).round(3)
noise = rng.normal(0, 1 + number % 3, len(table))
table["y"] = (20 + 1.5 * table.x + rng.normal(0, 3, 30)[number] + 2 * (table.phase == "after") + noise).round(3)
table["predicted"] = (table.y + rng.normal(0.2, 1, len(table))).round(3)
table["outcome"] = np.where(rng.random(len(table)) < 0.3, "ill", "well")
table["far"] = (1e9 + table.y).round(3)
table.loc[rng.choice(len(table), 14, replace=False), "y"] = np.nan
table.loc[rng.choice(len(table), 6, replace=False), "x"] = np.nan
folder.mkdir(exist_ok=True)
table.to_csv(folder / "animals.csv", index=False)


def rows_of(check):
    rows = table
    for column, wanted in check.get("where", {}).items():
        if isinstance(wanted, dict):
            rows = rows[rows[column].between(wanted.get("min", -np.inf), wanted.get("max", np.inf))]
        else:
            rows = rows[rows[column].isin(np.atleast_1d(wanted))]
    measures = [check[key] for key in ("of", "against") if key in check]
    rows = rows.dropna(subset=measures)
    if "is" in check:
        rows = rows.assign(**{check["of"]: (rows[check["of"]] == check["is"]).astype(float)})
    if "per" in check:
        keys = list(dict.fromkeys(check[key] for key in ("per", "by", "within") if key in check))
        rows = rows.groupby(keys, as_index=False)[measures].mean()
    return rows


def compare(check, rows, level):
    of, by, paired = check["of"], check["by"], check.get("paired")
    if paired:
        wide = rows.pivot(index=paired, columns=by, values=of)[check["groups"]].dropna()
        a, b = (wide[group] for group in check["groups"])
    else:
        a, b = (rows[rows[by] == group][of] for group in check["groups"])
    test = stats.ttest_rel if paired else lambda *both: stats.ttest_ind(*both, equal_var=False)
    n = len(a) if paired else len(a) + len(b)
    if check["estimate"] == "difference":
        return a.mean() - b.mean(), test(a, b).confidence_interval(level), n
    # To first order, the log of a mean varies as the values divided by that mean do.
    ratio = a.mean() / b.mean()
    bounds = ratio * np.exp(test(a / a.mean(), b / b.mean()).confidence_interval(level))
    if check["estimate"] == "ratio":
        return ratio, bounds, n
    return 100 * (ratio - 1), 100 * (bounds - 1), n


def fit(check, rows, level):
    of, against, within = check["of"], check["against"], check.get("within")
    groups = f" + C({within})" if within else ""
    if check["estimate"] == "slope":
        model = smf.ols(f"{of} ~ {against}{groups}", rows).fit()
        return model.params[against], model.conf_int(1 - level).loc[against]
    if not within:
        result = stats.pearsonr(rows[of], rows[against])
        return result.statistic, result.confidence_interval(level)
    r = stats.pearsonr(*(smf.ols(f"{name} ~ 1{groups}", rows).fit().resid for name in (of, against))).statistic
    error = 1 / np.sqrt(len(rows) - 2 - rows[within].nunique())
    return r, np.tanh(stats.norm.interval(level, np.arctanh(r), error))


def expected(check):
    estimate, level, rows = check["estimate"], check.get("level", 0.95), rows_of(check)
    if "by" in check:
        return compare(check, rows, level)
    n = len(rows)
    values = rows[check["of"]] if "of" in check else None
    if estimate in ("slope", "correlation"):
        return *fit(check, rows, level), n
    if estimate == "mean" or (estimate == "proportion" and "per" in check):
        return values.mean(), stats.ttest_1samp(values, 0).confidence_interval(level), n
    if estimate == "proportion":
        return values.mean(), proportion_confint(values.sum(), n, 1 - level, method="wilson"), n
    if estimate in ("median", "quantile"):
        q = check.get("q", 0.5)
        return np.quantile(values, q), stats.quantile_test(values, p=q).confidence_interval(level), n
    if estimate in ("rmse", "mape"):
        errors = values - rows[check["against"]]
        mape = 100 * (errors / rows[check["against"]]).abs().mean()
        return np.sqrt((errors**2).mean()) if estimate == "rmse" else mape, None, n
    if estimate == "count":
        return values.sum() if "is" in check else n, None, n
    return values.agg("std" if estimate == "sd" else estimate), None, n


sites = {"of": "y", "by": "site", "groups": ["west", "north"]}
phases = {"of": "y", "by": "phase", "groups": ["after", "before"], "paired": "animal"}
line = {"of": "y", "against": "x"}
comparisons = ("difference", "ratio", "percent-change")
bases = [
    *({"estimate": name, "of": "y"} for name in ("mean", "median", "count", "sum", "min", "max", "sd")),
    {"estimate": "quantile", "of": "y", "q": 0.25},
    {"estimate": "proportion", "of": "outcome", "is": "ill"},
    *({"estimate": name, **sites} for name in comparisons),
    *({"estimate": name, **line, **more} for name in ("slope", "correlation") for more in ({}, {"within": "site"})),
    *({"estimate": name, "of": "predicted", "against": "y", "interval": "none"} for name in ("rmse", "mape")),
]
variations = [
    {},
    {"level": 0.9},
    {"per": "animal"},
    {"where": {"phase": "after", "visit": [0, 3]}, "level": 0.99},
    {"where": {"x": {"min": 2, "max": 9.5}}, "per": "animal"},
]
checks = [
    *({**base, **variation} for base in bases for variation in variations),
    *({"estimate": name, **phases, **more} for name in comparisons for more in ({"per": "animal"}, {"where": {"visit": 1}})),
    {"estimate": "difference", **phases, "where": {"visit": 2}, "level": 0.8},
    {"estimate": "count"},
    {"estimate": "count", "of": "outcome", "is": "ill"},
    {"estimate": "quantile", "of": "y", "q": 0.9},
    {"estimate": "mean", "of": "far"},
    {"estimate": "sd", "of": "far"},
]

cases = []
for check in checks:
    value, bounds, n = expected(check)
    interval = {} if bounds is None else dict(zip(("low", "high"), map(float, bounds)))
    cases.append(json.dumps({"check": check, "value": float(value), **interval, "n": n}, allow_nan=False))

versions = json.dumps({"scipy": scipy.__version__, "statsmodels": statsmodels.__version__})
body = ",\n".join(cases)
(folder / "expected.json").write_text(f'{{"versions": {versions}, "cases": [\n{body}\n]}}\n')
