# shellcheck shell=sh disable=SC2034,SC2154 # The variables are the launcher's.
# The launcher's part for a checkout: builds if there is no build yet, or the sources have changed.

# Only the server needs Quarkus, so it has a build of its own.
profile=launcher
if $serving; then profile=server; fi
build=$home/target/$profile

stale() {
  [ ! -f "$build/built" ] || [ -n "$(find "$home/pom.xml" "$home/src/main" -newer "$build/built")" ]
}

# One build at a time. The lock names its holder, so that one left by a killed run can be taken over.
lock() {
  mkdir -p "$build" || stop "cannot write to $build"
  until ln -s "$$" "$build/lock" 2>/dev/null; do
    [ -w "$build" ] || stop "cannot write to $build"
    holder=$(readlink "$build/lock") || continue
    if kill -0 "$holder" 2>/dev/null; then sleep 1; else rm -f "$build/lock"; fi
  done
}

rebuild() {
  command -v mvn >/dev/null || stop "Maven is needed to build Proofload; install it and try again"
  echo "proofload: building; the first build also downloads libraries" >&2
  rm -rf "$build/built" "$build/startup"
  touch "$build/started"
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" mvn -B -q -f "$home/pom.xml" -P$profile package </dev/null >"$build/build.log" 2>&1 || {
    cat "$build/build.log" >&2
    stop "the build failed"
  }
  if ! $serving; then read_class_path && archive_classes; fi
  mv "$build/started" "$build/built"
}

read_class_path() {
  IFS= read -r libraries <"$build/classpath"
  class_path=$jar:$libraries
}

jar=$build/proofload.jar
server_jar=$build/quarkus-app/quarkus-run.jar
startup=$build/startup/$java
if stale; then
  lock
  if stale; then rebuild; fi
  rm -f "$build/lock"
fi
read_class_path
