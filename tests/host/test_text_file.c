#include <stdlib.h>
#include <string.h>

#include "support.h"
#include "text_file.h"

typedef struct {
    const char *bytes;
    size_t size;
    const char *encoding;
    const char *message; /* A part of the notice or the error; null for none. */
} sample_t;

#define BYTES(text) text, sizeof(text) - 1

Test(text_file, the_same_text_however_it_was_saved)
{
    static const sample_t samples[] = {
        {BYTES("温一\n°\n"), NULL, NULL},
        {BYTES("\xEF\xBB\xBF温一\r\n\xEF\xBB\xBF°\r\n"), NULL, NULL},
        {BYTES("温一\r°\r\r\n\x1A"), NULL, NULL},
        {BYTES("温一\n°\n\0\0\0"), NULL, NULL},
        {BYTES("\xFF\xFE\x29\x6E\0\x4E\r\0\n\0\xB0\0\n\0"), NULL, NULL},
        {BYTES("\xFE\xFF\x6E\x29\x4E\0\0\n\0\xB0\0\n"), NULL, NULL},
        {BYTES("\xFF\xFE\0\0\x29\x6E\0\0\0\x4E\0\0\n\0\0\0\xB0\0\0\0\n\0\0\0"), NULL, NULL},
        {BYTES("\x29\x6E\0\x4E\n\0\xB0\0\n\0"), NULL, "read as UTF-16LE"},
        {BYTES("\x6E\x29\x4E\0\0\n\0\xB0\0\n"), NULL, "read as UTF-16BE"},
        {BYTES("\xCE\xC2\xD2\xBB\r\n\xA1\xE3\r\n"), NULL, "read as GB18030"},
        {BYTES("\xCE\xC2\xD2\xBB\n\xA1\xE3\n"), "gbk", NULL},
        {BYTES("\x89\xB7\x88\xEA\n\x81\x8B\n"), "shift_jis", NULL},
        {BYTES("\xEF\xBB\xBF温一\n°\n"), "gbk", "byte-order mark says UTF-8"},
    };
    for (size_t i = 0; i < COUNT(samples); i++) {
        const sample_t *const sample = &samples[i];
        char *text = NULL;
        gfx_error_t notice;
        gfx_error_t error;
        cr_assert_eq(gfx_text_file_read(scratch_file("a.txt", sample->bytes, sample->size),
                                        sample->encoding, &text, &notice, &error),
                     GFX_OK, "case %zu: %s", i, error.message);
        cr_expect_str_eq(text, "温一\n°\n", "case %zu", i);
        cr_expect(sample->message ? strstr(notice.message, sample->message) != NULL
                                  : !*notice.message,
                  "case %zu: %s", i, notice.message);
        free(text);
    }
}

Test(text_file, what_is_not_text_is_refused_with_its_place)
{
    static const sample_t samples[] = {
        {BYTES("a\r\nb\r\ncaf\x98\x90\x81\n"), NULL, "line 3: byte 0x98"},
        {BYTES("\xEF\xBB\xBF\xCE\xC2"), NULL, "line 1: byte 0xCE is not valid UTF-8"},
        {BYTES("\xFF\xFE\n\0a"), NULL, "line 2: byte 0x61 is not valid UTF-16LE"},
        {BYTES("a\n\0bc"), NULL, "line 2 holds a NUL"},
        {BYTES("\xF4\x90\x80\x80"), "utf-8", "not valid utf-8"},
        {BYTES("a"), "klingon", "unknown encoding 'klingon'"},
    };
    for (size_t i = 0; i < COUNT(samples); i++) {
        char *text = NULL;
        gfx_error_t error;
        cr_assert_neq(gfx_text_file_read(scratch_file("a.txt", samples[i].bytes, samples[i].size),
                                         samples[i].encoding, &text, NULL, &error),
                      GFX_OK, "case %zu", i);
        cr_expect_null(text);
        cr_expect(strstr(error.message, "a.txt") && strstr(error.message, samples[i].message), "%s",
                  error.message);
    }
}
