# What the checks of the built product share. It leaves them in a folder that is removed at the end.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'jobs -p | xargs -r kill -KILL; chmod -R u+w "$work"; rm -rf "$work"' EXIT
cd "$work"

fail() {
  echo "${0##*/}: $1" >&2
  tail -n 20 ./*.log >&2
  exit 1
}

# Takes an exit code, words that the output must have, and a command.
expect() {
  local code=0
  timeout 300 "${@:3}" >last.log 2>&1 || code=$?
  [ $code = "$1" ] && grep -qF -- "$2" last.log || fail "expected $1 and '$2', got $code: ${*:3}"
}

# Takes further words that the last output must have.
also() {
  grep -qF -- "$1" last.log || fail "expected '$1'"
}

# Takes a pattern for a window's title, and a command that must open it. Once it has begun to draw,
# the output lists the files that the process has loaded.
expect_window() {
  cat >"$work/window" <<'END'
title=$1
shift
"$@" &
trap 'kill -KILL $!' EXIT
until xwininfo -root -tree | grep -i "$title" && grep -q libawt_ /proc/$!/maps; do
  kill -0 $! || exit 1
  sleep 0.3
done
cat /proc/$!/maps
END
  expect 0 Gridwright env XDG_STATE_HOME="$(mktemp -d -p "$work")" xvfb-run -a sh "$work/window" "$@"
}

# Unpacks the Linux archive into a new folder.
unpack() {
  mkdir "$1"
  tar xzf "$root"/releng/org.gridwright.product/target/gridwright-*-linux-x86_64.tar.gz \
    --strip-components=1 -C "$1"
}
