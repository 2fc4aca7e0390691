"""Runs the linters for "./run lint", and rewrites files for "./run format"."""

import concurrent.futures
import graphlib
import hashlib
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from xml.etree import ElementTree

import guards
import item_reference

ROOT = Path(__file__).resolve().parents[2]
LAYERS = ["devices", "widgets", "app"]
TRANSLATIONS = ROOT / "translations/rigdeck_ja.ts"
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "rigdeck-lint"
INCLUDE = re.compile(r'^#include "([a-z0-9_/]+\.h)"', re.MULTILINE)
PLATFORM_CODE = re.compile(
    r"Q_OS_\w+|_WIN32|__linux__|<(?:sys/|linux/|net/|QDBus|(?:unistd|fcntl|termios|windows)\.h)")


def files(folders: list[str], *patterns: str) -> list[Path]:
    return sorted(path for folder in folders for pattern in patterns
                  for path in (ROOT / folder).rglob(pattern))


def cpp_files() -> list[Path]:
    return files(LAYERS + ["tests"], "*.cpp", "*.h")


def passes(*command: str | Path) -> bool:
    return subprocess.run(command, cwd=ROOT, check=False).returncode == 0


def check_layers() -> bool:
    """Checks that includes go only from app to widgets to devices, and never the other way."""
    wrong = [f"{path}: must not include {header}"
             for rank, layer in enumerate(LAYERS) for path in files([layer], "*.cpp", "*.h")
             for header in INCLUDE.findall(path.read_text()) if header.split("/")[0] not in LAYERS[:rank + 1]]
    # Qt's DBC parser is not in Qt 6.4 and reads only UTF-8, so it is banned even where a newer Qt has it.
    wrong += [f"{path}: must not use Qt's DBC parser" for path in cpp_files() if "QCanDbc" in path.read_text()]
    print(*wrong, sep="\n", end="\n" if wrong else "")
    return not wrong


def check_folders() -> bool:
    """Checks that the includes between folders form no cycle. A catalogue may include its own subfolders."""
    uses: dict[str, dict[str, str]] = defaultdict(dict)
    for path in files(LAYERS, "*.cpp", "*.h"):
        folder = path.parent.relative_to(ROOT).as_posix()
        for header in INCLUDE.findall(path.read_text()):
            other = Path(header).parent.as_posix()
            if other != folder and not (path.stem == "catalogue" and other.startswith(folder + "/")):
                uses[folder][other] = f"{path.relative_to(ROOT)} includes {header}"
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        cycle = error.args[1]
        print("These folders lie in a circle:", *(uses[user][used] for used, user in zip(cycle, cycle[1:])),
              sep="\n  ")
        return False
    return True


def check_platform_code() -> bool:
    """Checks that code for one operating system is only in folders called "platform"."""
    wrong = [f"{path}: move this to a platform folder: {found[0]}" for path in files(LAYERS, "*.cpp", "*.h")
             if path.parent.name != "platform" and (found := PLATFORM_CODE.search(path.read_text()))]
    print(*wrong, sep="\n", end="\n" if wrong else "")
    return not wrong


def collect_strings(target: Path) -> bool:
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    result = subprocess.run(
        [lupdate, "-silent", "-no-obsolete", "-locations", "none", "-disable-heuristic", "number",
         "-disable-heuristic", "similartext", "-I", str(ROOT), *LAYERS, "-ts", str(target)],
        cwd=ROOT, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        print(result.stderr)
    return result.returncode == 0


def check_translations() -> bool:
    """Checks that every string in the sources has a Japanese translation with the same placeholders."""
    with tempfile.TemporaryDirectory() as folder:
        fresh = Path(shutil.copy(TRANSLATIONS, folder))
        if not collect_strings(fresh):
            return False
        tree = ElementTree.parse(fresh)
    messages = list(tree.iter("message"))
    good = [name.text for name in tree.iter("name")] == ["Tr"]
    if not good:
        print("Every string must go through Tr::tr().")
    for message in messages:
        source, japanese = message.findtext("source", ""), message.findtext("translation", "")
        unfinished = message.find("translation[@type]") is not None or not japanese
        if unfinished or set(re.findall(r"%\d", source)) != set(re.findall(r"%\d", japanese)):
            print(f"{TRANSLATIONS.name}: missing or mismatched Japanese for: {source}")
            good = False
    return good


def with_headers(sources: list[Path]) -> list[Path]:
    found = list(sources)
    for path in found:
        found += [ROOT / name for name in INCLUDE.findall(path.read_text()) if ROOT / name not in found]
    return found


def tidy_folder(sources: list[Path], flags: list[str]) -> bool:
    """Runs clang-tidy once on all of a folder's files, because nearly all the time goes into Qt's headers."""
    inputs = [path.read_bytes() for path in with_headers(sources) + [ROOT / ".clang-tidy"]]
    settings = " ".join(flags).replace(str(ROOT), "").encode()
    stamp = CACHE / hashlib.sha256(b"\0".join(inputs + [settings])).hexdigest()
    if stamp.exists():
        return True
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as unit:
        unit.write("".join(f'#include "{path}"\n' for path in sources))
        unit.flush()
        result = subprocess.run(
            ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}",
             f"--header-filter=^{re.escape(str(ROOT))}/(app|devices|widgets|tests)/", unit.name, "--", *flags],
            capture_output=True, text=True, check=False)
    if result.returncode == 0:
        stamp.touch()
    else:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def compile_flags(command: str) -> list[str]:
    words = shlex.split(command)
    return ["-std=c++20", "-fPIC", "-Wall", "-Wextra"] + [
        word for before, word in zip(words, words[1:])
        if word.startswith(("-D", "-I", "-isystem")) or before == "-isystem"]


