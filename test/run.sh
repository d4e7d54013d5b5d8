#!/usr/bin/env bash
# Installs what the tests need, builds the package and runs them.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(chromium libharfbuzz-bin mupdf-tools poppler-utils qpdf redis-server fonts-{noto-cjk,noto-core,liberation2,dejavu-core})
if ! command -v dpkg >/dev/null; then
  echo "The tests need what Debian calls: ${packages[*]}"
elif ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${packages[@]}" >/dev/null
fi

npm ci --no-audit --no-fund
npm test
