# Draws the gain over u8g2 for each kind of everyday work, as SVG. It runs after counts.awk.

function text(x, y, anchor, words) {
    printf "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\">%s</text>\n", x, y, anchor, words
}

END {
    WIDTH = 760; LEFT = 110; TOP = 42; ROW = 18; LONGEST_BAR = 590
    for (i = 1; i <= work_count; i++) {
        if (theirs[works[i]] == "-") continue
        names[++rows] = works[i]
        if (gain(works[i]) > most) most = gain(works[i])
    }
    bottom = TOP + rows * ROW
    printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\"", WIDTH, bottom + 26
    print " font-family=\"sans-serif\" font-size=\"12\" fill=\"#222\">"
    printf "<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>\n", WIDTH, bottom + 26
    printf "<text x=\"%d\" y=\"26\" font-size=\"15\" font-weight=\"bold\">", LEFT
    print "Times as fast as u8g2, in Cortex-M0 instructions at -Os</text>"
    level = LEFT + LONGEST_BAR / most
    for (row = 1; row <= rows; row++) {
        y = TOP + (row - 1) * ROW
        times = gain(names[row])
        right = LEFT + times * LONGEST_BAR / most
        text(LEFT - 8, y + 11, "end", names[row])
        printf "<rect x=\"%d\" y=\"%d\" width=\"%.1f\" height=\"13\" fill=\"%s\"/>\n", LEFT, y,
               right - LEFT, times < 1 ? "#c62828" : "#1565c0"
        text((right > level ? right : level) + 6, y + 11, "start", sprintf("%.1fx", times))
    }
    printf "<path d=\"M%.1f %d V%d\" stroke=\"#222\"/>\n", level, TOP - 4, bottom + 2
    text(level, bottom + 16, "middle", "u8g2")
    print "</svg>"
}
