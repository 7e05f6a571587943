"""Times statsmodels' Kalman filter beside Mooring on the 29-state SF6 model.

    python sluggish_statsmodels.py [--repeats N] [-- COMMAND...]

COMMAND runs Mooring and defaults to the launcher. Both sides get the same observables and
parameters and one thread. statsmodels is timed on its filter alone, with the faster of its two
methods; Mooring's time includes building the matrices. The script fails if the two
log-likelihoods differ. It needs numpy and statsmodels, both on conda-forge.
"""

import argparse
import csv
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ[variable] = "1"  # read when numpy loads

import numpy as np
from numpy.typing import NDArray
from statsmodels.tsa.statespace.kalman_filter import KalmanFilter

Matrix = NDArray[np.float64]

# Any plausible point serves: the time does not depend on it.
POINT = {
    "rigidity_h-3": 0.1,
    "rigidity_h0": 0.4,
    "rigidity_h3": 0.7,
    "rigidity_h6": 0.8,
    "sd_news": 0.08,
    "persistence_medium": 0.9,
    "persistence_short": 0.15,
    "sd_medium": 0.08,
    "sd_short": 0.22,
    "sd_trend": 0.005,
    "sd_seasonal": 0.04,
}
SEASONS, LAGS, FORECASTS, DISTANT, STATES = 3, 15, 19, 26, 29
SHOCKS = 10
TENT = (1 / 3, 2 / 3, 1.0, 2 / 3, 1 / 3)
PERSISTENCE = np.array([1, POINT["persistence_medium"], POINT["persistence_short"]])
VAGUE = 10
MOORING_REPEATS_PER_REPEAT = 100


def expectation(horizon: int) -> Matrix:
    """Weights on the state that give expected quarterly inflation from published data."""
    weights = np.zeros(STATES)
    for back, weight in enumerate(TENT):
        ahead = horizon + 3 - back
        if ahead >= 0:
            weights[:SEASONS] += weight * PERSISTENCE**ahead
        else:
            weights[LAGS - ahead - 1] += weight
    return weights


def equations(survey: bool) -> Matrix:
    """[T R] for a month with or without a survey."""
    rows = np.zeros((STATES, STATES + SHOCKS))
    rows[:3, :3] = np.diag(PERSISTENCE)
    rows[:3, STATES : STATES + 3] = np.eye(3)
    rows[SEASONS:LAGS, SEASONS:LAGS] = np.roll(np.eye(12), 1, axis=1) - 1 / 12
    rows[SEASONS:LAGS, STATES + 3] = [1] + [-1 / 11] * 11
    rows[LAGS, :3] = 1
    rows[LAGS + 1 : FORECASTS, LAGS : FORECASTS - 1] = np.eye(3)
    if not survey:
        rows[FORECASTS:, FORECASTS:STATES] = np.eye(STATES - FORECASTS)
        return rows
    for slot in range(7):
        horizon = 3 * slot - 3
        rigidity = POINT[f"rigidity_h{min(horizon, 6)}"]
        row = expectation(horizon) @ rows
        for news, weight in ((slot, 2), (slot - 1, 1)):
            if 0 <= news < 6:
                row[STATES + 4 + news] = weight
        row *= 1 - rigidity
        row[FORECASTS + slot + 1 : FORECASTS + slot + 2 if slot < 6 else STATES] = rigidity
        rows[FORECASTS + slot] = row
    rigidity = POINT["rigidity_h6"]
    for part in range(3):
        rows[DISTANT + part] = (1 - rigidity) * expectation(18)[part] * rows[part]
        rows[DISTANT + part, DISTANT + part] = rigidity * PERSISTENCE[part] ** 3
    return rows


def kalman_filter(observables: str) -> KalmanFilter:
    """The model on the table that `mooring observables sluggish` prints."""
    table = list(csv.reader(observables.splitlines()))[1:]
    values = np.array([[float(cell or "nan") for cell in row[1:8]] for row in table])
    lead = int(table[0][0][5:]) % 3 + 1
    sds = [POINT[f"sd_{name}"] for name in ("trend", "medium", "short", "seasonal", *["news"] * 6)]
    shocks = np.diag(np.square(sds))
    survey, quiet = equations(True), equations(False)

    def advance(covariance: Matrix, months: int) -> Matrix:
        for month in range(1, months + 1):
            transition, selection = np.hsplit(quiet if month % 3 else survey, [STATES])
            covariance = transition @ covariance @ transition.T + selection @ shocks @ selection.T
        return covariance

    # The trend and the seasons start vague, and the distances from the trend stationary.
    trend = np.array([1, 0, 0] + [0] * 12 + [1] * 4 + [3] * 8 + [0, 0])
    seasons = np.diag([0] * 3 + [1] * 12 + [0] * 14)
    distance = np.eye(STATES) - seasons - np.outer(trend, np.eye(STATES)[0])
    stationary = distance @ advance(np.zeros((STATES, STATES)), 1200) @ distance.T
    start = advance(stationary + VAGUE * (np.outer(trend, trend) + seasons), lead)

    # In statsmodels, period t's matrices lead into period t + 1.
    by_month = np.dstack([quiet if (t + lead + 1) % 3 else survey for t in range(len(values))])
    design = np.zeros((7, STATES))
    design[0, : SEASONS + 1] = 1
    design[1:, FORECASTS : FORECASTS + 6] = np.eye(6)
    model = KalmanFilter(k_endog=7, k_states=STATES, k_posdef=SHOCKS)
    model.bind(values)
    model["design"] = design
    model["transition"] = by_month[:, :STATES]
    model["selection"] = by_month[:, STATES:]
    model["state_cov"] = shocks
    model.initialize_known(np.zeros(STATES), start)
    return model


def median_ms(model: KalmanFilter, repeats: int) -> float:
    """The median time of one likelihood."""
    times = []
    for _ in range(repeats):
        began = time.perf_counter()
        model.loglike()
        times.append(1000 * (time.perf_counter() - began))
    return statistics.median(times)


def run(command: list[str], *arguments: str) -> str:
    """What Mooring prints on standard output."""
    return subprocess.run([*command, *arguments], check=True, stdout=subprocess.PIPE, text=True).stdout


def main() -> int:
    """Prints one `name value` pair a line."""
    parser = argparse.ArgumentParser(description="statsmodels beside Mooring on the SF6 model")
    parser.add_argument("--repeats", type=int, default=200)
    parser.add_argument("command", nargs="*", default=[str(Path(__file__).parents[3] / "mooring")])
    options = parser.parse_args()

    model = kalman_filter(run(options.command, "observables", "sluggish"))
    theirs = float(model.loglike())
    times = []
    for univariate in (False, True):
        model.filter_univariate = univariate
        times.append(median_ms(model, options.repeats))

    at = ",".join(f"{name}={value}" for name, value in POINT.items())
    repeats = str(MOORING_REPEATS_PER_REPEAT * options.repeats)
    printed = run(options.command, "loglik", "sluggish", "--at", at, "--repeats", repeats)
    ours = {line.split()[0]: float(line.split()[1]) for line in printed.splitlines()}

    print(f"statsmodels_loglik {theirs:.6f}\nmooring_loglik {ours['loglik']:.6f}")
    print(f"statsmodels_ms {min(times):.4f}\nmooring_ms {ours['ms']:.4f}")
    print(f"ratio {min(times) / ours['ms']:.1f}")
    if abs(theirs - ours["loglik"]) > 1e-3:
        print("the two log-likelihoods differ", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
