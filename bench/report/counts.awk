# Reads the first two input files, peers.txt and the output of scripts/bench-mcu, for the others.

function complain(text) {
    print text >"/dev/stderr"
    exit 1
}

function ours(name) {
    if (!(name in counts)) complain("scripts/bench-mcu printed no " name)
    return counts[name]
}

function gain(name) {
    return theirs[name] / ours(name)
}

FNR == 1 { file++ }

file == 1 && !/^#/ && NF {
    theirs[$1] = $2
    if (NF > 2) {
        works[++work_count] = $1
        match($0, /^[^ ]+ +[^ ]+ +/)
        description[$1] = substr($0, RLENGTH + 1)
    }
}

file == 2 { counts[$1] = $2 }
