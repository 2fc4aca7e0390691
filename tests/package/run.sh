#!/usr/bin/env bash
# Installs the Debian package and tests it outside the checkout. This needs root.
# With "minimal", the package goes into a new debootstrap root, which has only what the package depends on.
set -euo pipefail

build=$(realpath "$(dirname "$0")/../../build")
package=$(echo "$build"/package/rigdeck_*.deb)
scratch=$(mktemp -d)
root=/
inside=() # This prefix runs a command in the minimal root, if there is one.
cd "$scratch"

clean_up() {
    jobs -p | xargs -r kill || true
    wait
    if [[ $root == / ]]; then
        apt-get purge -qq -y rigdeck >/dev/null || true
    fi
    rm -rf --one-file-system "$scratch"
}
trap clean_up EXIT

eventually() {
    for _ in $(seq 300); do
        "$@" >/dev/null 2>&1 && return
        sleep 0.1
    done
    echo "Never came true: $*" >&2
    return 1
}

has_rows() {
    local table
    for table in battery aux temps drive mains; do
        (($(find "$1" -name "$table.csv" -exec cat {} + | wc -l) > 2)) || return 1
    done
}

make_minimal_root() {
    root=$scratch/root
    # shellcheck disable=SC2016 # apt expands $(REPO_URI) itself.
    debootstrap --variant=minbase bookworm "$root" \
        "$(apt-get indextargets --format '$(REPO_URI)' 'Codename: bookworm' | head -1)" >/dev/null
    rm "$root/etc/apt/sources.list"
    cp -r /etc/apt/apt.conf.d /etc/apt/sources.list* "$root/etc/apt/"
    cp "$package" "$root/tmp/"
    package=/tmp/$(basename "$package")
    # The mounts are in a namespace of their own, so they disappear when the command ends.
    # shellcheck disable=SC2016
    inside=(unshare --mount sh -c
        'mount --rbind /dev "$0/dev" && mount --rbind /proc "$0/proc" && exec chroot "$0" "$@"' "$root")
    "${inside[@]}" apt-get update -qq
}

check_contents() {
    lintian --fail-on error "$package"
    dpkg-deb --extract "$package" unpacked
    desktop-file-validate unpacked/usr/share/applications/rigdeck.desktop
    test -s unpacked/usr/share/icons/hicolor/scalable/apps/rigdeck.svg
    update-mime-database unpacked/usr/share/mime 2>/dev/null
    grep -q 'application/x-rigdeck-rig:\*.rig' unpacked/usr/share/mime/globs2
    local command manual
    manual=$(zcat unpacked/usr/share/man/man1/rigdeck.1.gz | tr -d "\\\\")
    for command in $(LC_ALL=C.UTF-8 unpacked/usr/bin/rigdeck --help |
        sed -n '/^Subcommands/,$s/^  \([a-z-]\+\) .*/\1/p'); do
        grep -q "^\.B[IR] $command " <<<"$manual" || { echo "The manual page lacks: $command" >&2 && false; }
    done
    test -n "$command"
}

check_any_prefix() {
    cmake --install "$build" --prefix "$scratch/odd prefix" >/dev/null
    "odd prefix/bin/rigdeck" record --demo --output from-prefix --duration 3 2>/dev/null
    has_rows from-prefix
}

check_installed() {
    local home=${scratch}/home
    mkdir -p "$root$home"
    local rigdeck=("${inside[@]}" env HOME="$home" XDG_CONFIG_HOME= LC_ALL=C.UTF-8 /usr/bin/rigdeck)
    "${inside[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends "$package" >/dev/null
    "${rigdeck[@]}" record --demo --output "$home/log" --duration 3 2>/dev/null
    has_rows "$root$home/log"
    "${rigdeck[@]}" export "$home/log" --output "$home/log.xlsx"
    "${rigdeck[@]}" run /usr/share/rigdeck/examples/{demo.rig,battery-cycle.seq} --check
    [[ $(LANGUAGE=ja "${rigdeck[@]}" --help) == *シミュレータ* ]]
    rm -r "$root$home/log"

    Xvfb -displayfd 1 -nolisten tcp -screen 0 1366x768x24 >display 2>/dev/null &
    eventually test -s display
    export DISPLAY QT_QPA_PLATFORM=xcb
    DISPLAY=:$(<display)
    "${rigdeck[@]}" --demo &
    local window=$!
    eventually xdotool search --onlyvisible --name "Motor endurance rig" windowfocus --sync
    # A key that arrives before Qt has seen the focus is lost. It cannot be repeated, since a second Ctrl+R would
    # stop the recording.
    sleep 1
    xdotool key ctrl+r
    eventually has_rows "$root$home"
    kill "$window"
    wait "$window"
}

check_contents
check_any_prefix
if [[ ${1:-} == minimal ]]; then
    make_minimal_root
fi
check_installed
echo "The installed package recorded the demo, with and without its window."
