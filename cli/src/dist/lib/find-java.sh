# shellcheck shell=sh disable=SC2034 # java_home is for the script that reads this one.
# Finds Java 25 or later. A Java home states its version in a file, so the usual cases start no
# process and there is nothing worth caching.

# Sets java_home to $1, and succeeds if it is new enough and has the program $2.
is_java_home() {
  java_home=$1
  [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
  while IFS='="' read -r key _ version _; do
    if [ "$key" = JAVA_VERSION ]; then
      [ "${version%%[!0-9]*}" -ge 25 ] 2>/dev/null
      return
    fi
  done <"$1/release"
  return 1
}

# Sets java_home to one that has the program $1 (java or javac), or exits.
find_java() {
  on_path=$(command -v java) || on_path=
  for candidate in "${JAVA_HOME:-}" "${on_path%/bin/java}" \
    /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    /usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if is_java_home "$candidate" "$1"; then return; fi
  done
  # A link or a version manager's shim: only it knows where it leads.
  if [ -n "$on_path" ] && is_java_home "$("$on_path" -XshowSettings:properties -version 2>&1 |
    sed -n 's/^ *java\.home = //p')" "$1"; then
    return
  fi
  echo "lanelight: no JDK 25 or later found; install one from https://adoptium.net" \
    "(or with 'brew install openjdk' or 'sdk install java'), or point JAVA_HOME at it" >&2
  exit 3
}
