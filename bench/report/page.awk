# Copies docs/performance.md with a fresh table after each "<!-- table: NAME -->" line. It runs after
# counts.awk, and the third and fourth input files are gfx-bench's tables and the page.

function grouped(number) {
    while (match(number, /^[0-9][0-9][0-9][0-9]+/))
        number = substr(number, 1, RLENGTH - 3) "," substr(number, RLENGTH - 2)
    return number
}

function add(line) {
    tables[table] = tables[table] line "\n"
}

function start(name, columns, rule) {
    table = name
    add(columns "\n" rule)
}

# `send` draws nothing, so it is no part of the mean, and the page speaks of it apart.
function add_everyday(    i, name, compared, logs, kinds, worst, best) {
    start("Everyday work", "| Name | Work | libgfx | u8g2 | Gain |", "|---|---|---:|---:|---:|")
    for (i = 1; i <= work_count; i++) {
        name = works[i]
        compared = theirs[name] != "-"
        add("| `" name "` | " description[name] " | " grouped(ours(name)) " | " \
            grouped(theirs[name]) " | " (compared ? sprintf("%.1fx", gain(name)) : "-") " |")
        if (!compared || name == "send") continue
        logs += log(gain(name))
        if (!kinds++ || gain(name) < gain(worst)) worst = name
        if (kinds == 1 || gain(name) > gain(best)) best = name
    }
    add(sprintf("\nOver the %d kinds that both can draw, the geometric mean of the gains is **%.1fx**.",
                kinds, exp(logs / kinds)))
    add(sprintf("The worst is %.1fx (`%s`), and the best %.1fx (`%s`).", gain(worst), worst,
                gain(best), best))
}

function add_footprint() {
    start("Footprint", "| Bytes | Flash | Static RAM | Stack |", "|---|---:|---:|---:|")
    add("| libgfx | " grouped(ours("flash")) " | " grouped(ours("ram")) " | " ours("stack") " |")
    add("| u8g2 | " grouped(theirs["flash"]) " | " grouped(theirs["ram"]) " | " theirs["stack"] " |")
}

function nanoseconds(name, code) {
    if (!((name, code) in median)) complain("gfx-bench did not time " code " for " name)
    return median[name, code]
}

function add_time(work, name, beside, other) {
    add("| " work " | " grouped(nanoseconds(name, "gfx")) " | " beside " | " grouped(other) " |")
}

function add_host() {
    start("Host", "| Work | libgfx, ns | Beside | ns |", "|---|---:|---|---:|")
    add_time("Fill 101x37", "fill", "pixman", nanoseconds("fill", "pixman"))
    add_time("Copy 64x48 to x=3", "blit", "pixman", nanoseconds("blit", "pixman"))
    add_time("The same at 4 bpp", "blit-gray", "pixman", nanoseconds("blit-gray", "pixman"))
    add_time("Pack 160x100 at 4 bpp", "pack-gray", "`memcpy`", nanoseconds("pack-gray", "memcpy"))
    add_time("Flush that, turned a quarter", "flush-gray-90", "Not turned",
             nanoseconds("flush-gray-0", "gfx"))
    add("\nMeasured on: " machine ".")
}

function add_dithering(    methods, count, i, mono, gray) {
    start("Dithering", "| Method | 2 levels, dB | Microseconds | 16 levels, dB | Microseconds |",
          "|---|---:|---:|---:|---:|")
    count = split("none bayer blue-noise floyd-steinberg atkinson best", methods)
    for (i = 1; i <= count; i++) {
        mono = "dither-mono-" methods[i]
        gray = "dither-gray-" methods[i]
        add(sprintf("| `%s` | %.1f | %s | %.1f | %s |", methods[i],
                    score[mono], grouped(sprintf("%.0f", nanoseconds(mono, "gfx") / 1000)),
                    score[gray], grouped(sprintf("%.0f", nanoseconds(gray, "gfx") / 1000))))
    }
    add("\nEach score is the mean for these pictures: " pictures ".")
}

function add_wire(    scenes, panels, i, j) {
    start("Bytes per update", "| Change | Panel | Redraw all | Redraw changes | Redraw all, shadow |",
          "|---|---|---:|---:|---:|")
    split("clock list", scenes)
    split("st7525-192x64-spi4 st7528-160x100-i2c", panels)
    for (i = 1; i <= 2; i++)
        for (j = 1; j <= 2; j++) {
            if (!(("wire-" scenes[i] "-" panels[j]) in wire)) complain("gfx-bench lacks " panels[j])
            add("| `" scenes[i] "` | `" panels[j] "` | " wire["wire-" scenes[i] "-" panels[j]] " |")
        }
}

# gfx-bench prints a heading, a line of column names and rows, and then an empty line.
file == 3 && !NF { heading = ""; next }
file == 3 && heading == "" { heading = $0; next }
file == 3 && heading ~ /^Dithering quality/ {
    for (column = 2; column <= NF; column++) {
        if ($1 == "Name") pictures = pictures (column > 2 ? ", `" : "`") $column "`"
        else score[$1] += $column / (NF - 1)
    }
    next
}
file == 3 && /^wire-/ { wire[$1] = grouped($2) " | " grouped($3) " | " grouped($4); next }
file == 3 { median[$1, $2] = $3 }

file == 4 && FNR == 1 { add_everyday(); add_footprint(); add_host(); add_dithering(); add_wire() }
file == 4 && /^<!-- end -->$/ { replacing = 0 }
file == 4 && !replacing { print }
file == 4 && sub(/^<!-- table: /, "") && sub(/ -->$/, "") {
    if (!($0 in tables)) complain("nothing measures the table '" $0 "'")
    printf "\n%s\n", tables[$0]
    replacing = 1
}
