"""Times statsmodels' Kalman filter on the trend-and-season model of TrendAndSeason.java.

    python kalman_statsmodels.py STATES REPEATS OBSERVATIONS.txt

Prints the log-likelihood, and the median time of the faster of statsmodels' two methods.
"""

import sys

from sluggish_statsmodels import KalmanFilter, median_ms, np  # it sets one thread first

LEVEL, SLOPE, SEASON, NOISE, START = 0.5, 0.01, 0.2, 1.0, 10.0


def kalman_filter(states: int, path: str) -> KalmanFilter:
    """A local linear trend, with dummy seasons in the states after the first two."""
    transition = np.eye(states, k=-1)
    transition[:2, :2] = [[1, 1], [0, 1]]
    if states > 2:
        transition[2] = [0, 0] + [-1] * (states - 2)
    shocks = min(states, 3)
    model = KalmanFilter(k_endog=1, k_states=states, k_posdef=shocks)
    model.bind(np.loadtxt(path).reshape(-1, 1))
    model["design"] = np.array([[float(state in (0, 2)) for state in range(states)]])
    model["obs_cov"] = np.array([[NOISE]])
    model["transition"] = transition
    model["selection"] = np.eye(states)[:, [0, 1, -1][:shocks]]
    model["state_cov"] = np.diag([LEVEL, SLOPE, SEASON][:shocks])
    model.initialize_known(np.zeros(states), START * np.eye(states))
    return model


def main() -> None:
    """Prints one `name value` pair a line."""
    model = kalman_filter(int(sys.argv[1]), sys.argv[3])
    times = []
    for univariate in (False, True):
        model.filter_univariate = univariate
        times.append(median_ms(model, int(sys.argv[2])))
    print(f"loglik {model.loglike():.10f}\nms {min(times):.5f}")


if __name__ == "__main__":
    main()
