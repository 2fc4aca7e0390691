#!/usr/bin/env bash
# Runs scenario.py on a real kernel's vcan. If possible it uses this machine's kernel, in a network namespace of
# its own. Otherwise it boots Debian's kernel in a QEMU virtual machine (the guest) that has no network.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
scenario=$root/tests/socketcan/scenario.py
export PATH=$PATH:/usr/sbin:/sbin

if unshare --map-root-user --net ip link add vcan0 type vcan 2>/dev/null; then
    echo "Using this machine's vcan." >&2
    exec unshare --map-root-user --net /usr/bin/python3 -B "$scenario" "$root/build/bin/rigdeck"
fi

cache=${XDG_CACHE_HOME:-$HOME/.cache}/rigdeck-guest
modules=(virtio_pci 9pnet_virtio 9p vcan can_raw)

# Downloads Debian's kernel package and unpacks it without installing it. Only the kernel and the modules that the
# guest loads are kept.
fetch_kernel() {
    local work package version module
    work=$(mktemp -d)
    package=$(apt-cache depends linux-image-amd64 | awk '/Depends: linux-image/ { print $2; exit }')
    version=${package#linux-image-}
    echo "Fetching $package for the guest." >&2
    (cd "$work" && apt-get download -qq -o APT::Sandbox::User="$(id -un)" "$package")
    dpkg-deb --extract "$work"/*.deb "$work/tree"
    depmod --basedir "$work/tree" "$version"
    mkdir -p "$cache/modules"
    modprobe --dirname "$work/tree" --set-version "$version" --show-depends --all "${modules[@]}" |
        awk '$1 == "insmod" && !seen[$2]++ { print $2 }' >"$work/needed"
    : >"$cache/modules/order"
    while read -r module; do
        cp "$module" "$cache/modules/"
        basename "$module" >>"$cache/modules/order"
    done <"$work/needed"
    cp "$work/tree/boot/vmlinuz-$version" "$cache/vmlinuz"
    rm -rf "$work"
}

[[ -f $cache/vmlinuz ]] || fetch_kernel

guest=$(mktemp -d)
trap 'rm -rf "$guest"' EXIT
mkdir -p "$guest"/fs/{usr,checkout,proc,sys,dev,tmp}
cp -r "$cache/modules" "$(command -v busybox)" "$guest/fs/"
for folder in bin sbin lib lib64; do ln -s "usr/$folder" "$guest/fs/$folder"; done
cat >"$guest/fs/init" <<'END'
#!/busybox sh
for module in $(/busybox cat /modules/order); do /busybox insmod "/modules/$module"; done
/busybox mount -t proc proc /proc
/busybox mount -t sysfs sys /sys
/busybox mount -t devtmpfs dev /dev
for share in usr checkout; do
    /busybox mount -t 9p -o ro,trans=virtio,version=9p2000.L,cache=loose,msize=512000 "$share" "/$share"
done
export PATH=/usr/bin:/usr/sbin LC_ALL=C.UTF-8
/usr/bin/python3 -B /checkout/tests/socketcan/scenario.py /checkout/build/bin/rigdeck
echo "guest status: $?"
/busybox poweroff -f
END
chmod +x "$guest/fs/init"
(cd "$guest/fs" && find . | cpio --quiet --create --format=newc) >"$guest/initramfs"

# The guest's clock counts instructions, so that a busy host slows it down without causing time-outs.
echo "This machine has no vcan to offer, so a QEMU guest is used." >&2
timeout 1200 qemu-system-x86_64 -accel tcg -icount shift=0,sleep=off -nic none -m 1024 -no-reboot \
    -display none -monitor none -serial stdio \
    -kernel "$cache/vmlinuz" -initrd "$guest/initramfs" -append "console=ttyS0 quiet panic=-1" \
    -virtfs local,path=/usr,mount_tag=usr,security_model=none,readonly=on,multidevs=remap \
    -virtfs "local,path=${root//,/,,},mount_tag=checkout,security_model=none,readonly=on,multidevs=remap" \
    </dev/null | tee "$guest/console"
grep -q '^guest status: 0' "$guest/console"
