# shellcheck shell=sh
# What the shell scripts share. The script that reads this file sets $lib to its folder.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# Java decodes arguments and file names by the locale, and takes ASCII if that is C or is not installed.
case $(locale charmap 2>&1) in
    *ANSI_X3.4* | *locale:*) export LC_ALL=C.UTF-8 ;;
esac

fail() {
    printf 'le: %s\n' "$1" >&2
    exit 2
}

# Stops unless Java is 17 or later. Sets $java_arch to the processor that it is built for, in Eclipse's words.
require_java() {
    settings=$("$java" -XshowSettings:properties -version 2>&1) || settings=
    release=$(printf '%s\n' "$settings" | sed -n 's/^ *java.specification.version = \([0-9]*\).*/\1/p')
    [ "${release:-0}" -ge 17 ] ||
        fail "Java 17 or later is needed: install it (Debian, Ubuntu: apt install default-jdk), or set JAVA_HOME."
    # shellcheck disable=SC2034 # For the caller.
    java_arch=$(printf '%s\n' "$settings" | sed -n 's/amd64/x86_64/; s/^ *os.arch = //p')
}

# Fails if another process has locked the open file of descriptor $1, and else locks it until it is closed.
try_lock() {
    if command -v flock >/dev/null; then
        flock -n "$1"
    elif command -v perl >/dev/null; then
        # macOS has no flock command.
        perl -e 'use Fcntl ":flock"; open(my $file, ">&=", $ARGV[0]); exit !flock($file, LOCK_EX | LOCK_NB)' "$1"
    fi
}

# Writes to $2 the classes that the jar $1 loads to compile and run the examples in $3. Commands start faster with that
# archive. It is a static one, since a dynamic one leaves out picocli's old class files.
# If Java cannot make one, $2 is left empty, so that it is not asked again.
record_classes() {
    # shellcheck disable=SC2154 # The caller sets $lib.
    set -- "$1" "$2" "$3" "$2.$$.work" "@$lib/cli.options"
    {
        mkdir "$4" &&
            "$java" "$5" -XX:DumpLoadedClassList="$4/compile.list" -jar "$1" \
                compile "$3/gripper/Gripper.le" "$3/traffic-light/TrafficLight.le" -t c -o "$4" &&
            "$java" "$5" -XX:DumpLoadedClassList="$4/run.list" -jar "$1" run "$4/Gripper.lec" "$3/gripper/Gripper.trace" &&
            sed 's/ id: .*//' "$4/compile.list" "$4/run.list" | awk '!seen[$0]++' >"$4/classes" &&
            "$java" "$5" -Xshare:dump -XX:SharedClassListFile="$4/classes" -XX:SharedArchiveFile="$2.$$" -cp "$1"
    } >/dev/null 2>&1 </dev/null || rm -f "$2.$$"
    rm -rf "$4"
    [ -f "$2.$$" ] || touch "$2.$$"
    mv -f "$2.$$" "$2"
}

# Becomes the command line in the jar $1, with the class-data archive $2 and the remaining arguments.
exec_cli() {
    jar=$1 classes=$2
    shift 2
    terminal=
    [ ! -t 0 ] || terminal=in
    [ ! -t 1 ] || terminal=$terminal,out
    [ ! -t 2 ] || terminal=$terminal,err
    [ ! -s "$classes" ] && classes= || classes=-XX:SharedArchiveFile=$classes
    # These commands pass once through much code, so the JIT's profiling tier costs them more than it gains.
    case ${1-} in
        check | compile | draw | equations | fmt) tier=-XX:TieredStopAtLevel=1 ;;
        *) tier= ;;
    esac
    # shellcheck disable=SC2086 # LE_JAVA_OPTS holds several options.
    exec "$java" "@$lib/cli.options" $tier ${classes:+"$classes"} "-Dle.terminal=$terminal" ${LE_JAVA_OPTS-} \
        -jar "$jar" "$@"
}
