# Sourced by the other scripts: finds a program, or installs it where that is possible.

has_any() {
  local name
  for name in $1; do
    command -v "$name" >/dev/null && return 0
  done
  return 1
}

# require "NAME [OTHER-NAME...]" DEBIAN-PACKAGE [PATH-GIVEN-BY-THE-USER]
require() {
  if [[ -x "${3:-}" ]] || has_any "$1"; then
    return 0
  fi
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [[ $(id -u) == 0 ]] || as_root=(sudo -n "${as_root[@]}")
  if has_any apt-get && "${as_root[@]}" true 2>/dev/null; then
    echo "Installing $2..."
    "${as_root[@]}" apt-get update -qq || true
    "${as_root[@]}" apt-get install -y -qq "$2" >/dev/null || true
  fi
  has_any "$1" && return 0
  echo "${1%% *} is needed on PATH and could not be installed from here." >&2
  echo "On Debian, run: sudo apt-get install $2" >&2
  exit 1
}

# Any Chromium will do, but Debian's headless shell starts in a third of the time.
require_browser() {
  if [[ -z "${SHIFTLAB_CHROMIUM:-}" ]]; then
    (require chromium-headless-shell chromium-headless-shell) 2>/dev/null ||
      require "chromium chromium-browser google-chrome" chromium
  fi
  require chromedriver chromium-driver "${SHIFTLAB_CHROMEDRIVER:-}"
}

# The sandbox sees only /usr, so a compiler anywhere else does not count.
require_sandbox() {
  require /usr/bin/bwrap bubblewrap
  require /usr/bin/python3 python3
  require /usr/bin/g++ g++
  require /usr/bin/javac default-jdk-headless
  require /usr/bin/mcs mono-mcs
  require /usr/bin/fpc fp-compiler
}
