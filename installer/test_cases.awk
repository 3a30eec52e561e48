# Counts the Qt Test cases in CTest's log, and lists those that did not run under what they need.

/^[0-9]+\/[0-9]+ Test: / { program = $3 }

/^PASS   : / && !/::(init|cleanup)TestCase\(\)$/ { passed++ }

/^FAIL!  : / && $0 != lastFailure { failed++; lastFailure = $0 }

# As in "SKIP   : CrawlTest::obeysRobots(a row) Install nginx-light to run this test".
/^SKIP   : / {
    line = substr($0, index($0, "::") + 2)
    name = substr(line, 1, index(line, "(") - 1)
    if (!match(line, /\) [A-Z]/)) match(line, /\)( |$)/)
    row = substr(line, length(name) + 2, RSTART - length(name) - 2)
    need = substr(line, RSTART + 2)
    if (need == "") need = "No reason was given"
    if (!(need in cases)) needs[++needCount] = need
    if (name == "initTestCase") {
        programs++
        name = "every case"
    } else {
        skipped++
    }
    cases[need] = cases[need] "    " program ": " name (row == "" ? "" : " (" row ")") "\n"
}

END {
    if (passed + failed + needCount == 0) exit
    if (needCount) print "\nThese cases did not run:"
    for (i = 1; i <= needCount; i++) printf "\n  %s\n%s", needs[i], cases[needs[i]]
    printf "\nTest cases: %d passed, %d failed, %d not run", passed, failed, skipped
    if (programs) printf ", besides %d whole program%s", programs, (programs == 1 ? "" : "s")
    print "."
}