def build_commands() -> dict[Path, str]:
    commands: dict[Path, str] = {}
    for entry in json.loads((ROOT / "build/compile_commands.json").read_text()):
        unit = Path(entry["file"])
        # The build compiles a folder's sources as one unit, which includes them.
        members = re.findall(r'#include "(.*)"', unit.read_text()) if unit.parent.name == "Unity" else [unit]
        commands |= {Path(member).resolve(): entry["command"] for member in members}
    return commands


def compiles_alone(source: Path, command: str) -> bool:
    words = shlex.split(command)
    inputs = [path.read_bytes() for path in with_headers([source])]
    stamp = CACHE / hashlib.sha256(b"\0".join([*inputs, b"alone"])).hexdigest()
    if stamp.exists():
        return True
    flags = words[:words.index("-o")]
    result = subprocess.run([*flags, "-fsyntax-only", "-w", source], cwd=ROOT / "build", check=False)
    if result.returncode == 0:
        stamp.touch()
    return result.returncode == 0


def check_each_file() -> bool:
    """Compiles each source file by itself, because a unity build hides a missing include."""
    commands = build_commands()
    CACHE.mkdir(parents=True, exist_ok=True)
    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        return all(list(pool.map(lambda path: compiles_alone(path, commands[path]),
                                 files(LAYERS + ["tests"], "*.cpp"))))


def check_tidy() -> bool:
    commands = build_commands()
    groups: dict[tuple[Path, tuple[str, ...]], list[Path]] = defaultdict(list)
    for path in files(LAYERS + ["tests"], "*.cpp"):
        groups[path.parent, tuple(compile_flags(commands[path]))].append(path)
    CACHE.mkdir(parents=True, exist_ok=True)
    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        return all(list(pool.map(lambda key: tidy_folder(groups[key], list(key[1])), groups)))


def lint(wanted: list[str]) -> bool:
    checks = {
        "clang-format": lambda: passes("clang-format", "--dry-run", "--Werror", *cpp_files()),
        "layers": check_layers,
        "folders": check_folders,
        "platform code": check_platform_code,
        "translations": check_translations,
        "item references": lambda: item_reference.refresh(rewrite=False),
        "guards": guards.check_table,
        "shellcheck": lambda: passes("shellcheck", "run", ".ci/run", *files(["tests"], "*.sh")),
        "flake8": lambda: passes("flake8", "tests"),
        "mypy": lambda: passes(
            "mypy", "--strict", "--ignore-missing-imports", "--no-error-summary", "tests/tools"
        ),
        "each file by itself": check_each_file,
        "clang-tidy": check_tidy,
    }
    results = []
    for name, check in checks.items():
        if wanted and name not in wanted:
            continue
        results.append(check())
        print(f"{name}: {'clean' if results[-1] else 'FAILED'}", flush=True)
    return bool(results) and all(results)


def reformat() -> bool:
    return (passes("clang-format", "-i", *cpp_files()) and collect_strings(TRANSLATIONS)
            and item_reference.refresh(rewrite=True))


if __name__ == "__main__":
    sys.exit(0 if (reformat() if sys.argv[1:] == ["format"] else lint(sys.argv[2:])) else 1)
