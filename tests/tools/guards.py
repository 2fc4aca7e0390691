"""Shows that the explorer can fail, by mutation testing.

"./run explore guards [NUMBER...]" removes each safety check, or guard, from a copy of the sources in turn, and
reports the first seed that detects it. The lint checks that every guard is still in the sources.
"""

import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / "build/guards"
MAX_SCENARIOS = 30_000


class Guard(NamedTuple):
    """A check that enforces a safety rule. Replacing the text `original` by `mutated` in `file` disables it."""

    rule: int
    name: str
    file: str  # This is the file's name without its folder, and must be unique.
    original: str
    mutated: str


GUARDS = [
    Guard(1, "Settings are read afresh before a switch-on", "switch_on.cpp",
          "session.refresh(wanted,", "session.refresh({},"),
    Guard(1, "Held settings are judged against the limits", "switch_on.cpp",
          "return !session.driver().acts(id);", "return !session.config().items[id].isText();"),
    Guard(1, "A global command is judged on every supply", "switch_on.cpp", "m_reached.push_back({peer});", ";"),
    Guard(1, "Coupling is refused where it would skip a guard", "switch_on.cpp",
          ".couples &&", ".couples && false &&"),
    Guard(1, "A stored table is judged before its trigger", "switch_on.cpp",
          "if (!isNumber || !heldValueLimitError(device, table, point).isEmpty())", "if (false)"),
    Guard(1, "A trip bars switching on", "write_gate.cpp", "if (!m_interlock.isEmpty() &&", "if (false &&"),
    Guard(1, "An output beyond its limit raises an alarm", "device_session.cpp",
          "m_limitWatch.review(isEnergised,", "m_limitWatch.review(false,"),
    Guard(1, "A drive beyond its limit is stopped", "device_session.cpp", "m_limitWatch.callsForStop()", "false"),
    Guard(1, "A PBW is selected again only on request", "pbw_driver.cpp", "now < m_maySelectUntil", "true"),
    Guard(1, "A remote line ends at its first refusal", "remote_commands.cpp",
          "if (m_hasLineFailed &&", "if (false &&"),
    Guard(2, "An echo is not taken for a reply", "modbus_rtu_link.cpp",
          "queue().doubtReply();", ";"),
    Guard(2, "A late reply is not taken for the next request's", "unanswered_requests.cpp",
          "m_entries.push_back({step, now});", "m_entries = {{step, now}};"),
    Guard(2, "A stop frame must have left the adapter", "dbc_stop_sender.cpp", "if (hasLeft)", "if (true)"),
    Guard(2, "A drive that looks idle is told to stop", "abh3_commander.cpp",
          "m_looksFirstUntil.reset();\n        beginStop();",
          "m_looksFirstUntil.reset(); if (!isAtRest()) beginStop();"),
    Guard(3, "An unconfirmed switch-on is followed by off", "switch_on.cpp",
          "session->scheduleStopAfterUnconfirmed(command.item, scope);", ";"),
    Guard(3, "A switch-on whose confirmation nobody read is stopped", "owner_request_handler.cpp",
          "if (!verdict.isConfirmed())\n            m_switchingOn", "if (true)\n            m_switchingOn"),
    Guard(4, "Units that answer are stopped first", "modbus_queue.cpp",
          "std::ranges::min_element(m_waiting.begin(), others, {}, rankOfStop)", "m_waiting.begin()"),
    Guard(4, "A failed stop stays owed", "stop_machine.cpp",
          "else if (m_state == State::Sent)\n        m_state = State::Failed;",
          "else\n        m_state = State::None;"),
    Guard(4, "An owed stop outlasts an edit", "rig_engine.cpp", "session(heir).oweStop();", ";"),
    Guard(4, "A vehicle's servos are dropped together", "abh3_observer.cpp",
          "(readBack().travelModel ?", "(false ?"),
    Guard(5, "A stop discards waiting writes", "device_session.cpp", "m_gate.discardForStop(reason);", ""),
    Guard(5, "A stop ends the sequence", "rig_engine.cpp", "extension->onStopAll();", ";"),
    Guard(5, "A stop ends another process's set", "owner_request_handler.cpp",
          "m_hasSeenStopAll.at(client)", "false"),
    Guard(6, "The watchdog is armed before a switch-on", "switch_on.cpp",
          "m_session.watchdog().prepareSwitchOn(armed);", "armed.confirm();"),
    Guard(6, "An output that is found on gets its watchdog", "device_session.cpp",
          "m_watchdog.review(isEnergised);", ""),
    Guard(6, "The watchdog stays until the output is off", "watchdog_keeper.cpp",
          "(mayLeaveRunning ||", "(true ||"),
    Guard(6, "The old setting is noted on disk", "rig_engine.cpp", "m_context.watchdogNotes", "nullptr"),
    Guard(7, "Chained comparisons mean what they say", "formula.cpp",
          "spelledOut != translator.result()", "false"),
    Guard(7, "What a rule reads is polled", "refresher.cpp", "if (m_watched.empty())", "if (true)"),
    Guard(7, "A blind warning says so", "alarm_evaluator.cpp",
          "    const auto nameOf =",
          "    if (!m_rule.stops())\n        return m_endOfGrace.reset();\n    const auto nameOf ="),
    Guard(7, "What comes on during a trip is stopped", "alarm_watch.cpp",
          "m_switchedOn.push_back(status.device);", ";"),
    Guard(8, "A check waits for a fresh reading", "fresh_readings.cpp",
          "m_rig.session(each.first).refresh(each.second,", "m_rig.session(each.first).refresh({},"),
    Guard(8, "A lost logger fails the run", "run_watch.cpp",
          "!m_rig.session(device).config().isOptional;", "false;"),
    Guard(8, "An output that drops out fails the run", "run_watch.cpp", "if (hasDropped &&", "if (false &&"),
    Guard(7, "A window that is filling hides no other cause", "alarm_evaluator.cpp",
          "(m_rule.stops() && !m_isFilling)", "m_rule.stops()"),
    Guard(8, "A window starts afresh after a write", "run_values.cpp", "if (!m_areWindowsOld)", "if (true)"),
]


