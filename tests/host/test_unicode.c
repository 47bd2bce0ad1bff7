#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "encoding.h"
#include "support.h"
#include "unicode.h"

#define UNICODE_DATA "/usr/share/unicode"

static const char test_file[] = UNICODE_DATA "/NormalizationTest.txt.bz2";

static void need_unicode_data(void)
{
    if (access(test_file, R_OK) != 0) {
        cr_skip_test("needs Debian's unicode-data");
    }
}

/* Reads a field such as "0044 0307;" as UTF-8, and steps past it. */
static void take_field(const char **at, char *text)
{
    while (**at != ';') {
        char *end = NULL;
        text += gfx_utf8_put(text, (uint32_t)strtoul(*at, &end, 16));
        *at = end;
    }
    *text = '\0';
    ++*at;
}

Test(unicode, composing_passes_unicodes_own_test)
{
    need_unicode_data();
    const run_result_t file = RUN("/bin/sh", "-c", "bzip2 -dc \"$0\" | cut -d'#' -f1", test_file);
    size_t lines = 0;
    for (const char *at = file.out; *at; at = strchr(at, '\n') + 1) {
        if (*at == '\n' || *at == '@') {
            continue;
        }
        /* A source, and its forms C, D, KC and KD. */
        char fields[5][128];
        for (size_t i = 0; i < COUNT(fields); i++) {
            take_field(&at, fields[i]);
        }
        for (size_t i = 0; i < COUNT(fields); i++) {
            char *const composed = gfx_text_compose(fields[i]);
            if (strcmp(composed, fields[i < 3 ? 1 : 3]) != 0) {
                cr_assert_fail("'%s' gave '%s'", fields[i], composed);
            }
            free(composed);
        }
        lines++;
    }
    cr_expect_gt(lines, 18000);
}

Test(unicode, the_table_is_what_its_generator_writes)
{
    need_unicode_data();
    const run_result_t fresh =
        RUN("/usr/bin/env", "LC_ALL=C", "awk", "-f", GFX_SOURCE_DIR "/host/unicode_tables.awk",
            UNICODE_DATA "/DerivedCoreProperties.txt",
            UNICODE_DATA "/DerivedNormalizationProps.txt", UNICODE_DATA "/UnicodeData.txt");
    const char *const stored = file_contents(GFX_SOURCE_DIR "/host/unicode_tables.inc", NULL);
    cr_assert_eq(fresh.status, 0, "%s", fresh.err);
    if (strncmp(fresh.out, stored, (size_t)(strstr(stored, "Copyright") - stored)) != 0) {
        cr_skip_test("this system has another version of Unicode");
    }
    cr_expect(strcmp(fresh.out, stored) == 0, "run scripts/update-unicode");
}

Test(unicode, a_file_and_a_string_are_composed_before_they_are_drawn)
{
    const char *const outs[] = {scratch_path("a.pgm"), scratch_path("b.pgm"),
                                scratch_path("c.pgm")};
    const char *const parts = "U\u0308ber man\u0303ana";
    const char *const texts[] = {
        "\u00DCber ma\u00F1ana", parts,
        format_text("--file=%s", scratch_file("a.txt", parts, strlen(parts)))};
    for (size_t i = 0; i < COUNT(outs); i++) {
        const run_result_t result =
            RUN_GFX("text", texts[i], "--font=6x10", "--panel=st7565-128x64", "--out", outs[i]);
        cr_expect_str_empty(result.err);
        cr_expect_eq(RUN("/usr/bin/cmp", outs[0], outs[i]).status, 0);
    }
}

Test(unicode, what_the_font_has_only_in_parts_stays_in_parts)
{
    /* It has the accents and é, but neither ő nor Hangul. */
    char *const text =
        gfx_text_compose_for(&gfx_font_cjk16, "e\u0301o\u030B \u212A \u1112\u1161\u11AB e\u0301");
    cr_expect_str_eq(text, "\u00E9o\u030B K \uD55C \u00E9");
    free(text);
}
