"""Runs the fuzzers for "./run fuzz [SECONDS] [TARGET...]". New inputs stay in build/fuzz for the next run."""

import concurrent.futures
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CORPUS = ROOT / "tests/fuzz/corpus"
EXTRA_SEEDS = {"rig": "*.rig", "sequence": "*.seq", "dbc": "*.dbc", "csv": "*.csv", "map": "chiller.csv",
               "profile": "*-[pc]*.csv", "settings": "*.settings"}


def fuzz(target: str, seconds: int) -> bool:
    work = ROOT / "build/fuzz" / target
    (work / "learned").mkdir(parents=True, exist_ok=True)
    for folder in ("tests/fixtures", "resources"):
        for seed in (ROOT / folder).rglob(EXTRA_SEEDS.get(target, "none")):
            shutil.copy(seed, work / "learned")
    with tempfile.TemporaryDirectory() as scratch:
        result = subprocess.run(
            [str(ROOT / "build/sanitize/bin/rigdeck_fuzz"), "learned", str(CORPUS / target), "-max_len=4096",
             f"-max_total_time={seconds}", "-timeout=20", "-rss_limit_mb=2000", "-malloc_limit_mb=500",
             "-entropic=0", "-len_control=10", "-print_final_stats=1"],
            cwd=work, env=os.environ | {"RIGDECK_FUZZ_TARGET": target, "TMPDIR": scratch,
                                        "QT_LOGGING_RULES": "rigdeck.*.info=false;rigdeck.events=false"},
            capture_output=True, text=True, errors="replace", check=False)
    (work / "output.txt").write_text(result.stderr)
    runs = re.findall(r"number_of_executed_units: (\d+)", result.stderr)
    outcome = "nothing found" if result.returncode == 0 else f"FOUND something: see {work / 'output.txt'}"
    print(f"{target}: {runs[-1] if runs else 'some'} inputs, {outcome}", flush=True)
    return result.returncode == 0


def main(words: list[str]) -> bool:
    seconds = int(words.pop(0)) if words and words[0].isdigit() else 60
    known = sorted(path.name for path in CORPUS.iterdir())
    if set(words) - set(known):
        sys.exit("The targets are: " + ", ".join(known))
    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        return all(list(pool.map(lambda target: fuzz(target, seconds), words or known)))


if __name__ == "__main__":
    sys.exit(0 if main(sys.argv[1:]) else 1)