def path_of(guard: Guard, root: Path) -> Path:
    return next(path for folder in ("app", "devices") for path in (root / folder).rglob(guard.file))


def check_table() -> bool:
    missing = [guard for guard in GUARDS if path_of(guard, ROOT).read_text().count(guard.original) != 1]
    for guard in missing:
        print(f"{Path(__file__).name}: {guard.file} must contain exactly once: {guard.original}")
    return not missing


def explore_without(guard: Guard) -> str | None:
    path = path_of(guard, WORK / "source")
    source = path.read_text()
    path.write_text(source.replace(guard.original, guard.mutated))
    subprocess.run(["cmake", "--build", WORK / "build", "--target", "rigdeck_explore"], check=True,
                   stdout=subprocess.DEVNULL)
    path.write_text(source)
    output = subprocess.run([WORK / "build/bin/rigdeck_explore", "--from", "1", "--count", str(MAX_SCENARIOS)],
                            capture_output=True, text=True, check=False).stdout
    found = re.match(r"Seed (\d+) breaks rule \d+\. (?:[\w-]+: )?(.*)\.", output)
    return f"{found[1]} | {found[2]}" if found else None


def main(numbers: list[int]) -> bool:
    shutil.rmtree(WORK, ignore_errors=True)
    shutil.copytree(ROOT, WORK / "source", ignore=shutil.ignore_patterns("build", ".git"))
    subprocess.run(["cmake", "--preset", "default", "-B", WORK / "build", "-DCMAKE_CXX_FLAGS_RELEASE=-O1"],
                   cwd=WORK / "source", check=True, stdout=subprocess.DEVNULL)
    print("| | Rule | Guard taken out | First seed | What the judge saw |\n|---|---|---|---|---|", flush=True)
    outcomes = []
    for number in numbers or range(1, len(GUARDS) + 1):
        guard = GUARDS[number - 1]
        outcomes.append(explore_without(guard))
        print(f"| {number} | {guard.rule} | {guard.name} | {outcomes[-1] or 'NOT CAUGHT | '} |", flush=True)
    return all(outcomes)


if __name__ == "__main__":
    sys.exit(0 if check_table() and main([int(word) for word in sys.argv[1:]]) else 1)
