"""What the benchmarks on real recordings share: RTKLIB's settings, and one score for both programs."""
import bisect
import csv
import gzip
import json
import math
import subprocess
from pathlib import Path

GGTO = Path(__file__).resolve().parent.parent / "ggto"
WEEK_SECONDS = 604800
PAIRING_SECONDS = 0.05


def run(*command):
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode:
        raise SystemExit(f"{' '.join(map(str, command))}\n{done.stderr}")


def truth_flags(data, case):
    return ["--truth", data / case["truth"], *case.get("options", [])]


def summary(results):
    return json.loads((results / "summary.json").read_text())


def plain(file, work):
    """A copy that rnx2rtkp can read, or None if the file is packed in a way that it needs other programs for."""
    content = gzip.decompress(file.read_bytes()) if file.suffix == ".gz" else file.read_bytes()
    if b"RINEX VERSION" not in content[:80]:
        return None
    copy = work / file.name.removesuffix(".gz")
    copy.write_bytes(content)
    return copy


def rnx2rtkp(work, ionosphere="brdc"):
    """The start of a command for single points from all systems, with fault exclusion, written to work/rtklib.pos."""
    settings = {"posmode": "single", "navsys": 61, "frequency": "l1+l2", "elmask": 10, "sateph": "brdc",
                "ionoopt": ionosphere, "tropopt": "saas", "posopt5": "on"}
    (work / "rtklib.conf").write_text("".join(f"pos1-{key}={value}\n" for key, value in settings.items())
                                      + "out-timeform=tow\n")
    return ["rnx2rtkp", "-k", work / "rtklib.conf", "-e", "-o", work / "rtklib.pos"]


def line(epochs, availability, horizontal_mean_m, horizontal_rms_m, horizontal_p95_m, vertical_rms_m, **_):
    return (f"epochs={epochs}  availability={availability:.3f}  h_mean={horizontal_mean_m:.3f}  "
            f"h_rms={horizontal_rms_m:.3f}  h_p95={horizontal_p95_m:.3f}  v_rms={vertical_rms_m:.3f}")


def ggto_score(results):
    truth = summary(results)["truth"]
    return f"{line(**truth)}  in_ellipse={truth['ellipse95_coverage']}  axis={truth['ellipse95_median_major_m']}"


def error_beside(fix, position):
    """The east, north and up error of a position, from that of ggto's fix at the same epoch."""
    x, y, z = (value - float(fix[axis]) for value, axis in zip(position, ("x_m", "y_m", "z_m")))
    latitude, longitude = (math.radians(float(fix[name])) for name in ("latitude_deg", "longitude_deg"))
    from_axis = x * math.cos(longitude) + y * math.sin(longitude)
    step = {"east": y * math.cos(longitude) - x * math.sin(longitude),
            "north": z * math.cos(latitude) - from_axis * math.sin(latitude),
            "up": z * math.sin(latitude) + from_axis * math.cos(latitude)}
    return [metres + float(fix[f"error_{axis}_m"]) for axis, metres in step.items()]


def rtklib_score(work, results):
    """Scores work/rtklib.pos at the epochs that ggto scored, so any reference track that ggto reads will do."""
    rows = [row.split() for row in (work / "rtklib.pos").read_text("latin-1").splitlines() if not row.startswith("%")]
    times = [int(row[0]) * WEEK_SECONDS + float(row[1]) for row in rows]
    errors = []
    with open(results / "fixes.csv", newline="") as file:
        for fix in csv.DictReader(file):
            time = int(fix["gps_week"]) * WEEK_SECONDS + float(fix["gps_seconds"])
            at = bisect.bisect_left(times, time - PAIRING_SECONDS)
            if fix["error_east_m"] and at < len(times) and times[at] <= time + PAIRING_SECONDS:
                errors.append(error_beside(fix, map(float, rows[at][2:5])))
    if not errors:
        return "no fix"
    truth, count = summary(results)["truth"], len(errors)
    distances = sorted(math.hypot(east, north) for east, north, _ in errors)
    return line(count, truth["availability"] * count / truth["epochs"], sum(distances) / count,
                math.hypot(*distances) / math.sqrt(count), distances[math.ceil(0.95 * count) - 1],
                math.hypot(*(up for _, _, up in errors)) / math.sqrt(count))
