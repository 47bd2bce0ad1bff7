/* The line breaker and the characters' roles against Unicode's own data. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "encoding.h"
#include "internal/utf8.h"
#include "support.h"
#include "text/breaks.h"
#include "text/role.h"
#include "unicode.h"

#define UNICODE_DATA "/usr/share/unicode"

/* A file of the Unicode version that the tables were made from. */
static FILE *open_data(const char *name)
{
    FILE *const file = fopen(format_text(UNICODE_DATA "/%s", name), "r");
    char heading[80];
    if (!file || !fgets(heading, sizeof heading, file) || !strstr(heading, "-15.0.0.txt")) {
        cr_skip_test("needs version 15.0 of Debian's unicode-data");
    }
    return file;
}

typedef struct {
    char text[512];
    bool is_break[512]; /* Before each byte. */
    size_t size;
} sample_t;

static sample_t read_sample(const char *line)
{
    sample_t sample = {0};
    while (line[2] == ' ') {
        sample.is_break[sample.size] = strncmp(line, "÷", 2) == 0;
        char *end = NULL;
        sample.size +=
            gfx_utf8_put(sample.text + sample.size, (uint32_t)strtoul(line + 3, &end, 16));
        line = end + 1;
    }
    return sample;
}

/* Whether a sample has any of the differences that docs/text.md gives. */
static bool may_differ(const char *comment)
{
    static const char *const signs[] = {"(H2)", "(H3)", "(JL)",      "(JV)",
                                        "(JT)", "(HL)", "MONGOLIAN", "RIGHT-POINTING DOUBLE"};
    for (size_t i = 0; i < COUNT(signs); i++) {
        if (strstr(comment, signs[i])) {
            return true;
        }
    }
    /* For numbers, the file follows an example in the standard and not its rule 25. */
    static const char *const pairs[][2] = {{"(CL)", "(PO)"}, {"(CL)", "(PR)"}, {"(CP", "(PO)"},
                                           {"(CP", "(PR)"},  {"(PO)", "(OP"},  {"(PR)", "(OP"},
                                           {"(IS)", "(NU)"}, {"(SY)", "(NU)"}, {"(ID)", "(EM)"}};
    for (size_t i = 0; i < COUNT(pairs); i++) {
        const char *const first = strstr(comment, pairs[i][0]);
        if (first && strstr(first + 1, pairs[i][1])) {
            return true;
        }
    }
    return false;
}

Test(line_breaks, follow_unicodes_own_test)
{
    FILE *const file = open_data("auxiliary/LineBreakTest.txt");
    int samples = 0;
    int agreed = 0;
    static char line[8192];
    while (fgets(line, sizeof line, file)) {
        if (line[0] == '#') {
            continue;
        }
        const sample_t sample = read_sample(line);
        const char *const end = sample.text + sample.size;
        gfx_breaker_t breaker = {0};
        bool agrees = true;
        for (const char *at = sample.text; at != end;) {
            const bool expected = sample.is_break[at - sample.text];
            const uint32_t code = gfx_utf8_next(&at, end);
            agrees &= (gfx_breaker_next(&breaker, code, at, end) == GFX_BREAK_ALLOWED) == expected;
        }
        samples++;
        agreed += agrees;
        cr_expect(agrees || may_differ(line), "%s", line);
    }
    (void)fclose(file);
    cr_expect_eq(samples, 7654);
    cr_expect_eq(agreed, 7358, "docs/text.md states this figure, which is now %d", agreed);
}

Test(line_breaks, the_table_is_what_its_generator_writes)
{
    (void)fclose(open_data("LineBreak.txt"));
    const run_result_t fresh =
        RUN("/usr/bin/env", "LC_ALL=C", "awk", "-f", GFX_SOURCE_DIR "/scripts/line-classes.awk",
            UNICODE_DATA "/LineBreak.txt", UNICODE_DATA "/EastAsianWidth.txt",
            UNICODE_DATA "/extracted/DerivedGeneralCategory.txt");
    cr_assert_eq(fresh.status, 0, "%s", fresh.err);
    const char *const stored =
        file_contents(GFX_SOURCE_DIR "/libgfx/src/text/line_classes.h", NULL);
    cr_expect(strcmp(fresh.out, stored) == 0, "run scripts/update-unicode");

    /* The search finds the first code of each run. */
    static const char names[] = "AL  B2  BA  BB  BK  CB  CL  CM  CP  CR  EM  EX  GL  HY  ID  IN  "
                                "IS  NS  NU  OP  OW  PO  PR  QF  QI  QU  RI  SP  SY  WJ  ZW  ZWJ ";
    uint32_t code = 0;
    const char *name = NULL;
    for (const char *run = stored; (run = strstr(run, "RUN(")) != NULL;) {
        char *after = NULL;
        for (const uint32_t first = (uint32_t)strtoul(run + 4, &after, 16); name && code < first;
             code++) {
            if (strncmp(names + (size_t)4 * gfx_line_class(code), name, 4) != 0) {
                cr_assert_fail("U+%04X is not %s", code, name);
            }
        }
        name = format_text("%-4.*s", (int)strcspn(after + 2, ")"), after + 2);
        run = after;
    }
    cr_expect_gt(code, 0x1FB00);
}

Test(roles, agree_with_the_tools_tables)
{
    for (uint32_t code = '!'; code < 0x110000; code++) {
        const gfx_role_t role = gfx_code_role(code);
        const gfx_character_kind_t kind = gfx_character_kind(code);
        const bool is_space = kind == GFX_CHARACTER_SPACE && code != 0x1680; /* Ogham's has ink. */
        if ((role == GFX_ROLE_INVISIBLE) != (kind == GFX_CHARACTER_IGNORABLE) ||
            (role >= GFX_ROLE_SPACE) != is_space) {
            cr_assert_fail("U+%04X has the role %d", code, role);
        }
    }
}
