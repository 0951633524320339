#!/usr/bin/env bash
# Unpacks Debian's headless Chromium, and the libraries and fonts that this machine lacks, into the folder given.
# It needs no root and installs nothing on the system. Runs that start together wait for the first.
set -euo pipefail
folder=$1

mkdir -p "$(dirname "$folder")"
exec 9>"$folder.lock"
flock 9
[ ! -d "$folder" ] || exit 0

echo "No Chromium is installed. Unpacking Debian's into $folder." >&2
work=$(mktemp -d "$folder.XXXXXX")
trap 'rm -rf "$work"' EXIT
# Under root, apt downloads as a user of its own, who must be able to enter.
chmod 755 "$work"
mkdir -p "$work"/{lists,cache/archives}/partial "$work/root"

options=(-qq -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache" -o Debug::NoLocking=1)
apt-get "${options[@]}" update
apt-get "${options[@]}" install --download-only --reinstall --no-install-recommends \
  chromium-headless-shell chromium-common fontconfig-config fonts-dejavu-core fonts-liberation
for archive in "$work"/cache/archives/*.deb; do dpkg-deb --extract "$archive" "$work/root"; done

# The font rules are links to where the system would keep them.
for rule in "$work"/root/etc/fonts/conf.d/*.conf; do
  target=$(readlink "$rule") || continue
  [[ $target != /* ]] || ln -sfr "$work/root$target" "$rule"
done
cat >"$work/root/fonts.conf" <<'FONTS'
<fontconfig>
  <dir prefix="relative">usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
  <include>etc/fonts/conf.d</include>
</fontconfig>
FONTS
mv "$work/root" "$folder"
