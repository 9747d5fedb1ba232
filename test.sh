#!/bin/sh
# Installs what the tests need, then runs the linters and all tests. Arguments go to Maven.
# Each test that needs a display starts and ends an X server of its own.
set -eu
cd "$(dirname "$0")"

for tool in mvn java; do
  command -v $tool >/dev/null || { echo "test.sh: needs $tool on the PATH" >&2; exit 1; }
done

missing=
need_command() { command -v "$1" >/dev/null || missing="$missing $2"; }
need_file() {
  [ -n "$(find /usr/lib /usr/lib64 -maxdepth 4 -name "$1" 2>/dev/null | head -n 1)" ] || missing="$missing $2"
}
need_command Xvfb xvfb
need_command xdotool xdotool
need_command xwininfo x11-utils
need_command setxkbmap x11-xkb-utils
need_command xrandr x11-xserver-utils
need_command xclip xclip
need_command openbox openbox
need_command weston weston
need_command unzip unzip
# Only where there is dpkg does a test make a .deb.
if command -v dpkg-deb >/dev/null; then need_command fakeroot fakeroot; fi
need_command Xorg xserver-xorg-core
need_file dummy_drv.so xserver-xorg-video-dummy
need_file swrast_dri.so libgl1-mesa-dri
need_file libGLX_mesa.so.0 libglx-mesa0
need_file libGL.so.1 libgl1
need_file libEGL.so.1 libegl1
need_file libEGL_mesa.so.0 libegl-mesa0
need_file libXrandr.so.2 libxrandr2
need_file libXinerama.so.1 libxinerama1
need_file libXcursor.so.1 libxcursor1
need_file libXi.so.6 libxi6

if [ -n "$missing" ]; then
  as_root=
  [ "$(id -u)" = 0 ] || as_root=sudo
  if ! command -v apt-get >/dev/null || ! command -v ${as_root:-apt-get} >/dev/null; then
    echo "test.sh: the tests need these, by their Debian names:$missing" >&2
    exit 1
  fi
  echo "Installing with apt:$missing"
  $as_root apt-get update -qq || echo "test.sh: the package lists could not be updated; trying the old ones" >&2
  # shellcheck disable=SC2086 # One argument for each package.
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $missing >/dev/null
fi

# Some tests use file names with other letters than ASCII.
export LC_ALL=C.UTF-8
unset DISPLAY WAYLAND_DISPLAY

# Unit tests run under the Turkish locale; the engines that the end-to-end tests launch, under German.
exec mvn -B -ntp -T2 -Pchecks,benchmarks "-Dtest.jvm=-Duser.language=tr -Duser.country=TR" clean verify "$@"
