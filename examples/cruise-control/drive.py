"""Drives a car over a hill, with the cruise control's FMU at the throttle.

    ./le compile examples/cruise-control/CruiseControl.le -t fmu
    python3 examples/cruise-control/drive.py drive.png

It needs FMPy and Matplotlib.
"""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import matplotlib.pyplot as plt
from fmpy import extract, instantiate_fmu, read_model_description

FMU = Path(__file__).parent / "le-gen" / "CruiseControl.fmu"
PERIOD = 0.1  # s, as the regulator assumes
MASS = 1400  # kg
THRUST = 3000  # N at full throttle
BRAKING = 3000  # N


def slope(time: float) -> float:
    return 0.06 if 30 <= time < 60 else 0.0


def buttons(instant: int) -> dict[str, bool]:
    return {
        "Set": instant == 20,
        "Faster": 800 <= instant < 900 and instant % 10 == 0,
        "Brake": 1100 <= instant < 1130,
        "Resume": instant == 1200,
    }


def drive(folder: str) -> list[tuple[float, float, float, float]]:
    """The time, the speed, the target and the throttle of each instant."""
    description = read_model_description(FMU)
    number = {variable.name: variable.valueReference for variable in description.modelVariables}
    control = instantiate_fmu(extract(FMU, folder), description)
    control.setReal([number["period"]], [PERIOD])
    control.setupExperiment(startTime=0)
    control.enterInitializationMode()
    control.exitInitializationMode()
    control.setBoolean([number["Speed"]], [True])
    speed = 25.0  # m/s
    rows = []
    for instant in range(1600):
        time = instant * PERIOD
        pressed = buttons(instant)
        control.setBoolean([number[name] for name in pressed], list(pressed.values()))
        control.setReal([number["Speed_value"]], [speed * 3.6])
        control.doStep(time, PERIOD)
        target, throttle = control.getReal([number["Target_value"], number["Throttle_value"]])
        rows.append((time, speed * 3.6, target, throttle))
        resistance = 0.5 * speed**2 + MASS * 9.81 * (0.015 + slope(time)) + BRAKING * pressed["Brake"]
        speed += (THRUST * throttle - resistance) / MASS * PERIOD
    control.terminate()
    control.freeInstance()
    return rows


def main() -> None:
    with TemporaryDirectory() as folder:
        times, speeds, targets, throttles = zip(*drive(folder))
    figure, (above, below) = plt.subplots(2, sharex=True, figsize=(8, 4.5), layout="constrained")
    above.plot(times, speeds, label="speed")
    above.plot(times[20:], targets[20:], "--", label="target")
    above.set_ylabel("km/h")
    below.plot(times, throttles)
    below.set(xlabel="seconds", ylabel="throttle")
    for axes in above, below:
        axes.axvspan(30, 60, color="0.9", label="6% uphill")
        axes.axvspan(110, 113, color="mistyrose", label="brake")
    above.legend(loc="lower left", ncols=2)
    if len(sys.argv) > 1:
        figure.savefig(sys.argv[1])
    else:
        plt.show()


if __name__ == "__main__":
    main()
